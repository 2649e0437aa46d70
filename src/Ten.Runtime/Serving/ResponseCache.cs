using Microsoft.Extensions.Caching.Memory;
using Ten.Composition;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;
using Ten.Disk;
using Ten.Disk.Scanning;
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

    /// <returns>Null for a file that may not be sent. Rendering its route says why.</returns>
    /// <exception cref="StaleSource">The file is gone, or has become a symlink that leaves the site.</exception>
    public Response? OfFile(Snapshot snapshot, Route route, SiteFile source)
    {
        var layout = snapshot.Disk.Layout;
        var file = SourceBytes.Locate(layout, snapshot.Model, source);
        var type = MediaTypes.Of(route);
        var key = (file.FullName, type, FileStamp.Of(file.FullName));
        if (snapshot.Media.Images is { } images)
        {
            var position = PositionIn(file, source, type, layout, images);
            if (position.Problem is { } problem && snapshot.Model.Config.Rate(problem).IsError) return null;
            if (position.Cleaned is { } cleaned) return cleaned;
        }
        if (file.Length > MaxFileBytes || !MediaTypes.IsCompressible(type)) return new Response(file, type);

        // An editor's two saves can fall within one tick of the disk's clock, so only a published site's files are kept.
        if (!layout.IsPublished) return new Response(SourceBytes.Read(file, source), type);
        return _cache.Get<Response>(key) ?? Add(key, new Response(SourceBytes.Read(file, source), type));
    }

    public void Dispose() => _cache.Dispose();

    private Position PositionIn(FileInfo file, SiteFile source, string type, SiteLayout layout, ImageHost images)
    {
        var stamp = layout.IsPublished ? FileStamp.Of(file.FullName) : FileStamp.ProofOf(file.FullName);
        var key = (nameof(Position), file.FullName, type, stamp);
        if (_cache.Get<Position>(key) is { } known) return known;

        Problem? refusal = null;
        var bytes = new PositionFilter(images, source, problem => refusal = problem).Clean(file);
        var position = new Position(bytes is null ? null : new Response(bytes, type), refusal);
        return stamp is null ? position : _cache.Set(key, position, Taking(bytes?.Length ?? 0));
    }

    private Response Add(object key, Response response) => _cache.Set(key, response, Taking(response.Bytes.Length));

    // The size allows for the compressed copies that may be made later.
    private static MemoryCacheEntryOptions Taking(int bytes) => new() { Size = (2L * bytes) + Overhead };

    /// <summary>What became of a file's GPS position. Both are null if it has none.</summary>
    /// <param name="Problem">Set if it cannot be taken out.</param>
    private sealed record Position(Response? Cleaned, Problem? Problem);
}
