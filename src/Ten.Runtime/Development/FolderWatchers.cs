using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Disk;
using Ten.Disk.Scanning;
using Ten.Reporting;

namespace Ten.Development;

/// <summary>Keeps the system watching the folders that matter. The output and <c>obj</c> are never watched.</summary>
internal sealed class FolderWatchers : IDisposable
{
    private readonly SourceReader _reader;
    private readonly Action<string?> _notify;
    private readonly ChangeSource _changes;
    private readonly string _realRoot;
    private readonly Dictionary<(string Folder, bool IsDeep), IDisposable> _watchers = [];
    private HashSet<string> _wanted = [];
    private List<string>? _codeFolders;

    /// <summary>Full paths. The system does not watch through a symlink, so its target is watched for it.</summary>
    private volatile (string Link, string Target)[] _links = [];

    /// <param name="notify">Takes the full path of each change, or null when events were lost.</param>
    public FolderWatchers(SourceReader reader, Action<string?> notify, Terminal terminal)
    {
        (_reader, _notify) = (reader, notify);
        _realRoot = RealPath.Of(reader.Layout.Root);
        _changes = new(Notify, terminal.Say);
    }

    private SiteLayout Layout => _reader.Layout;

    private IReadOnlyList<string> Inputs => Layout.Folders.Inputs;

    /// <returns>True if a folder is watched now that was not before.</returns>
    public bool Cover(RouteTable table, IReadOnlyCollection<string> included)
    {
        _links = [.. _reader.Links.Union(included.Append(Layout.Folders.Config).Where(IsBehindLink)).Select(LinkAt)];
        var linked = _links.ToLookup(link => Directory.Exists(link.Target), link => Layout.RelativePath(link.Target));
        var deep = Inputs.Concat(_codeFolders ??= CodeFolders(table.Sources.Config.Paths.Output)).Concat(linked[true]).ToList();
        // A folder that is removed and made again shows only in the one above it.
        var shallow = Inputs.Append(Layout.Folders.Config).Concat(included).Concat(linked[false]).Select(SitePath.Folder).Append("").Append(RunFiles.Store(Layout.Folders))
            .SelectMany(folder => folder.StartsWith("..", Ordinal) ? [folder] : SitePath.SelfAndAbove(folder)).Distinct()
            .Where(folder => !deep.Exists(above => $"{folder}/".StartsWith(above + "/", Ordinal))).ToList();
        _wanted = [.. deep, .. shallow];
        var added = false;
        foreach (var (folder, isDeep) in deep.Select(folder => (folder, true)).Concat(shallow.Select(folder => (folder, false))))
        {
            if (_watchers.ContainsKey((folder, isDeep)) || !Directory.Exists(Layout.FullPath(folder))) continue;
            _watchers[(folder, isDeep)] = _changes.Watch(Path.TrimEndingDirectorySeparator(Layout.FullPath(folder)), isDeep);
            added = true;
        }
        return added;
    }

    /// <summary>A watcher dies with its folder. True if the path is a folder that matters, which has been made, moved or removed.</summary>
    public bool Forget(string path)
    {
        if (!_wanted.Contains(path)) return false;
        foreach (var key in _watchers.Keys.Where(key => $"{key.Folder}/".StartsWith(path + "/", Ordinal)).ToList())
            if (_watchers.Remove(key, out var watcher)) watcher.Dispose();
        return true;
    }

    /// <summary>
    /// For after a watcher has failed. On Windows one does when its folder is removed, and until it lets go the folder cannot be made anew.
    /// </summary>
    public void Renew()
    {
        foreach (var (key, watcher) in _watchers.ToList())
        {
            watcher.Dispose();
            var folder = Path.TrimEndingDirectorySeparator(Layout.FullPath(key.Folder));
            if (Directory.Exists(folder)) _watchers[key] = _changes.Watch(folder, key.IsDeep);
            else _watchers.Remove(key);
        }
    }

    public void Dispose()
    {
        foreach (var watcher in _watchers.Values) watcher.Dispose();
    }

    private bool IsBehindLink(string path) => RealPath.Of(Layout.FullPath(path)) != Path.GetFullPath(Volumes.ForSystem(path), _realRoot);

    // A target in the project is named from the project as it was given, which may itself lie behind a symlink, as macOS's /tmp does.
    private (string Link, string Target) LinkAt(string path)
    {
        var target = RealPath.Of(Layout.FullPath(path));
        var isInProject = RealPath.IsWithin(target, _realRoot);
        return (Layout.FullPath(path), isInProject ? Layout.FullPath(Path.GetRelativePath(_realRoot, target)) : target);
    }

    private void Notify(string? path)
    {
        _notify(path);
        foreach (var (link, target) in _links)
            if (path is not null && RealPath.IsWithin(path, target)) _notify(link + path[target.Length..]);
    }

    private List<string> CodeFolders(string output) =>
    [
        .. Directory.EnumerateDirectories(Layout.Root).Select(folder => Path.GetFileName(folder))
            .Where(name => name is not ("bin" or "obj" or "node_modules" or ['.', ..]) && name != output && !Inputs.Any(input => $"{input}/".StartsWith(name + "/", Ordinal))
                && !File.Exists(Layout.FullPath($"{name}/{Export.Manifest.FileName}"))
                && Directory.EnumerateFiles(Layout.FullPath(name), "*.cs", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 }).Any()),
    ];
}
