namespace Ten.Benchmarks;

/// <summary>Ten alone, with its own theme, on the shape of site that is hardest for it.</summary>
internal static class Scale
{
    public static async Task Run(Workbench bench, int pages)
    {
        var site = bench.NewSite(new Corpus(pages, isOneSection: true));
        var costs = await ColdCost.Of(rounds: 1, site);
        var page = new FileInfo(Path.Combine(site, "build/s0/p4/index.html"));
        Console.WriteLine($"{costs[0]}  one page is {page.Length:N0} bytes");
    }
}
