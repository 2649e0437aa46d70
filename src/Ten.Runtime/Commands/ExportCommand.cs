using System.Diagnostics;
using Ten.Composition;
using Ten.Content.Checks;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Values;
using Ten.Development;
using Ten.Disk.Scanning;
using Ten.Export;
using Ten.Reporting;
using Ten.Running;

namespace Ten.Commands;

internal sealed record ExportOptions
{
    public IReadOnlyList<string> Globs { get; init; } = [];

    public string? Output { get; init; }

    public bool Drafts { get; init; }

    public BaseUrl? BaseUrl { get; init; }

    public bool Watch { get; init; }

    public bool UseCache { get; init; } = true;

    public RunMode Runs { get; init; }
    public bool Force { get; init; }

    /// <summary>Replaces the clock for scheduled pages.</summary>
    public DateTimeOffset? Now { get; init; }
}

internal sealed class ExportCommand(SiteApp app, Terminal terminal, ExportOptions options)
{
    private const int MaxAttempts = 3;

    private RouteTable _table = app.Table;
    private DateTimeOffset _exportedAt;
    private Task<Changes>? _nextChanges;

    public async Task<int> RunAsync(CancellationToken cancel)
    {
        if (app.Layout.IsPublished && (options.Drafts || options.Watch))
        {
            terminal.Fail("A published app has no drafts and does not watch. Run this from the project.");
            return ExitCode.WrongUsage;
        }
        if (app.Layout.IsPublished && options.Runs == RunMode.Rerun)
            return Refuse("A published app runs no code. Run this from the project.");
        await using var runs = new RunHost(app.Options.Runners, options.Runs, terminal);
        await using var stopping = cancel.Register(runs.Stop);
        var resources = app.OpenResources(options.UseCache, runs);
        using var samples = resources.Samples;

        // On the pool, because the command line hears Ctrl+C only once this method has returned its task.
        Task<int> ExportAsync() => Task.Run(() => Export(resources, cancel), CancellationToken.None);
        try
        {
            if (!options.Watch) return await ExportAsync();
            using var watcher = new SiteWatcher(app.Reader, () => _table, terminal, resources.Media.Imported);
            watcher.Follow(app.Packages);
            while (await ExportAsync() != ExitCode.WrongUsage)
            {
                terminal.Say("Watching for changes. Press Ctrl+C to stop.");
                if (await NextChangesAsync(watcher, cancel) is { } changes)
                    _table = _table.Update(app.Reader.Follow(_table.Sources, changes));
            }
            return ExitCode.WrongUsage;
        }
        catch (OperationCanceledException)
        {
            if (!options.Watch) terminal.Fail("The export was stopped. The output is as it was.");
            return options.Watch ? ExitCode.Done : ExitCode.SiteHasErrors;
        }
    }

    /// <summary>Null when it is the clock that has brought a page or taken one away.</summary>
    private async Task<Changes?> NextChangesAsync(SiteWatcher watcher, CancellationToken cancel)
    {
        var due = options is { Drafts: false, Now: null } ? Schedule.NextChange(_exportedAt, _table.Sources) : null;
        _nextChanges ??= watcher.NextAsync(cancel);

        // Short waits follow a clock that was set, or a machine that slept.
        while (due is not null && !_nextChanges.IsCompleted && !cancel.IsCancellationRequested)
        {
            if (app.Clock.GetUtcNow() >= due) return null;
            await Task.WhenAny(_nextChanges, Task.Delay(TimeSpan.FromSeconds(1), cancel));
        }

        var changes = await _nextChanges;
        _nextChanges = null;
        return changes;
    }

    private int Export(CommandResources resources, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return Attempt(resources, clock, cancel);
            }
            catch (StaleSource) when (attempt < MaxAttempts)
            {
                // The next attempt reads the disk again.
            }
            catch (Exception fault) when (fault is StaleSource or OutputRefused or IOException or UnauthorizedAccessException)
            {
                terminal.Fail(fault is OutputRefused ? fault.Message : $"The export could not finish: {fault.Message.TrimEnd('.')}. Mend that and export again.");
                return ExitCode.SiteHasErrors;
            }
            finally
            {
                resources.Cache.Flush();
            }
        }
    }

    private int Attempt(CommandResources resources, Stopwatch clock, CancellationToken cancel)
    {
        var now = options.Now ?? app.Clock.GetUtcNow();
        _exportedAt = now;
        var files = new FileFingerprints(app.Layout);
        _table = _table.Update(app.Reader.Scan(_table.Sources));
        if (!options.Drafts) _table = Schedule.At(now, _table);
        var layout = app.Layout;
        var folder = OutputPath();
        if (OutputGuard.Refusal(folder, layout, _table) is { } refusal) return Refuse(refusal);

        resources.Runs?.Shown.Clear();
        var snapshot = Snapshot.Create(resources, _table, new ModelOptions { Drafts = options.Drafts, BaseUrl = options.BaseUrl });
        app.Current = snapshot;
        var globs = options.Globs.Select(glob => ContentPaths.FromArgument(glob, layout)).ToList();
        if (globs.Find(glob => Exporter.Select(snapshot.Model, [glob]).Count == 0) is { } idle)
            return Refuse($"'{idle}' matches no published file under {layout.Folders.Content}/. Give a path from that folder, in quotes, such as 'blog/**'.");

        var checks = new ExportResult(snapshot.Check());
        if (!checks.Failed && HasNoPages(snapshot.Model) && !options.Force) throw NoPages();
        var result = checks.Failed ? checks : Write(snapshot, folder, globs, files, cancel);
        var problems = SiteChecker.Tidy([.. checks.Problems, .. result.Problems]);
        terminal.Report(problems, layout);
        if (result.Failed)
        {
            terminal.Fail($"The site has {Terminal.Count(problems.Count(problem => problem.IsError), "error")}. Nothing was written.");
            return ExitCode.SiteHasErrors;
        }

        PruneRuns(snapshot.Runs);
        terminal.Say(Summary(result, folder, clock.Elapsed) + HeldBack(now));
        return ExitCode.Done;
    }

    private string OutputPath()
    {
        var layout = app.Layout;
        var asked = options.Output ?? _table.Sources.Config.Paths.Output;
        var isFromConfig = options.Output is null && !layout.IsPublished;
        var start = isFromConfig ? layout.FullPath(SitePath.Folder(layout.Folders.Config)) : Environment.CurrentDirectory;
        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(asked, start));
    }

    private ExportResult Write(Snapshot snapshot, string folder, List<string> globs, FileFingerprints files, CancellationToken cancel)
    {
        var isWhole = globs.Count == 0;
        var routes = isWhole ? snapshot.Model.Routes.All : Exporter.Select(snapshot.Model, globs);
        using var output = new OutputFolder(folder, onWait: () => terminal.Say($"Waiting for another export to {folder}."), cancel);

        var remembers = isWhole && options.UseCache && !app.Layout.IsPublished;
        var memoryPath = app.Layout.FullPath($"obj/ten/cache/export-{TextHash.Of(folder):x16}.bin");
        var memory = remembers ? new ExportMemory(snapshot.Model, app.Options, output, files, memoryPath) : null;
        var exporter = new Exporter(snapshot.Model, snapshot.Renderer, snapshot.Disk, output, memory);
        return exporter.Run(routes, isWhole, options.Force, terminal.Progress, cancel);
    }

    // Only an export of everything, drafts too, knows which results are unused.
    private void PruneRuns(SiteRuns runs)
    {
        if (options is not { Drafts: true, Globs: [], Runs: not RunMode.Frozen }) return;
        var pruned = runs.Store.Prune(_table, shown: runs.Host?.Shown.Keys ?? []);
        if (pruned > 0) terminal.Say($"Removed {Terminal.Count(pruned, "unused result")} from runs/.");
    }

    private static string Summary(ExportResult result, string folder, TimeSpan time) =>
        $"Exported {Terminal.Count(result.Pages, "page")} and {Terminal.Count(result.Files - result.Pages, "other file")}"
        + $" to {folder} in {time.TotalSeconds:0.00} s"
        + $" ({result.Written:N0} written, {result.Files - result.Written:N0} unchanged, {result.Removed:N0} removed)."
        + $" Rendered {result.Rendered:N0}.";

    private string HeldBack(DateTimeOffset now)
    {
        var held = options.Drafts ? [] : Schedule.All(_table.Sources).Where(schedule => !schedule.Holds(now)).ToList();
        if (held.Count == 0) return "";
        var expired = held.Count(schedule => now >= schedule.Until);
        var next = held.Where(schedule => !(now >= schedule.Until)).Min(schedule => schedule.From);
        return $" Held back {Terminal.Count(held.Count, "page")} ({held.Count - expired:N0} scheduled, {expired:N0} expired)."
            + (next is { } due ? $" The next is due on {Dates.Format(due)}." : "");
    }

    // HTML that is copied raw counts, unless the site has pages that are all hidden.
    private static bool HasNoPages(SiteModel site) =>
        site.Pages.Count == 0 && (site.Table.Pages.Count > 0 || !site.Assets.Any(asset => SitePath.Extension(asset.Source) == ".html"));

    // A wrong folder or a failed checkout would otherwise empty the published site.
    private OutputRefused NoPages()
    {
        var content = app.Layout.Folders.Content;
        var reason = _table.Pages.Count > 0
            ? $"Every page under {content}/ is a draft or held back; a draft index file makes drafts of all beneath it."
            : $"There is no page under {content}/.";
        return new OutputRefused($"{reason} Nothing was written. To export the site without pages, add --force.");
    }

    private int Refuse(string message)
    {
        terminal.Fail(message);
        return ExitCode.WrongUsage;
    }
}
