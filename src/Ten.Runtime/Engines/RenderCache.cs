using System.Text;
using Ten.Engines.Caching;

namespace Ten.Engines;

/// <summary>Rendered results, read from disk on first use. Past its capacity it drops the least recently used.</summary>
/// <param name="folder">Null keeps the results in memory only.</param>
internal sealed class RenderCache(string? folder)
{
    private readonly CacheFile? _file = folder is null ? null : new CacheFile(folder);
    private readonly Dictionary<CacheKey, CacheEntry> _entries = [];
    private readonly Lock _state = new();
    private readonly Lock _flushing = new();
    private bool _loaded;
    private bool _changed;
    private long _size;
    private long _uses;
    private int _engineRuns;

    /// <summary>In bytes, in memory and on disk alike.</summary>
    public long Capacity { get; init; } = 64 << 20;

    /// <summary>How often an engine had to run because the cache had no answer.</summary>
    public int EngineRuns => Volatile.Read(ref _engineRuns);

    /// <param name="onMakeshift">Called if the result is one that another try may better.</param>
    /// <exception cref="RenderFailure">The job's input cannot be rendered.</exception>
    public string Run(EngineJob job, Action? onMakeshift = null)
    {
        var key = job.Key;
        if (Find(key) is { } found)
            return found;

        Interlocked.Increment(ref _engineRuns);
        var result = job.Run();
        if (result.IsFinal)
            Add(key, result.Html);
        else
            onMakeshift?.Invoke();
        return result.Html;
    }

    public string? Find(CacheKey key)
    {
        CacheEntry? entry;
        lock (_state)
        {
            Load();
            if (!_entries.TryGetValue(key, out entry))
                return null;
            entry.LastUse = ++_uses;
        }

        return entry.IsIntact ? Encoding.UTF8.GetString(entry.Text.Span) : null;
    }

    public void Add(CacheKey key, string text)
    {
        var entry = new CacheEntry(key, Encoding.UTF8.GetBytes(text));
        // One huge result would push out everything else, and then itself.
        if (entry.Size > Capacity / 2)
            return;

        lock (_state)
        {
            Load();
            Put(entry);
            _changed = true;
            if (_size > Capacity)
                Shrink();
        }
    }

    /// <summary>Saves the cache if it has gained anything.</summary>
    public void Flush()
    {
        lock (_flushing)
        {
            List<CacheEntry> entries;
            lock (_state)
            {
                if (_file is null || !_changed)
                    return;
                entries = OldestFirst();
                _changed = false;
            }

            if (_file.TryWrite(entries))
                return;
            lock (_state)
                _changed = true;
        }
    }

    private void Load()
    {
        if (_loaded)
            return;

        _loaded = true;
        _file?.Read().ForEach(Put);
    }

    private void Put(CacheEntry entry)
    {
        if (_entries.Remove(entry.Key, out var replaced))
            _size -= replaced.Size;
        entry.LastUse = ++_uses;
        _entries.Add(entry.Key, entry);
        _size += entry.Size;
    }

    /// <summary>Goes well below the capacity, so that the sorting is rare.</summary>
    private void Shrink()
    {
        foreach (var entry in OldestFirst().TakeWhile(_ => _size > Capacity * 3 / 4))
        {
            _entries.Remove(entry.Key);
            _size -= entry.Size;
        }
    }

    private List<CacheEntry> OldestFirst()
    {
        List<CacheEntry> entries = [.. _entries.Values];
        entries.Sort((a, b) => a.LastUse.CompareTo(b.LastUse));
        return entries;
    }
}
