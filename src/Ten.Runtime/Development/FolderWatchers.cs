using Ten.Commands;
using Ten.Content.Routing;
using Ten.Content.Runs;
using Ten.Disk;

namespace Ten.Development;

/// <summary>Keeps the system watching the folders that matter. The output and <c>obj</c> are never watched.</summary>
/// <param name="notify">Takes the full path of each change, or null when events were lost.</param>
internal sealed class FolderWatchers(SiteLayout layout, Action<string?> notify, Terminal terminal) : IDisposable
{
    private readonly Dictionary<string, IDisposable> _watchers = [];
    private readonly ChangeSource _changes = new(notify, terminal.Say);
    private List<string>? _codeFolders;

    private string[] Inputs => [layout.Folders.Content, layout.Folders.Templates, layout.Folders.Static];

    /// <returns>True if a folder is watched now that was not before.</returns>
    public bool Cover(RouteTable table, IEnumerable<string> included)
    {
        var deep = Inputs.Concat(_codeFolders ??= CodeFolders(table.Sources.Config.Output)).ToList();
        var shallow = Inputs.Append(layout.Folders.Config).Concat(included).Select(SitePath.Folder).Append("").Append(RunFiles.Store(layout.Folders))
            .Where(folder => !deep.Exists(above => $"{folder}/".StartsWith(above + "/", Ordinal)));
        var added = false;
        foreach (var (folder, isDeep) in deep.Select(folder => (folder, true)).Concat(shallow.Select(folder => (folder, false))))
        {
            if (_watchers.ContainsKey(folder) || !Directory.Exists(layout.FullPath(folder))) continue;
            _watchers[folder] = _changes.Watch(Path.TrimEndingDirectorySeparator(layout.FullPath(folder)), isDeep);
            added = true;
        }
        return added;
    }

    /// <summary>A watcher dies with its folder. True if the path is one of the site's own folders, which has been made, moved or removed.</summary>
    public bool Forget(string path)
    {
        if (!Inputs.Contains(path) && path != RunFiles.Store(layout.Folders)) return false;
        if (_watchers.Remove(path, out var watcher)) watcher.Dispose();
        return true;
    }

    public void Dispose()
    {
        foreach (var watcher in _watchers.Values) watcher.Dispose();
    }

    private List<string> CodeFolders(string output) =>
    [
        .. Directory.EnumerateDirectories(layout.Root).Select(folder => Path.GetFileName(folder))
            .Where(name => name is not ("bin" or "obj" or "node_modules" or ['.', ..]) && name != output && !Inputs.Any(input => $"{input}/".StartsWith(name + "/", Ordinal))
                && !File.Exists(layout.FullPath($"{name}/{Export.Manifest.FileName}"))
                && Directory.EnumerateFiles(layout.FullPath(name), "*.cs", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 }).Any()),
    ];
}
