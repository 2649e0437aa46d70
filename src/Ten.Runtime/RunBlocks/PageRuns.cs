using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;

namespace Ten.Running;

/// <summary>What a block has to show. It has neither a result nor a fault when the cause is reported elsewhere.</summary>
internal sealed record RunOutcome(StoredRun? Result = null, string? Fault = null);

/// <summary>Finds the results of one page's blocks: in the store, or else by running them.</summary>
/// <param name="fenced">The text in each fence.</param>
internal sealed class PageRuns(SiteRuns site, PageEntry page, IReadOnlyList<RunFence> fences, IReadOnlyList<string> fenced)
{
    private const int QuotedErrors = 600;

    private readonly RunContext _context = site.Context;
    private readonly RunStore _store = site.Store;
    private readonly Dictionary<int, RunOutcome> _outcomes = [];

    public IReadOnlyList<PlannedRun> Plan => field ??= MakePlan();

    /// <exception cref="RunException">The file that the fence names cannot be read.</exception>
    public string CodeOf(int block) =>
        Plan[block].Options.File is { } file ? _context.Read(ScriptOf(block), file).TrimEnd('\n') : fenced[block];

    public RunOutcome OutcomeOf(int block)
    {
        if (_outcomes.TryGetValue(block, out var known)) return known;
        var language = Plan[block].Options.Language;
        List<int> group = _context.Config.IsStateful(language) ? [.. Enumerable.Range(0, Plan.Count).Where(i => Plan[i].Options.Language == language)] : [block];
        foreach (var each in group) _outcomes[each] = new();
        group = [.. group.TakeWhile(i => Plan[i].Name is not null)];
        if (group.Count == 0) return _outcomes[block];
        try
        {
            if (site.Host is not { } host) Resolve(group, null);
            else lock (host.Gates.GetOrAdd(NameOf(group[0]), _ => new())) Resolve(group, host);
        }
        catch (RunException fault)
        {
            _outcomes[group[0]] = new(Fault: fault.Message);
        }
        return _outcomes[block];
    }

    private List<PlannedRun> MakePlan() => RunPlan.Of(fences, page, site.Sources, site.Disk.DigestOf);

    private string NameOf(int block) => Plan[block].Name ?? "";

    private string? ScriptOf(int block) =>
        Plan[block].Options.File is { } file ? site.Disk.Layout.Folders.PathFromPage(file, page.Source) : null;

    private void Resolve(List<int> group, RunHost? host)
    {
        var missing = new List<int>();
        var mayRun = _context.Config.Allows(Plan[group[0]].Options.Language);
        foreach (var block in group)
        {
            host?.Shown.TryAdd(NameOf(block), true);
            var isRefused = mayRun && host is { Mode: RunMode.Rerun } && !host.Made.ContainsKey(NameOf(block));
            if (!isRefused && _store.Read(NameOf(block)) is { } stored) _outcomes[block] = Judge(block, stored);
            else missing.Add(block);
        }
        if (missing.Count == 0 || !mayRun) return;
        if (host is null or { Mode: RunMode.Frozen })
        {
            foreach (var block in missing)
            {
                _outcomes[block] = new(Fault: $"This block's result, '{_store.PathOf(NameOf(block))}', is missing or damaged, and "
                    + (host is null ? "only a site in development runs code." : "--frozen runs nothing.") + " Run 'export' from the project, and commit the result.");
            }
            return;
        }

        // A failure is not stored, but a feed or a reload must not wait for it again.
        var attempt = (page, Plan[missing[0]].Fence, NameOf(missing[0]));
        if (site.Failed.TryGetValue(attempt, out var failure)) _outcomes[failure.Block] = failure.Outcome;
        else if (Run(group[..(group.IndexOf(missing[^1]) + 1)], missing, host) is { } failed)
            site.Failed[(page, Plan[failed].Fence, NameOf(failed))] = site.Failed[attempt] = (failed, _outcomes[failed]);
    }

    /// <returns>The block that failed, after which no other is run.</returns>
    private int? Run(List<int> blocks, List<int> missing, RunHost host)
    {
        var current = missing[0];
        try
        {
            // Rendering is synchronous.
            host.Begin(async stopping =>
            {
                await using var session = await StartAsync(blocks[0], host, stopping);
                foreach (var block in blocks)
                {
                    var result = await RunAsync(session, current = block, stopping);
                    var outcome = Judge(block, result);
                    // A block that is run only for its effects keeps the result that it has.
                    if (outcome.Fault is not null || missing.Contains(block)) _outcomes[block] = outcome;
                    if (outcome.Fault is not null) return;
                    if (missing.Contains(block)) Keep(block, result, host);
                }
            }).GetAwaiter().GetResult();
        }
        catch (Exception fault)
        {
            _outcomes[current] = new(Fault: fault switch
            {
                RunException => fault.Message,
                OperationCanceledException => "This block was stopped before it had finished.",
                _ => $"The runner for {Plan[current].Options.Language} threw {fault.GetType().Name}: {fault.Message}",
            });
        }
        return _outcomes[current].Fault is null ? null : current;
    }

    private async Task<IRunSession> StartAsync(int block, RunHost host, CancellationToken stopping)
    {
        var (language, layout) = (Plan[block].Options.Language, site.Disk.Layout);
        var hasCommand = _context.Config.CommandFor(language).Count > 0;
        if (!hasCommand && host.Runners.TryGetValue(language, out var runner)) return await runner.StartAsync(_context, stopping);
        if (!hasCommand && !ScriptSession.IsBuiltIn(language))
        {
            throw new RunException(language == RunLanguages.Sql
                ? "Nothing here runs sql. Add the Ten.Postgres package, and call options.UsePostgres() in Program.cs."
                : $"Nothing here runs {language}. Add a command such as {language} = [\"{language}\", \"{{file}}\"] under [run.commands] in site.toml.");
        }
        var script = ScriptOf(block) is { } path && !_context.Config.IsStateful(language) ? layout.FullPath(path) : null;
        return new ScriptSession(language, layout.FullPath(SitePath.Folder(layout.Folders.PathOf(page.Document.File))), script, _context);
    }

    private async Task<StoredRun> RunAsync(IRunSession session, int block, CancellationToken stopping)
    {
        var (code, seconds) = (CodeOf(block), Plan[block].Options.Timeout ?? _context.Config.Timeout);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        limit.CancelAfter(TimeSpan.FromSeconds(seconds));
        try
        {
            return StoredRun.From(code, await session.RunAsync(code, limit.Token), _context.MaxOutput);
        }
        catch (OperationCanceledException) when (!stopping.IsCancellationRequested && limit.IsCancellationRequested)
        {
            throw new RunException($"This block was ended at its time limit of {seconds} s. If it needs longer, put timeout=SECONDS on the fence, or timeout under [run] in site.toml.");
        }
    }

    private void Keep(int block, StoredRun result, RunHost host)
    {
        if (MakePlan()[block].Name != NameOf(block))
            throw new RunException("A file that this block depends on changed while it ran, so the result was not kept. A block must not write to its own inputs.");
        _store.Write(NameOf(block), result);
        host.Made[NameOf(block)] = true;
    }

    private RunOutcome Judge(int block, StoredRun result)
    {
        var options = Plan[block].Options;
        var said = result.Errors.Length > 0 ? result.Errors : result.Output;
        // Python says last what went wrong, and most others first.
        var quoted = said.Length <= QuotedErrors ? said : $"{said[..(QuotedErrors / 2)]} ... {said[^(QuotedErrors / 2)..]}";
        if (result.ExitCode != 0 && !options.ExpectsFailure)
            return new(result, $"This block failed with exit code {result.ExitCode}. Mend it, or mark it 'fails' to show the error.{(said.Length > 0 ? " It said:\n" : "")}{quoted}");
        if (result.ExitCode == 0 && options.ExpectsFailure)
            return new(result, "This block is marked 'fails', but it succeeded. Remove the mark, or mend the code.");
        return result.IsCut && (result.IsHtml || options.IsHtml)
            ? new(Fault: $"This block wrote more than {_context.MaxOutput} characters, and HTML cannot be cut short. Make it write less, or raise max_output under [run] in site.toml.")
            : new(result);
    }
}
