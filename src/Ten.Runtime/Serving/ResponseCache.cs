using Microsoft.Extensions.Caching.Memory;
using Ten.Composition;
using Ten.Content.Site;
using Ten.Packages;

namespace Ten.Serving;

/// <summary>Rendered pages and small text files, within a fixed amount of memory.</summary>
internal sealed class ResponseCache(long capacity = 128 << 20) : IDisposable
{
    private const int MaxFileBytes = 4 << 20;
    private const int Overhead = 512;

    private readonly MemoryCache _cache = new(new MemoryCacheOptions { SizeLimit = capacity, CompactionPercentage = 0.25, TrackStatistics = false });

    public int Count => _cache.Count;

    public Response? Find(Snapshot snapshot, Route route) => _cache.Get<Response>((snapshot.Id, route.Url));

    public void Add(Snapshot snapshot, Route route, Response response) => Add((snapshot.Id, route.Url), response);

    /// <exception cref="StaleSource">The file is gone, or has become a symlink that leaves the site.</exception>
    public Response OfFile(Snapshot snapshot, Route route, SiteFile source)
    {
        var layout = snapshot.Disk.Layout;
        var file = SourceBytes.Locate(layout, snapshot.Model, source);
        var type = MediaTypes.Of(route);
        var key = (file.FullName, type, file.LastWriteTimeUtc, file.Length);
        if (snapshot.Media.Images is { } images && images.MayHavePosition(source.Path))
        {
            if (_cache.Get<Response>(key) is { } known) return known;
            var cleaned = images.WithoutPosition(SourceBytes.Read(file, source));
            return Add(key, cleaned is null ? new Response(file, type) : new Response(cleaned, type));
        }
        if (file.Length > MaxFileBytes || !MediaTypes.IsCompressible(type)) return new Response(file, type);

        // An editor's two saves can fall within one tick of the disk's clock, so only a published site's files are kept.
        if (!layout.IsPublished) return new Response(SourceBytes.Read(file, source), type);
        return _cache.Get<Response>(key) ?? Add(key, new Response(SourceBytes.Read(file, source), type));
    }

    public void Dispose() => _cache.Dispose();

    // The size allows for the compressed copies that may be made later.
    private Response Add(object key, Response response) => _cache.Set(key, response, new MemoryCacheEntryOptions { Size = 2L * response.Bytes.Length + Overhead });
}
