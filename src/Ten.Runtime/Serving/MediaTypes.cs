using Microsoft.AspNetCore.StaticFiles;
using Ten.Content.Site.Routes;

namespace Ten.Serving;

internal static class MediaTypes
{
    public const string Html = "text/html; charset=utf-8";

    /// <summary>What ASP.NET Core's table lacks, or has under a name that browsers refuse: each type, and then its extensions.</summary>
    private const string Corrections = """
        image/avif avif avifs
        image/apng apng
        image/jxl jxl
        image/heic heic
        image/heif heif
        image/jp2 jp2
        image/jpeg jfif
        audio/ogg ogg oga opus spx
        audio/flac flac
        audio/webm weba
        audio/mp4 m4a m4b
        audio/midi mid midi
        audio/x-mpegurl m3u
        video/mp2t ts m2ts
        video/iso.segment m4s
        video/matroska mkv
        application/vnd.apple.mpegurl m3u8
        application/dash+xml mpd
        text/vtt vtt
        application/x-subrip srt
        font/woff woff
        font/ttf ttf
        font/otf otf
        font/collection ttc
        application/xml xml
        application/rss+xml rss
        application/rdf+xml rdf
        application/gpx+xml gpx
        application/vnd.google-earth.kml+xml kml
        application/vnd.google-earth.kmz kmz
        application/mathml+xml mml
        text/x-opml opml
        application/json excalidraw map topojson ipynb har
        application/geo+json geojson
        application/ld+json jsonld
        application/x-ndjson ndjson jsonl
        text/turtle ttl
        text/vcard vcf
        text/javascript cjs
        model/gltf+json gltf
        model/gltf-binary glb
        model/vnd.usdz+zip usdz
        model/stl stl
        application/epub+zip epub
        application/zip zip
        application/gzip gz tgz
        application/zstd zst
        application/x-xz xz
        application/x-bzip2 bz2
        application/x-7z-compressed 7z
        application/vnd.oasis.opendocument.text odt
        application/vnd.oasis.opendocument.spreadsheet ods
        application/vnd.oasis.opendocument.presentation odp
        application/vnd.apache.parquet parquet
        application/vnd.sqlite3 sqlite
        application/x-bittorrent torrent
        text/plain toml yaml yml ini conf log diff patch bib rst adoc org asc pub sha256 sql scss sass
        text/plain cs fs py rs go rb java kt swift lua hs zig hpp nix tsx jsx
        """;

    private static readonly Lazy<FileExtensionContentTypeProvider> Known = new(() =>
    {
        var provider = new FileExtensionContentTypeProvider();
        foreach (var words in Corrections.Split('\n').Select(line => line.Trim().Split(' ')))
            foreach (var extension in words[1..]) provider.Mappings["." + extension] = words[0];
        return provider;
    });

    public static string Of(Route route)
    {
        if (route.MediaType is { } own) return own + "; charset=utf-8";
        if (route.Url.EndsWith('/') || route.Url.EndsWith(".html", Ordinal)) return Html;
        var type = Known.Value.TryGetContentType(route.Url, out var known) ? known : OfName(SitePath.Name(route.Url));
        return type.StartsWith("text/", Ordinal) ? type + "; charset=utf-8" : type;
    }

    public static bool IsCompressible(string type)
    {
        var name = type.Split(';')[0];
        return name.StartsWith("text/", Ordinal) || name.EndsWith("xml", Ordinal) || name.EndsWith("json", Ordinal)
            || name.EndsWith("mpegurl", Ordinal) || name is "application/wasm" or "application/x-subrip" or "font/ttf" or "font/otf";
    }

    // Files that have no extension by convention.
    private static string OfName(string name) => name switch
    {
        "webfinger" => "application/jrd+json",
        "apple-app-site-association" => "application/json",
        "atproto-did" or "LICENSE" or "COPYING" or "README" => "text/plain",
        _ => "application/octet-stream",
    };
}
