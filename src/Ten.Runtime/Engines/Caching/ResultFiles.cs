namespace Ten.Engines.Caching;

/// <summary>
/// Cached results that are too large for <see cref="RenderCache"/>, which holds all of its own in memory. Each is a file.
/// </summary>
/// <param name="cacheFolder">Null keeps nothing.</param>
/// <param name="kind">The folder within the cache.</param>
internal sealed class ResultFiles(string? cacheFolder, string kind)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    private readonly CacheFolder? _folder = cacheFolder is null ? null : new CacheFolder(Path.Combine(cacheFolder, kind));
    private int _isPruned;

    /// <summary>Empty if there is none. The bytes may be damaged, which the caller has to notice.</summary>
    public byte[] Find(string name)
    {
        if (_folder is null) return [];
        if (Interlocked.Exchange(ref _isPruned, 1) == 0)
        {
            _folder.DeleteDrafts();
            _folder.DeleteUnusedFor(Lifetime);
        }

        var bytes = _folder.Read(name);
        if (bytes.Length > 0) _folder.NoteUse(name);
        return bytes;
    }

    public void Add(string name, byte[] bytes) => _folder?.TryWrite(name, file => file.Write(bytes));
}
