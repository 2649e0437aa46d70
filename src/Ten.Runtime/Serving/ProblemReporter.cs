using Ten.Composition;
using Ten.Reporting;

namespace Ten.Serving;

/// <summary>Checks each state of a live site once it has settled, and prints what is new.</summary>
internal sealed class ProblemReporter(LiveSite live, Terminal terminal)
{
    /// <summary>How long a request has to itself before checks, which would compete for its processor, begin.</summary>
    public static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(150);

    private static readonly TimeSpan FlushInterval = TimeSpan.FromSeconds(30);

    private bool _hadErrors;

    /// <summary>Runs until it is cancelled.</summary>
    public async Task RunAsync(CancellationToken stopping)
    {
        Snapshot? reported = null;
        while (true)
        {
            var state = live.Current;
            await Task.Delay(HeadStart, stopping);
            if (state != live.Current) continue;

            if (reported != state.Snapshot) Report(state, await state.Problems.WaitAsync(stopping));
            reported = state.Snapshot;
            await Task.WhenAny(state.Replaced.Task, Task.Delay(FlushInterval, stopping));
            state.Snapshot.Cache.Flush();
        }
    }

    private void Report(SiteState state, IReadOnlyList<Problem> problems)
    {
        terminal.Report(problems.Where(state.IsNews), live.Layout);
        var hasErrors = problems.Any(problem => problem.IsError);
        if (_hadErrors && !hasErrors) terminal.Say("The errors are mended.");
        _hadErrors = hasErrors;
    }
}
