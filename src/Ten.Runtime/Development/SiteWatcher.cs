using System.Threading.Channels;
using Ten.CompilerServices;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Inputs;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Disk;
using Ten.Disk.Scanning;
using Ten.Packages;
using Ten.Reporting;

namespace Ten.Development;

/// <summary>Gathers the file system's events into batches, each given only once the disk has settled.</summary>
internal sealed class SiteWatcher : IDisposable
{
    /// <summary>The event that only has the watcher look at which folders matter.</summary>
    private const string Wake = "";

    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(4);
    private static readonly TimeSpan LongestBatch = TimeSpan.FromSeconds(2);

    private readonly SiteLayout _layout;
    private readonly Func<RouteTable> _table;
    private readonly Terminal _terminal;
    private readonly ImportedFiles _imported;

    /// <summary>Full paths; null when events were lost.</summary>
    private readonly Channel<string?> _events = Channel.CreateUnbounded<string?>(new() { SingleReader = true });
    private readonly FolderWatchers _watchers;
    private readonly List<IDisposable> _followers = [];

    /// <summary>The included and imported files whose events are being heeded.</summary>
    private HashSet<string> _followed;

    /// <summary>What a page has come to include since then may have been read, and saved again, before it was watched.</summary>
    private DateTime _lastBatch = FileStamp.Now;
    private long _lastRestartNotice = -10_000;

    public SiteWatcher(SourceReader reader, Func<RouteTable> table, Terminal terminal, ImportedFiles? imported = null)
    {
        (_layout, _table, _terminal) = (reader.Layout, table, terminal);
        _imported = imported ?? new ImportedFiles(_layout);
        _imported.Grew += () => Notify(Wake);
        _watchers = new(reader, Notify, terminal);
        _followed = IncludedFiles();
        _watchers.Cover(table(), _followed);
    }

    /// <summary>Has the optional packages follow their own inputs for as long as this watcher lives.</summary>
    public void Follow(IEnumerable<OptionalPackage> packages) =>
        _followers.AddRange(packages.Select(package => package.Follow(_layout, _terminal, onChange: () => Notify(null))).OfType<IDisposable>());

    /// <summary>Takes an event: a full path, or null when events were lost.</summary>
    public void Notify(string? path) => _events.Writer.TryWrite(path);

    public async Task<Changes> NextAsync(CancellationToken cancel)
    {
        while (true)
        {
            var included = IncludedFiles();
            var changes = Cover(included);
            if (!changes.IsUnknown && changes.Files.Count == 0) await _events.Reader.WaitToReadAsync(cancel);
            var deadline = Environment.TickCount64 + LongestBatch.TotalMilliseconds;
            do
            {
                Drain(changes, included);
                await Task.Delay(Quiet, cancel);
            }
            while (Environment.TickCount64 < deadline && _events.Reader.TryPeek(out _));
            if (!changes.IsUnknown && changes.Files.Count == 0) continue;
            _lastBatch = FileStamp.Now;
            return changes;
        }
    }

    public void Dispose()
    {
        foreach (var follower in _followers) follower.Dispose();
        _watchers.Dispose();
    }

    /// <summary>Watches what matters now, and tells what may have happened to it before.</summary>
    private Changes Cover(HashSet<string> included)
    {
        var imported = _imported.Paths;
        HashSet<string> followed = [.. included, .. imported.Keys];
        var changes = new Changes { IsUnknown = _watchers.Cover(_table(), followed) };
        foreach (var path in followed.Except(_followed))
        {
            var since = imported.GetValueOrDefault(path, _lastBatch);
            if (FileStamp.Of(_layout.FullPath(path))?.Touched >= since) Note(path, changes, included);
        }
        _followed = followed;
        return changes;
    }

    private HashSet<string> IncludedFiles()
    {
        var table = _table();
        return [.. WatchedFiles.Of(table, new SiteBoundary(_layout, table.Sources.Config.Paths).Read)];
    }

    private void Drain(Changes changes, HashSet<string> included)
    {
        while (_events.Reader.TryRead(out var fullPath))
        {
            if (fullPath == Wake) continue;
            var path = fullPath is null ? null : _layout.RelativePath(fullPath);
            if (path is null && OperatingSystem.IsWindows()) _watchers.Renew();
            if (path is null || _watchers.Forget(path)) changes.IsUnknown = changes.WereLost = true;
            else Note(path, changes, included);
        }
    }

    private void Note(string path, Changes changes, HashSet<string> included)
    {
        var file = _layout.Folders.Locate(path);
        var isCode = SitePath.Extension(path) is ".cs" or ".csproj" && (file is null || path.EndsWith(PageCode.Extension, Ordinal));
        if (isCode && !ContentFiles.IsHidden(SitePath.Name(path))) NoteRestart(path);
        if (_imported.Contains(path)) changes.Files.Add(new SiteFile(Area.Project, path));

        var isResult = SitePath.Folder(path) == RunFiles.Store(_layout.Folders) && SitePath.Extension(path) == RunFiles.ResultExtension;
        if (isResult || included.Contains(path))
        {
            var read = file ?? new SiteFile(Area.Project, path);
            changes.Included.Add(read);
            changes.Files.Add(read);
        }
        else if (file is { } known && (known.Area == Area.Static ? ContentFiles.IsStatic(known.Path) : !ContentFiles.IsHidden(known.Path)))
        {
            changes.Files.Add(known);
        }
    }

    private void NoteRestart(string path)
    {
        // `dotnet watch` follows the files that it knows, but does not look for new ones under content/.
        var isWatched = Environment.GetEnvironmentVariable("DOTNET_WATCH") == "1";
        if ((isWatched && _layout.Folders.Locate(path) is null) || Environment.TickCount64 - _lastRestartNotice < 1000) return;
        _lastRestartNotice = Environment.TickCount64;
        _terminal.Say(isWatched
            ? $"{path} changed. If the file is new, press Ctrl+R to restart."
            : $"{path} changed. C# needs a restart: press Ctrl+C and run the command again, or use 'dotnet watch' in place of 'dotnet run'.");
    }
}
