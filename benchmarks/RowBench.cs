using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>The same pages as files and as the rows of one CSV file, and what an edit to one row renders.</summary>
internal static class RowBench
{
    public static async Task Run(Workbench bench, int pages)
    {
        var (files, rows) = (bench.NewSite(new Corpus(pages)), bench.NewSite(new Corpus(pages)));
        MoveIntoCsv(rows);
        var costs = await ColdCost.Of(rounds: 3, files, rows);
        Console.WriteLine($"files  {costs[0]}\nrows   {costs[1]}");

        await Workbench.Run(rows, [.. App, "export"]);
        var csv = Path.Combine(rows, "data/pages.csv");
        var text = File.ReadAllText(csv);
        File.WriteAllText(csv, text.Insert(text.IndexOf("## Part 3", StringComparison.Ordinal), "One more line.\n\n"));
        Console.WriteLine($"after an edit to one row: {(await Workbench.Run(rows, [.. App, "export"])).Output.Trim()}");
    }

    private static void MoveIntoCsv(string site)
    {
        var content = Path.Combine(site, "content");
        var lines = new List<string> { "slug,title,description,date,tags,content" };
        foreach (var file in Directory.GetFiles(content, "p*.md", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            var parts = File.ReadAllText(file).Split("---\n", 3);
            var values = parts[1].Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(": ", 2)[1].Trim('[', ']'));
            var slug = Path.ChangeExtension(Path.GetRelativePath(content, file), null).Replace('\\', '/');
            lines.Add(string.Join(',', values.Prepend(slug).Append(parts[2]).Select(cell => $"\"{cell.Replace("\"", "\"\"")}\"")));
            File.Delete(file);
        }
        Write(site, "data/pages.csv", string.Join('\n', lines));
        File.AppendAllText(Path.Combine(site, "site.toml"), "[[pages]]\ndata = 'pages.csv'\nfolder = ''\n");
    }
}
