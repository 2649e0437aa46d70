using System.IO.Enumeration;
using Ten.Commands;
using Ten.Content.Routing;
using Ten.Content.Runs;
using Ten.Disk;

namespace Ten.Development;

/// <summary>Keeps the system watching the folders that matter, and polls them where it will not. The output and <c>obj</c> are never watched.</summary>
/// <param name="notify">Takes the full path of each change, or null when events were lost.</param>
internal sealed class FolderWatchers(SiteLayout layout, Action<string?> notify, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly Dictionary<string, IDisposable> _watchers = [];
    private bool _polls = Environment.GetEnvironmentVariable("DOTNET_USE_POLLING_FILE_WATCHER") is "1" or "true";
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
            _watchers[folder] = Watch(Path.TrimEndingDirectorySeparator(layout.FullPath(folder)), isDeep);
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

    private IDisposable Watch(string folder, bool isDeep)
    {
        if (_polls) return Poll(folder, isDeep);
        var watcher = new FileSystemWatcher { IncludeSubdirectories = isDeep, InternalBufferSize = 64 * 1024 };
        try
        {
            watcher.Path = folder;
            watcher.NotifyFilter = NotifyFilters.FileName | NotifyFilters.DirectoryName | NotifyFilters.LastWrite | NotifyFilters.Size;
            // A folder counts as changed whenever a file in it is, which says nothing new.
            watcher.Changed += (_, change) => { if (!Directory.Exists(change.FullPath)) notify(change.FullPath); };
            watcher.Created += (_, change) => notify(change.FullPath);
            watcher.Deleted += (_, change) => notify(change.FullPath);
            watcher.Renamed += (_, change) => { notify(change.OldFullPath); notify(change.FullPath); };
            watcher.Error += (_, _) => notify(null);
            watcher.EnableRaisingEvents = true;
            return watcher;
        }
        catch (Exception fault) when (fault is IOException or ArgumentException)
        {
            watcher.Dispose();
            if (Directory.Exists(folder)) terminal.Say($"The system cannot watch {folder} ({fault.Message.TrimEnd('.')}), so Ten looks for changes twice a second.");
            _polls = Directory.Exists(folder);
            return Poll(folder, isDeep);
        }
    }

    private PeriodicTimer Poll(string folder, bool isDeep)
    {
        var timer = new PeriodicTimer(PollInterval);
        var before = Stamps(folder, isDeep);
        _ = Task.Run(async () =>
        {
            while (await timer.WaitForNextTickAsync())
            {
                var after = Stamps(folder, isDeep);
                foreach (var path in before.Except(after).Concat(after.Except(before)).Select(each => each.Path).Distinct()) notify(path);
                before = after;
            }
        });
        return timer;
    }

    private static HashSet<(string Path, FileStamp Stamp)> Stamps(string folder, bool isDeep)
    {
        try
        {
            return [.. new FileSystemEnumerable<(string, FileStamp)>(folder,
                (ref entry) => (entry.ToFullPath(), entry.IsDirectory ? default : new(entry.LastWriteTimeUtc.UtcDateTime, entry.Length)),
                new() { RecurseSubdirectories = isDeep, AttributesToSkip = 0, MaxRecursionDepth = 32 })];
        }
        catch (IOException)
        {
            return [];
        }
    }
}
