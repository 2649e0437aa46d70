using Ten.Commands;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Development;
using Ten.Rich;
using Ten.Running;

namespace Ten.Hosting;

/// <summary>The site that a server shows. It starts from the compiled table, and swaps in a new snapshot whenever the disk differs.</summary>
internal sealed class LiveSite : IAsyncDisposable
{
    /// <summary>How long a request has to itself before checks, which would compete for its processor, begin.</summary>
    private static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(150);

    private readonly SiteApp _app;
    private readonly ModelOptions _options;
    private readonly Terminal _terminal;
    private readonly SiteWatcher? _watcher;
    private readonly RenderCache _cache;
    private readonly RunHost? _runs;
    private readonly Lock _gate = new();
    private readonly CancellationTokenSource _stopping = new();
    private volatile SiteState _current;
    private Task _following = Task.CompletedTask;
    private bool _hadErrors;

    /// <param name="follows">Whether to watch the disk.</param>
    public LiveSite(SiteApp app, ModelOptions options, Terminal terminal, bool follows)
    {
        (_app, _options, _terminal, _cache) = (app, options, terminal, app.OpenCache());
        if (follows) _runs = new(app.Options, RunMode.Missing, terminal);
        // Stamps alone find nearly every change since the build, without reading a page. Start reads them all, behind the first requests.
        var scanning = Task.Run(() =>
        {
            // Watching starts first, so that nothing falls between the look and the watch.
            var watcher = follows ? new SiteWatcher(app.Reader, () => _current?.Snapshot.Model.Table ?? app.Table, terminal) : null;
            return (watcher, app.Reader.Scan(app.Table.Sources, distrust: _ => false));
        });
        var snapshot = Snapshot.Create(app, app.Table, options, _cache, runs: _runs);
        _current = new(app.Current = snapshot, DateTime.UtcNow.Ticks, isAsCompiled: true);
        (_watcher, var sources) = scanning.GetAwaiter().GetResult();
        Swap(sources, reload: false);
    }

    public SiteState Current => _current;

    public CancellationToken Stopping => _stopping.Token;

    public void Start() => _following = Task.Run(FollowAsync);

    public void Stop()
    {
        _stopping.Cancel();
        _runs?.Stop();
    }

    /// <summary>Brings the site up to date with some changes.</summary>
    public void Apply(Changes changes)
    {
        lock (_gate)
        {
            var known = _current.Snapshot.Model.Table.Sources;
            var sources = HalfSaves.ReadAround(known, _app.Layout, () => (changes.IsUnknown ? null : _app.Reader.Reread(known, changes.Files))
                ?? _app.Reader.Scan(known, source => changes.IsUnknown || SitePath.SelfAndAbove(source).Any(path => changes.Files.Contains(SiteFile.Content(path)))));

            // A change that no model shows, such as to an image or an included file, still changes what a browser should see.
            var published = _current.Snapshot.Model.Routes.All.OfType<FileRoute>().Select(route => route.File);
            var unseen = changes.Files.Count == 0 ? [] : published.Concat(changes.Files.Where(file => file.Area is Area.Templates or Area.Project || changes.Included.Contains(file)))
                .Where(changes.Files.Contains).ToList();
            var isStyleOnly = sources == known && unseen.Count > 0 && unseen.TrueForAll(file => file.Path.EndsWith(".css", OrdinalIgnoreCase) && !changes.Included.Contains(file));
            if (isStyleOnly) Replace(new(_current.Snapshot, _current.PageVersion, _current.IsAsCompiled));
            else Swap(sources, reload: unseen.Count > 0 || changes.WereLost);
        }
    }

    /// <summary>Waits until a file that has changed under a request is part of the site.</summary>
    public async Task CatchUpAsync(SiteState seen, SiteFile file)
    {
        // The watcher knows to wait out an editor's half-written file, so it gets the first chance.
        if (_watcher is not null) await Task.WhenAny(seen.Replaced.Task, Task.Delay(400, Stopping));
        if (_current == seen) Apply(new() { Files = { file } });
    }

    public async ValueTask DisposeAsync()
    {
        Stop();
        if (_runs is not null) await _runs.DisposeAsync();
        await _following;
        _watcher?.Dispose();
        _cache.Flush();
    }

    private void Swap(SiteSources sources, bool reload)
    {
        var (before, table) = (_current, _current.Snapshot.Model.Table);
        if (sources == table.Sources && !reload) return;
        var snapshot = Snapshot.Create(_app, sources == table.Sources ? table : table.Update(sources), _options, _cache, before.Snapshot);
        Replace(new(snapshot, before.PageVersion + 1, isAsCompiled: false));
    }

    private void Replace(SiteState next)
    {
        var before = _current;
        (_app.Current, _current) = (next.Snapshot, next);
        before.Replaced.TrySetResult();
    }

    private async Task FollowAsync()
    {
        var reporting = ReportAsync();
        try
        {
            await Task.Delay(HeadStart, Stopping);
            for (var changes = new Changes { IsUnknown = true }; ; changes = await _watcher.NextAsync(Stopping))
            {
                try
                {
                    Apply(changes);
                }
                catch (Exception fault)
                {
                    // The server stays up with the site as it was; the next change tries again.
                    _terminal.Report([Problem.Fault(changes.Files.FirstOrDefault(SiteFile.Config), fault)], _app.Layout);
                }
                if (_watcher is null) break;
            }
        }
        catch (OperationCanceledException)
        {
            // Stopping.
        }
        await reporting;
    }

    private async Task ReportAsync()
    {
        try
        {
            for (Snapshot? reported = null; ; _cache.Flush())
            {
                var state = _current;
                await Task.Delay(HeadStart, Stopping);
                if (state != _current) continue;
                if (reported != state.Snapshot) Report(state, await state.Problems.WaitAsync(Stopping));
                reported = state.Snapshot;
                await Task.WhenAny(state.Replaced.Task, Task.Delay(TimeSpan.FromSeconds(30), Stopping));
            }
        }
        catch (OperationCanceledException)
        {
            // Stopping.
        }
    }

    private void Report(SiteState state, IReadOnlyList<Problem> problems)
    {
        _terminal.Report(problems.Where(state.IsNews), _app.Layout);
        var hasErrors = problems.Any(problem => problem.Severity == Severity.Error);
        if (_hadErrors && !hasErrors) _terminal.Say("The errors are mended.");
        _hadErrors = hasErrors;
    }
}
