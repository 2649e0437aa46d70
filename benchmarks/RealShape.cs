using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>The commands that people type, on a site with the theme, feeds and search.</summary>
internal static class RealShape
{
    private const int Rounds = 3;

    public static async Task Run(Workbench bench, string source)
    {
        var site = bench.SiteOf(source);
        var config = Path.Combine(site, "site.toml");
        File.WriteAllText(config, File.ReadAllText(config).Replace("feeds.enabled = false", "") + "\n[search]\nenabled = true\n");
        var page = Directory.GetFiles(Path.Combine(site, "content"), "*.md", SearchOption.AllDirectories).MaxBy(path => path.Length) ?? "";

        async Task Time(string name, string[] command, Action before)
        {
            var rounds = new List<Measurement>();
            for (var round = 0; round < Rounds; round++)
            {
                before();
                rounds.Add(await Workbench.Run(site, command));
            }
            Console.WriteLine($"{name,-7} {Measurement.Typical(rounds)}");
        }

        await Time("first", FirstExport, () => Delete(site, "bin", "obj", "build"));
        await Time("export", [.. App, "export", "--no-cache"], () => Delete(site, "build"));
        await Time("whole", WholeExport, () => File.AppendAllText(page, "\nMore.\n"));
        await Time("warm", [.. App, "export"], () => { });
    }
}
