using System.Collections.Concurrent;
using Ten.Running;

namespace Ten.Tests.RunBlocks;

internal static class RunSites
{
    /// <summary>A site of one page, <c>a.md</c>, whose HTML is only its body.</summary>
    /// <param name="settings">More of <c>site.toml</c>, from within <c>[run]</c>.</param>
    public static TestSite With(string language, string page, string settings = "") => new()
    {
        ["site.toml"] = $"[run]\nallow = [\"{language}\"]\n{settings}\n",
        ["templates/page.html"] = "{{ content }}",
        ["content/a.md"] = page,
    };

    public static string Fence(string info, string code) => $"```{info}\n{code}\n```\n";

    /// <summary>Exports, and returns the problems of an export that has to fail.</summary>
    public static async Task<string[]> Failure(this TestSite site, params string[] args)
    {
        var result = await site.Run(["export", .. args]);
        Assert.True(result.Code == 1, result.Output);
        return result.Lines[..^1];
    }
}

/// <summary>Answers with the code in capitals and the number of the run, and fails on "fail".</summary>
internal sealed class Shouter : IRunner
{
    public ConcurrentQueue<string> Ran { get; } = new();

    public TestSite Site(string page, string settings = "")
    {
        var site = RunSites.With("shout", page, settings);
        site.Configure = options => options.AddRunner("shout", this);
        return site;
    }

    public Task<IRunSession> StartAsync(RunContext context, CancellationToken cancellationToken) => Task.FromResult<IRunSession>(new Session(Ran));

    private sealed class Session(ConcurrentQueue<string> ran) : IRunSession
    {
        public Task<RunResult> RunAsync(string code, CancellationToken cancellationToken)
        {
            ran.Enqueue(code);
            return Task.FromResult<RunResult>(code == "fail" ? new() { Errors = "no luck", ExitCode = 3 } : new() { Output = $"{code.ToUpperInvariant()} #{ran.Count}" });
        }

        public ValueTask DisposeAsync() => default;
    }
}
