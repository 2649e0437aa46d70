using System.Net;
using Microsoft.AspNetCore.Http;
using Ten.Running;

namespace Ten.Development;

/// <summary>Answers for the endpoints that packages add under <c>/_ten/</c>. They may run code, so only this machine's own pages reach them.</summary>
internal static class DevelopmentEndpoints
{
    /// <returns>False where no code may run.</returns>
    public static async Task<bool> TryHandleAsync(HttpContext context, Func<HttpContext, RunContext, Task> handle, SiteRuns runs)
    {
        if (runs.Host is not { } host) return false;
        context.Response.Headers.CacheControl = "no-store";
        context.Response.Headers.XFrameOptions = "DENY";
        if (Refusal(context) is { } refusal)
        {
            (context.Response.StatusCode, context.Response.ContentType) = (StatusCodes.Status403Forbidden, "text/plain; charset=utf-8");
            await context.Response.WriteAsync(refusal + "\n");
            return true;
        }
        try
        {
            await host.Begin(async stopping =>
            {
                var aborted = context.RequestAborted;
                using var ended = CancellationTokenSource.CreateLinkedTokenSource(aborted, stopping);
                context.RequestAborted = ended.Token;
                await handle(context, runs.Context);
            });
        }
        catch (OperationCanceledException)
        {
            context.Abort();
        }
        return true;
    }

    public static string? Refusal(HttpContext context)
    {
        var (request, name) = (context.Request, context.Request.Host.Host);
        // A proxy or a tunnel connects from loopback on behalf of anyone; and another site can point its own name at 127.0.0.1.
        var isLocal = IsLoopback(context.Connection.RemoteIpAddress) && !request.Headers.ContainsKey("Forwarded") && !request.Headers.ContainsKey("X-Forwarded-For")
            && (name.Equals("localhost", OrdinalIgnoreCase) || name.EndsWith(".localhost", OrdinalIgnoreCase) || (IPAddress.TryParse(name, out var address) && IsLoopback(address)));
        if (!isLocal) return "This answers only on loopback. Open it at localhost, on the machine that runs the site.";
        return HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || $"{request.Scheme}://{request.Host}".Equals(request.Headers.Origin, OrdinalIgnoreCase)
            ? null
            : "This answers only to its own page.";
    }

    private static bool IsLoopback(IPAddress? address) => address is not null && IPAddress.IsLoopback(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address);
}
