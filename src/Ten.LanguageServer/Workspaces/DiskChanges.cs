using System.Collections.Concurrent;
using Ten.Disk;
using Ten.Disk.Scanning;

namespace Ten.LanguageServer.Workspaces;

/// <summary>Collects what other programs change in a site. Not every editor reports that, so the server watches for itself.</summary>
internal sealed class DiskChanges : IDisposable
{
    private readonly SiteLayout _layout;
    private readonly ConcurrentQueue<string?> _events = new();
    private readonly ChangeSource _source;
    private readonly Dictionary<string, IDisposable> _watchers = [];
    private readonly Dictionary<string, FileStamp?> _stamps = [];
    private readonly Dictionary<string, DateTime> _folderTimes = [];

    public DiskChanges(SiteLayout layout, Action<string> log) => (_layout, _source) = (layout, new(_events.Enqueue, log));

    /// <summary>The full paths that changed since the last call. A null among them means that any file may have.</summary>
    /// <param name="included">Files that pages include, from the project's folder.</param>
    public List<string?> Take(IEnumerable<string> included)
    {
        foreach (var folder in _layout.Folders.Inputs) Cover(_layout.FullPath(folder));
        var changes = new List<string?>();
        foreach (var path in included.Append(_layout.Folders.Config).Select(_layout.FullPath))
        {
            var stamp = FileStamp.Of(path);
            if (!_stamps.TryGetValue(path, out var before) || before != stamp) changes.Add(path);
            _stamps[path] = stamp;
        }
        while (_events.TryDequeue(out var path)) changes.Add(path);
        return changes;
    }

    public void Dispose()
    {
        foreach (var watcher in _watchers.Values) watcher.Dispose();
    }

    // A watcher dies silently with its folder, as when a branch is switched. A folder that was replaced has another time.
    private void Cover(string folder)
    {
        var time = Directory.GetLastWriteTimeUtc(folder);
        if (_folderTimes.TryGetValue(folder, out var before) && before == time) return;
        _folderTimes[folder] = time;
        _watchers.Remove(folder, out var old);
        if (Directory.Exists(folder)) _watchers[folder] = _source.Watch(folder, isDeep: true);
        old?.Dispose();
        _events.Enqueue(null);
    }
}
