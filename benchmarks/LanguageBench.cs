namespace Ten.Benchmarks;

/// <summary>The same number of pages in one language and in four, with the theme.</summary>
internal static class LanguageBench
{
    private static readonly string[] Others = ["fr", "de", "ja"];

    public static async Task Run(Workbench bench, int pages)
    {
        var costs = await ColdCost.Of(rounds: 3, bench.NewSite(new Corpus(pages)), Translated(bench, pages));
        var (one, four) = (costs[0], costs[1]);
        Console.WriteLine($"one   {one}\nfour  {four}");
        Console.WriteLine($"ratio {(four.Build.Seconds + four.Export.Seconds) / (one.Build.Seconds + one.Export.Seconds):0.00}");
    }

    private static string Translated(Workbench bench, int pages)
    {
        var site = bench.NewSite(new Corpus(pages / 4));
        foreach (var file in Directory.GetFiles(Path.Combine(site, "content"), "*.md", SearchOption.AllDirectories))
        {
            // Each translation's code differs, so that none is spared its highlighting.
            var text = File.ReadAllText(file);
            foreach (var tag in Others) File.WriteAllText(Path.ChangeExtension(file, $"{tag}.md"), text.Replace("cup", $"cup_{tag}"));
        }
        File.AppendAllLines(Path.Combine(site, "site.toml"), Others.Select(tag => $"[languages.{tag}]"));
        return site;
    }
}
