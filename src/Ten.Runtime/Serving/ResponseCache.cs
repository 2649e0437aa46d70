using Microsoft.Extensions.Caching.Memory;
using Ten.Composition;
using Ten.Content.Site;
using Ten.Disk;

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
    public Response OfFile(SiteBoundary disk, Route route, SiteFile source)
    {
        var layout = disk.Layout;
        var file = new FileInfo(layout.FullPath(source));
        if (file.LinkTarget is not null)
            file = disk.StandingOf(layout.Folders.PathOf(source)) == Standing.Inside ? new(RealPath.Of(file.FullName)) : throw new StaleSource(source);
        if (!file.Exists) throw new StaleSource(source);

        var type = MediaTypes.Of(route);
        if (file.Length > MaxFileBytes || !MediaTypes.IsCompressible(type)) return new(file, type);
        var key = (file.FullName, type, file.LastWriteTimeUtc, file.Length);
        try
        {
            // An editor's two saves can fall within one tick of the disk's clock, so only a published site's files are kept.
            return !layout.IsPublished ? new(File.ReadAllBytes(file.FullName), type) : _cache.Get<Response>(key) ?? Add(key, new(File.ReadAllBytes(file.FullName), type));
        }
        catch (IOException) when (!File.Exists(file.FullName))
        {
            throw new StaleSource(source);
        }
    }

    public void Dispose() => _cache.Dispose();

    // The size allows for the compressed copies that may be made later.
    private Response Add(object key, Response response) => _cache.Set(key, response, new MemoryCacheEntryOptions { Size = 2L * response.Bytes.Length + Overhead });
}
