namespace Ten.Benchmarks;

/// <summary>What a CSV file adds to a site of 100 pages, one of which shows every row.</summary>
internal static class DataBench
{
    public static async Task Run(Workbench bench, int rows)
    {
        var costs = await ColdCost.Of(rounds: 3, SiteWith(bench, rows: 10), SiteWith(bench, rows));
        var (few, many) = (costs[0], costs[1]);
        Console.WriteLine($"10 rows   {few}\nall rows  {many}");
        Console.WriteLine($"adds {many.Build.Seconds - few.Build.Seconds:0.0} s to the build, "
            + $"and {many.Export.PeakMb - few.Export.PeakMb:0} MB to the export");
    }

    private static string SiteWith(Workbench bench, int rows)
    {
        static string Row(int n) =>
            FormattableString.Invariant($"{n},Tea {n},\"Garden {n % 97}, Assam\",{n % 900}.{n % 10}5,{DateOnly.FromDayNumber(738_000 + n % 999):O}");

        var site = bench.NewSite(new Corpus(pages: 100));
        Workbench.Write(site, "data/teas.csv", "id,name,origin,price,picked\n" + string.Join('\n', Enumerable.Range(1, rows).Select(Row)));
        Workbench.Write(site, "content/teas.txt.scriban", "{{ for tea in site.data.teas }}{{ tea.name }}\n{{ end }}");
        return site;
    }
}
