using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>What search adds to a cold export, and then <c>Search.mjs</c>: how well it finds and what it downloads, beside Pagefind.</summary>
internal static class SearchBench
{
    private const int Rounds = 3;

    private static readonly string[] Tools = ["pagefind@1.6.0", "playwright-core@1.66.1"];

    /// <param name="source">A folder with a site's <c>content/</c> and no <c>[search]</c>, or a number of pages to make up.</param>
    public static async Task Run(Workbench bench, string source)
    {
        var (plain, searched) = (bench.SiteOf(source), bench.SiteOf(source));
        File.AppendAllText(Path.Combine(searched, "site.toml"), "\n[search]\nenabled = true\n");
        foreach (var site in (string[])[plain, searched]) await Workbench.Run(site, "dotnet", "build", "-p:UseSharedCompilation=false");

        // They take turns, so that a busy moment slows both.
        var (without, with) = (new List<Cost>(), new List<Cost>());
        for (var round = 0; round < Rounds; round++)
        {
            without.Add(await ExportCold(plain));
            with.Add(await ExportCold(searched));
        }
        Report("export", without);
        Report("with search", with);

        var tools = bench.NewFolder();
        await Workbench.Run(tools, ["npm", "install", "--prefix", tools, "--no-audit", "--no-fund", "--loglevel=error", .. Tools]);
        var pagefind = Path.Combine(tools, "node_modules/.bin/pagefind");
        Report("Pagefind", [await Cost.Of(searched, pagefind, "--site", "build", "--root-selector", "article", "--silent")]);

        foreach (var file in (string[])["Search.mjs", "questions.tsv"]) File.Copy($"benchmarks/{file}", Path.Combine(tools, file));
        Console.Write((await Workbench.Run(tools, "node", "Search.mjs", Path.Combine(searched, "build"))).Output);
    }

    private static Task<Cost> ExportCold(string site)
    {
        Delete(site, "build");
        return Cost.Of(site, [.. App, "export", "--no-cache"]);
    }

    private static void Report(string name, List<Cost> costs) => Console.WriteLine(
        $"{name,-12} processor {Median(costs.Select(cost => cost.ProcessorSeconds)),5:0.0} s  "
        + $"clock {Median(costs.Select(cost => cost.Seconds)),5:0.0} s  peak {costs.Max(cost => cost.PeakMb):0} MB");
}
