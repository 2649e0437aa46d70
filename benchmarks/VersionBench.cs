namespace Ten.Benchmarks;

/// <summary>The same number of pages as one site and as five versions of a manual, with the theme and search.</summary>
internal static class VersionBench
{
    private const int Versions = 5;

    public static async Task Run(Workbench bench, int pages)
    {
        var plain = bench.NewSite(new Corpus(pages));
        File.AppendAllText(Path.Combine(plain, "site.toml"), "search.enabled = true\nnav.manual = true\n");

        var costs = await ColdCost.Of(rounds: 3, plain, Versioned(bench, pages));
        var (one, five) = (costs[0], costs[1]);
        Console.WriteLine($"one   {one}\nfive  {five}");
        Console.WriteLine($"ratio {(five.Build.Seconds + five.Export.Seconds) / (one.Build.Seconds + one.Export.Seconds):0.00}");
    }

    private static string Versioned(Workbench bench, int pages)
    {
        var site = bench.NewSite(new Corpus(pages / Versions));
        var content = Path.Combine(site, "content");
        var names = Enumerable.Range(1, Versions).Select(number => $"v{number}").ToList();
        foreach (var file in Directory.GetFiles(content, "*.md", SearchOption.AllDirectories))
        {
            // Each version's code differs, so that none is spared its highlighting.
            var (path, text) = (Path.GetRelativePath(content, file), File.ReadAllText(file));
            foreach (var name in names) Workbench.Write(content, $"{name}/{path}", text.Replace("](/", $"](/{name}/").Replace("cup", $"cup_{name}"));
            File.Delete(file);
        }

        var tables = names.Select(name => $"[[versions]]\nname = '{name}'\nfolder = '{name}'");
        File.AppendAllLines(Path.Combine(site, "site.toml"), tables.Prepend("search.enabled = true"));
        return site;
    }
}
