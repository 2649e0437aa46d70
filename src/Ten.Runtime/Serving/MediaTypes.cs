using Microsoft.AspNetCore.StaticFiles;
using Ten.Content.Site;

namespace Ten.Serving;

internal static class MediaTypes
{
    public const string Html = "text/html; charset=utf-8";

    private static readonly Lazy<FileExtensionContentTypeProvider> Known = new(() => new()
    {
        Mappings =
        {
            [".avif"] = "image/avif",
            [".woff"] = "font/woff",
            [".ttf"] = "font/ttf",
            [".xml"] = "application/xml",
            [".excalidraw"] = "application/json",
            [".toml"] = "text/plain",
            [".yaml"] = "text/plain",
            [".yml"] = "text/plain",
            [".cs"] = "text/plain",
            [".py"] = "text/plain",
            [".rs"] = "text/plain",
        },
    });

    public static string Of(Route route)
    {
        if (route.MediaType is { } own) return own + "; charset=utf-8";
        if (route.Url.EndsWith('/') || route.Url.EndsWith(".html", Ordinal)) return Html;
        var type = Known.Value.TryGetContentType(route.Url, out var known) ? known : "application/octet-stream";
        return type.StartsWith("text/", Ordinal) ? type + "; charset=utf-8" : type;
    }

    public static bool IsCompressible(string type) =>
        type.StartsWith("text/", Ordinal) || type.Contains("xml", Ordinal) || type.Contains("json", Ordinal) || type is "application/wasm" or "font/ttf";
}
