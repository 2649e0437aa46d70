using System.Threading.Channels;
using Ten.Commands;
using Ten.Content.Documents;
using Ten.Content.Markdown.Shortcodes;
using Ten.Content.Routing;
using Ten.Content.Runs;
using Ten.Disk;

namespace Ten.Development;

/// <summary>What happened on disk since the last look.</summary>
internal sealed class Changes
{
    /// <summary>Files or folders that were written, made, moved or removed.</summary>
    public HashSet<SiteFile> Files { get; } = [];

    /// <summary>Those of them that pages include.</summary>
    public HashSet<SiteFile> Included { get; } = [];

    /// <summary>True when anything at all may have changed, so that every file has to be read.</summary>
    public bool IsUnknown { get; set; }

    /// <summary>True when the system dropped events, so that something surely has.</summary>
    public bool WereLost { get; set; }
}

/// <summary>Gathers the file system's events into batches, each given only once the disk has settled.</summary>
internal sealed class SiteWatcher : IDisposable
{
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(4);
    private static readonly TimeSpan LongestBatch = TimeSpan.FromSeconds(2);

    private readonly SiteLayout _layout;
    private readonly Func<RouteTable> _table;
    private readonly Terminal _terminal;

    /// <summary>Full paths; null when events were lost.</summary>
    private readonly Channel<string?> _events = Channel.CreateUnbounded<string?>(new() { SingleReader = true });
    private readonly FolderWatchers _watchers;
    private long _lastRestartNotice = -10_000;

    public SiteWatcher(SourceReader reader, Func<RouteTable> table, Terminal terminal)
    {
        (_layout, _table, _terminal) = (reader.Layout, table, terminal);
        _watchers = new(reader, Notify, terminal);
        _watchers.Cover(table(), IncludedFiles());
    }

    /// <summary>Takes an event: a full path, or null when events were lost.</summary>
    public void Notify(string? path) => _events.Writer.TryWrite(path);

    public async Task<Changes> NextAsync(CancellationToken cancel)
    {
        while (true)
        {
            var included = IncludedFiles();
            // What happened in a folder before it was watched is unknown.
            var changes = new Changes { IsUnknown = _watchers.Cover(_table(), included) };
            if (!changes.IsUnknown) await _events.Reader.WaitToReadAsync(cancel);
            var deadline = Environment.TickCount64 + LongestBatch.TotalMilliseconds;
            var graceEnds = 0.0;
            do
            {
                if (Drain(changes, included)) graceEnds = Environment.TickCount64 + HalfSaves.Grace.TotalMilliseconds;
                await Task.Delay(Quiet, cancel);
            }
            while (Environment.TickCount64 < deadline && (_events.Reader.TryPeek(out _) || (Environment.TickCount64 < graceEnds && changes.Files.Any(IsInFlux))));
            if (changes.IsUnknown || changes.Files.Count > 0) return changes;
        }
    }

    public void Dispose() => _watchers.Dispose();

    private HashSet<string> IncludedFiles() =>
    [
        .. _table().Pages.Where(page => page.Document.Shortcodes.Count > 0).SelectMany(page => Inclusion.FilesOf(page, _layout.Folders)),
        .. RunFiles.InputsOf(_table().Pages, _table().Sources),
    ];

    private bool IsInFlux(SiteFile file) => new FileInfo(_layout.FullPath(file)) is var info && (info.Exists ? info.Length == 0 : Path.HasExtension(file.Path) && !Directory.Exists(info.FullName));

    private bool Drain(Changes changes, HashSet<string> included)
    {
        var any = false;
        while (_events.Reader.TryRead(out var fullPath))
        {
            var path = fullPath is null ? null : _layout.RelativePath(fullPath);
            var file = path is null ? null : _layout.Folders.Locate(path);
            if (path is null || _watchers.Forget(path))
            {
                changes.IsUnknown = changes.WereLost = any = true;
                continue;
            }
            if (SitePath.Extension(path) is ".cs" or ".csproj" && (file is null || path.EndsWith(Content.Code.PageCode.Extension, Ordinal)) && !ContentFiles.IsHidden(SitePath.Name(path)))
                NoteRestart(path);
            var isResult = SitePath.Folder(path) == RunFiles.Store(_layout.Folders) && SitePath.Extension(path) == RunFiles.ResultExtension;
            if (isResult || included.Contains(path)) changes.Included.Add(file ??= new(Area.Project, path));
            else if (file is not { } known || (known.Area == Area.Static ? !ContentFiles.IsStatic(known.Path) : ContentFiles.IsHidden(known.Path))) continue;
            changes.Files.Add(file.Value);
            any = true;
        }
        return any;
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
