using System.Diagnostics;

namespace Ten.Benchmarks;

/// <summary>What dates from git add to an export, in a repository with a commit for every second page.</summary>
internal static class GitBench
{
    public static async Task Run(Workbench bench, int pages)
    {
        var corpus = new Corpus(pages);
        string[] sites = [bench.NewSite(corpus), bench.NewSite(new Corpus(pages))];
        File.AppendAllText(Path.Combine(sites[1], "site.toml"), "publishing.updated = 'git'\n");
        await MakeHistory(sites[1], corpus, pages);

        List<double>[] times = [[], []];
        foreach (var site in sites) await Workbench.Run(site, Workbench.WholeExport);
        for (var round = 0; round < 5; round++)
            for (var i = 0; i < sites.Length; i++) times[i].Add((await Workbench.Run(sites[i], [.. Workbench.App, "export"])).Seconds);

        // With nothing to render, no other work hides the wait for git.
        var (without, with) = (Workbench.Median(times[0]), Workbench.Median(times[1]));
        Console.WriteLine($"an export with nothing changed takes {without:0.00} s, and {with:0.00} s with dates: {with - without:0.00} s more");
    }

    private static async Task MakeHistory(string site, Corpus corpus, int pages)
    {
        await Workbench.Run(site, "git", "init", "-q", "-b", "main");
        using var git = Process.Start(new ProcessStartInfo("git", "fast-import --quiet") { WorkingDirectory = site, RedirectStandardInput = true })
            ?? throw new InvalidOperationException("git did not start.");

        var random = new Random(10);
        for (var commit = 0; commit < pages / 2; commit++)
        {
            // Each commit adds two pages, and edits an earlier one.
            int[] changed = [2 * commit, 2 * commit + 1, random.Next(2 * commit + 1)];
            var files = changed.Select(page => $"M 644 inline content/{corpus.PathOf(page)}.md\ndata <<END\n{page} {commit}\nEND\n");
            await git.StandardInput.WriteAsync(
                $"commit refs/heads/main\ncommitter a <a@example.org> {1_600_000_000 + commit * 3600} +0000\ndata 0\n{string.Concat(files)}\n");
        }
        git.StandardInput.Close();
        await git.WaitForExitAsync();
    }
}
