using Ten.Composition;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Development;
using Ten.Disk.Scanning;
using Ten.Reporting;
using Ten.Running;
using Ten.Serving;

namespace Ten.Commands;

/// <param name="Addresses">What Ten's own server listens on; null inside another app.</param>
internal sealed record ServerMode(bool IsDevelopment, bool Drafts, string[]? Addresses);

/// <summary>Puts a server together for <c>serve</c> and <c>MapTen</c>, and runs what goes on behind its requests.</summary>
internal sealed class SiteHost : IAsyncDisposable
{
    private static readonly TimeSpan ClockInterval = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _stopping = new();
    private readonly Terminal _terminal;
    private readonly TimeProvider _clock;
    private readonly CommandResources _resources;
    private readonly LiveSite _live;
    private readonly SiteWatcher? _watcher;
    private Task _background = Task.CompletedTask;

    public SiteHost(SiteApp app, Terminal terminal, ServerMode mode)
    {
        (_terminal, _clock) = (terminal, app.Clock);
        var runs = mode.IsDevelopment ? new RunHost(app.Options.Runners, RunMode.Missing, terminal) : null;
        _resources = app.OpenResources(cacheOnDisk: true, runs, mode.IsDevelopment);

        // The disk is compared with the table while the compiled site is put together.
        var looking = Task.Run(() =>
        {
            // Watching starts first, so that nothing falls between the look and the watch.
            RouteTable Table() => _live?.Current.Snapshot.Model.Table ?? app.Table;
            var watcher = mode.IsDevelopment ? new SiteWatcher(app.Reader, Table, terminal, _resources.Media.Imported) : null;
            watcher?.Follow(app.Packages);
            return (Watcher: watcher, Sources: app.Reader.Scan(app.Table.Sources));
        });
        var compiled = Snapshot.Create(_resources, app.Table, new ModelOptions { Drafts = mode.IsDevelopment && mode.Drafts });
        _live = new LiveSite(compiled, app.Reader, onSwap: snapshot => app.Current = snapshot);

        var found = looking.GetAwaiter().GetResult();
        _watcher = found.Watcher;
        _live.Show(AsScheduled(found.Sources));

        var additions = mode.IsDevelopment
            ? new DevelopmentAdditions(_live, app.Options, mode.Addresses, _stopping.Token)
            : new ServerAdditions();
        Server = new SiteServer(_live, additions, terminal);
    }

    public SiteServer Server { get; }

    /// <summary>Starts the checks and, in development, the watcher. Requests are answered meanwhile.</summary>
    public void Follow() => _background = Task.WhenAll(
        Task.Run(() => new ProblemReporter(_live, _terminal).RunAsync(_stopping.Token)),
        Task.Run(() => FollowDiskAsync(_stopping.Token)),
        Task.Run(() => FollowClockAsync(_stopping.Token)));

    /// <summary>Ends the requests that would otherwise stay open.</summary>
    public void Stop()
    {
        _stopping.Cancel();
        _resources.Runs?.Stop();
    }

    public async ValueTask DisposeAsync()
    {
        Stop();
        if (_resources.Runs is { } runs) await runs.DisposeAsync();
        try
        {
            await _background;
        }
        catch (OperationCanceledException)
        {
            // That is how the loops end.
        }
        _watcher?.Dispose();
        _resources.Samples.Dispose();
        _resources.Cache.Flush();
        Server.Dispose();
    }

    private async Task FollowDiskAsync(CancellationToken stopping)
    {
        while (_watcher is not null) Apply(await _watcher.NextAsync(stopping));
    }

    // Where drafts are shown, so are the pages that wait for their day.
    private SiteSources AsScheduled(SiteSources sources) =>
        sources.Config.Publishing.Scheduled && !_live.Current.Snapshot.Model.Options.Drafts
            ? sources with { Now = _clock.GetUtcNow() }
            : sources;

    private async Task FollowClockAsync(CancellationToken stopping)
    {
        while (true)
        {
            var state = _live.Current;
            var sources = state.Snapshot.Model.Table.Sources;
            if (sources.Now is not { } shown || Schedule.NextChange(shown, sources) is not { } due)
            {
                await state.Replaced.Task.WaitAsync(stopping);
                continue;
            }

            // Short waits follow a clock that was set, or a machine that slept.
            while (_clock.GetUtcNow() < due && state == _live.Current) await Task.Delay(ClockInterval, stopping);
            if (state == _live.Current) _live.Show(AsScheduled(sources));
        }
    }

    private void Apply(Changes changes)
    {
        try
        {
            _live.Apply(changes);
        }
        catch (Exception fault)
        {
            // The server stays up with the site as it was; the next change tries again.
            _terminal.Report([Problem.Fault(changes.Files.FirstOrDefault(SiteFile.Config), fault)], _live.Layout);
        }
    }
}
