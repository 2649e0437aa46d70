using System.IO.Enumeration;

namespace Ten.Disk.Scanning;

/// <summary>Has the system watch folders, and polls them where it will not.</summary>
/// <param name="notify">Takes the full path of each change, or null when events were lost.</param>
internal sealed class ChangeSource(Action<string?> notify, Action<string> say)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private bool _polls = Environment.GetEnvironmentVariable("DOTNET_USE_POLLING_FILE_WATCHER") is "1" or "true";

    public IDisposable Watch(string folder, bool isDeep)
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
            if (Directory.Exists(folder)) say($"The system cannot watch {folder} ({fault.Message.TrimEnd('.')}), so Ten looks for changes twice a second.");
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

    private static HashSet<(string Path, FileStamp? Stamp)> Stamps(string folder, bool isDeep)
    {
        try
        {
            return [.. new FileSystemEnumerable<(string, FileStamp?)>(folder,
                (ref entry) => (entry.ToFullPath(), entry.IsDirectory ? null : FileStamp.Of(entry.ToFullPath())),
                new() { RecurseSubdirectories = isDeep, AttributesToSkip = 0, MaxRecursionDepth = 32 })];
        }
        catch (IOException)
        {
            return [];
        }
    }
}
