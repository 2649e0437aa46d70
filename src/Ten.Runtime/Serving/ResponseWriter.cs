using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Ten.Disk.Scanning;

namespace Ten.Serving;

/// <summary>Sends a response, with HTTP's validators, ranges and encodings.</summary>
internal static class ResponseWriter
{
    /// <summary>Lets a browser keep the response for a year. It does not say "public", since there may be a login.</summary>
    public static void MarkImmutable(HttpContext context)
    {
        if (context.Response.Headers.CacheControl.Count == 0) context.Response.Headers.CacheControl = "max-age=31536000, immutable";
    }

    public static Task WriteAsync(HttpContext context, Response body, int status, bool compress)
    {
        var (request, response) = (context.Request.Headers, context.Response);
        var isHead = HttpMethods.IsHead(context.Request.Method);
        response.StatusCode = status;
        // Where a URL carries no fingerprint, a browser has to ask each time, and mostly hears 304.
        if (response.Headers.CacheControl.Count == 0) response.Headers.CacheControl = "no-cache";
        response.Headers.XContentTypeOptions = "nosniff";
        if (body.File is { } file) return SendFileAsync(context, file, body.MediaType, status);

        if (compress && body.IsCompressible) response.Headers.Vary = "Accept-Encoding";
        var chosen = compress && body.IsCompressible && request.Range.Count == 0 ? Negotiate(body, request) : body.Plain;
        if (chosen.Encoding is { } encoding) response.Headers.ContentEncoding = encoding;
        if (status == StatusCodes.Status200OK)
        {
            if (request.Range.Count + request.IfNoneMatch.Count + request.IfMatch.Count > 0)
                return Results.Bytes(chosen.Bytes, body.MediaType, enableRangeProcessing: true, entityTag: new(chosen.ETag)).ExecuteAsync(context);
            (response.Headers.ETag, response.Headers.AcceptRanges) = (chosen.ETag, "bytes");
        }
        (response.ContentType, response.ContentLength) = (body.MediaType, chosen.Bytes.Length);
        return isHead ? Task.CompletedTask : response.Body.WriteAsync(chosen.Bytes).AsTask();
    }

    private static Task SendFileAsync(HttpContext context, FileInfo file, string mediaType, int status)
    {
        if (status != StatusCodes.Status200OK) return Results.File(file.FullName, mediaType).ExecuteAsync(context);
        // Only the tag says that a browser's copy is good, since a file can change and keep its time.
        var stamp = FileStamp.Of(file.FullName);
        var tag = stamp is null ? null : new EntityTagHeaderValue($"\"{FileIdentity.Of(stamp.Value).Value:x}\"");
        if (tag is not null) context.Request.Headers.IfModifiedSince = default;
        return Results.File(file.FullName, mediaType, entityTag: tag, enableRangeProcessing: true).ExecuteAsync(context);
    }

    private static Representation Negotiate(Response body, IHeaderDictionary request)
    {
        if (request.AcceptEncoding.Count == 0 || !StringWithQualityHeaderValue.TryParseList(request.AcceptEncoding, out var accepted)) return body.Plain;
        double Quality(string name) =>
            (accepted.FirstOrDefault(each => each.Value.Equals(name, OrdinalIgnoreCase)) ?? accepted.FirstOrDefault(each => each.Value == "*")) is { } match ? match.Quality ?? 1 : 0;
        var (brotli, gzip) = (Quality("br"), Quality("gzip"));
        return brotli > 0 && brotli >= gzip ? body.Brotli : gzip > 0 ? body.Gzip : body.Plain;
    }
}
