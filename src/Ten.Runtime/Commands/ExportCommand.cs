using System.Diagnostics;
using Ten.Content.Checks;
using Ten.Content.Config;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Development;
using Ten.Export;
using Ten.Hosting;
using Ten.Rendering;
using Ten.Rich;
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
}

internal sealed class ExportCommand(SiteApp app, Terminal terminal, ExportOptions options)
{
    private const int MaxAttempts = 3;

    private readonly RenderCache _cache = app.OpenCache(options.UseCache);
    private RouteTable _table = app.Table;

    public async Task<int> RunAsync(CancellationToken cancel)
    {
        if (app.Layout.IsPublished && (options.Drafts || options.Watch))
        {
            terminal.Fail("A published app has no drafts and does not watch. Run this from the project.");
            return ExitCode.WrongUsage;
        }
        if (app.Layout.IsPublished && options.Runs == RunMode.Rerun) return Refuse("A published app runs no code. Run this from the project.");
        await using var runs = new RunHost(app.Options, options.Runs, terminal);
        await using var stopping = cancel.Register(runs.Stop);
        try
        {
            // On the pool, because the command line hears Ctrl+C only once this method has returned its task.
            if (!options.Watch) return await Task.Run(() => Export(runs, cancel), CancellationToken.None);
            using var watcher = new SiteWatcher(app.Reader, () => _table, terminal);
            while (await Task.Run(() => Export(runs, cancel), CancellationToken.None) != ExitCode.WrongUsage)
            {
                terminal.Say("Watching for changes. Press Ctrl+C to stop.");
                await watcher.NextAsync(cancel);
            }
            return ExitCode.WrongUsage;
        }
        catch (OperationCanceledException)
        {
            if (!options.Watch) terminal.Fail("The export was stopped. The output is as it was.");
            return options.Watch ? ExitCode.Done : ExitCode.SiteHasErrors;
        }
    }

    private int Export(RunHost runs, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return Attempt(runs, clock, isFirst: attempt == 1, cancel);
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
                _cache.Flush();
            }
        }
    }

    // Rendering a page proves that its file is as compiled, so while all looks unchanged, only the files that will not be rendered are read here.
    private SiteSources ReadSources(bool isFirst)
    {
        if (isFirst && options is { Watch: false, Globs: [] } && !app.Layout.IsPublished)
        {
            var unrendered = _table.Pages.Where(page => page.IsDraft || page.Fields.Find("redirect_to") is not null).Select(page => page.Source).ToHashSet();
            if (app.Reader.Scan(_table.Sources, source => unrendered.Contains(source) || !ContentFiles.IsMarkdown(source)) == _table.Sources) return _table.Sources;
        }
        return app.Reader.Scan(_table.Sources, distrust: _ => true);
    }

    private int Attempt(RunHost runs, Stopwatch clock, bool isFirst, CancellationToken cancel)
    {
        var sources = ReadSources(isFirst);
        if (sources != _table.Sources) _table = _table.Update(sources);
        var layout = app.Layout;
        var folder = Path.TrimEndingDirectorySeparator(options.Output is not null || layout.IsPublished
            ? Path.GetFullPath(options.Output ?? sources.Config.Output)
            : Path.GetFullPath(sources.Config.Output, layout.FullPath(SitePath.Folder(layout.Folders.Config))));
        if (OutputGuard.Refusal(folder, layout, _table) is { } refusal) return Refuse(refusal);

        runs.Shown.Clear();
        var snapshot = app.Current = Snapshot.Create(app, _table, new() { Drafts = options.Drafts, BaseUrl = options.BaseUrl }, _cache, runs: runs);
        var globs = options.Globs.Select(glob => ContentPaths.FromArgument(glob, layout)).ToList();
        if (globs.Find(glob => Exporter.Select(snapshot.Model, [glob]).Count == 0) is { } idle)
            return Refuse($"'{idle}' matches no published file under {layout.Folders.Content}/. Give a path from that folder, in quotes, such as 'blog/**'.");

        // The compiler has checked the files that it saw.
        var problems = SiteChecker.Tidy(ReferenceEquals(_table, app.Table) ? [] : snapshot.CheckAsCompiler());
        if (!problems.Any(IsError)) problems = SiteChecker.Tidy([.. problems, .. snapshot.CheckWithCode()]);
        var result = new ExportResult(problems);
        if (!result.Failed)
        {
            using var output = new OutputFolder(folder, () => terminal.Say($"Waiting for another export to {folder}."), cancel);
            result = new Exporter(snapshot, output).Run(globs.Count == 0 ? snapshot.Model.Routes.All : Exporter.Select(snapshot.Model, globs), globs.Count == 0, terminal.Progress, cancel);
            problems = SiteChecker.Tidy([.. problems, .. result.Problems]);
        }

        terminal.Report(problems, layout);
        if (result.Failed)
        {
            terminal.Fail($"The site has {Terminal.Count(problems.Count(IsError), "error")}. Nothing was written.");
            return ExitCode.SiteHasErrors;
        }
        if (options is { Drafts: true, Globs: [], Runs: not RunMode.Frozen } && new RunStore(snapshot).Prune(runs.Shown.Keys) is > 0 and var pruned)
            terminal.Say($"Removed {Terminal.Count(pruned, "unused result")} from runs/.");
        terminal.Say($"Exported {Terminal.Count(result.Pages, "page")} and {Terminal.Count(result.Files - result.Pages, "other file")} to {folder} in {clock.Elapsed.TotalSeconds:0.00} s"
            + $" ({result.Written:N0} written, {result.Files - result.Written:N0} unchanged, {result.Removed:N0} removed).{(snapshot.Model.Pages.Count > 0 ? "" : WhyNoPages())}");
        return ExitCode.Done;
    }

    private string WhyNoPages() => _table.Pages.Count > 0
        ? " Every page is a draft; a draft index file makes drafts of all beneath it."
        : $" There is no page under {app.Layout.Folders.Content}/.";

    private static bool IsError(Problem problem) => problem.Severity == Severity.Error;

    private int Refuse(string message)
    {
        terminal.Fail(message);
        return ExitCode.WrongUsage;
    }
}
