using System.Collections.Concurrent;
using Ten.Reporting;

namespace Ten.Running;

internal enum RunMode
{
    /// <summary>Runs the blocks that have no stored result.</summary>
    Missing,

    /// <summary>Runs each block once, whatever is stored.</summary>
    Rerun,

    /// <summary>Runs nothing, and leaves the store as it is.</summary>
    Frozen,
}

/// <summary>One command's leave to run code. When it has been disposed, nothing that it started is left.</summary>
internal sealed class RunHost(IReadOnlyDictionary<string, IRunner> runners, RunMode mode, Terminal terminal) : IAsyncDisposable
{
    private readonly CancellationTokenSource _stopping = new();
    private readonly List<Task> _work = [];

    public RunMode Mode => mode;
    public IReadOnlyDictionary<string, IRunner> Runners => runners;

    /// <summary>The results that this command has made.</summary>
    public ConcurrentDictionary<string, bool> Made { get; } = new();

    /// <summary>The results that pages have asked for.</summary>
    public ConcurrentDictionary<string, bool> Shown { get; } = new();

    /// <summary>Held while a result is made, so that two pages, or two states of the site, do not both make it.</summary>
    public ConcurrentDictionary<string, Lock> Gates { get; } = new();

    public void Stop() => _stopping.Cancel();

    /// <summary>Starts work that <see cref="Stop"/> cancels and disposal waits for.</summary>
    public Task Begin(Func<CancellationToken, Task> work)
    {
        lock (_work)
        {
            _work.RemoveAll(task => task.IsCompleted);
            _work.Add(Task.Run(() => work(_stopping.Token), _stopping.Token));
            return _work[^1];
        }
    }

    public async ValueTask DisposeAsync()
    {
        Stop();
        Task all;
        lock (_work) all = Task.WhenAll(_work);
        await all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        foreach (var runner in runners.Values.Distinct().OfType<IAsyncDisposable>())
        {
            try
            {
                await runner.DisposeAsync();
            }
            catch (Exception fault)
            {
                // The other runners still have to stop.
                terminal.Fail(fault.Message);
            }
        }
    }
}
