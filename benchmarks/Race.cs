using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>Ten beside Hugo on the same pages, with templates that write the same. They take turns, so that a busy moment slows both.</summary>
internal static class Race
{
    private const int Rounds = 3;

    public static async Task Run(Workbench bench, int pages)
    {
        var (ten, hugo, page) = (bench.NewSite(new(pages)), bench.NewFolder(), new Corpus(pages).PathOf(3));
        new Corpus(pages).WriteTo(hugo);
        Write(ten, "templates/page.html", "<!doctype html><title>{{ page.title }}</title>{{ page.date }}{{ for tag in page.tags }}<i>{{ tag }}</i>{{ end }}{{ content }}");
        Write(hugo, "layouts/_default/single.html", "<!doctype html><title>{{ .Title }}</title>{{ .Date }}{{ range .Params.tags }}<i>{{ . }}</i>{{ end }}{{ .Content }}");
        foreach (var list in (string[])["section/default", "taxonomy/term"])
            Write(ten, $"templates/{list}.html", "<!doctype html><title>{{ page.title }}</title>{{ for each in section.pages }}<a href=\"{{ each.url }}\">{{ each.title }}</a>{{ end }}");
        Write(hugo, "layouts/_default/list.html", "<!doctype html><title>{{ .Title }}</title>{{ range .Pages }}<a href=\"{{ .RelPermalink }}\">{{ .Title }}</a>{{ end }}");
        Write(hugo, "config.toml", "baseURL = 'https://example.org/'\ndisableKinds = ['RSS']\ntaxonomies.tag = 'tags'\nmarkup.highlight.noClasses = false\n");

        string Edit(string site)
        {
            var mark = Guid.NewGuid().ToString("N");
            File.AppendAllText(Path.Combine(site, $"content/{page}.md"), $"\n{mark}\n");
            return mark;
        }
        async Task Compare(string name, string[] command, Action<string> before)
        {
            var rounds = new List<(Measurement Ten, Measurement Hugo)>();
            for (var round = 0; round < Rounds; round++)
            {
                before(ten);
                var own = await Workbench.Run(ten, command);
                before(hugo);
                rounds.Add((own, await Workbench.Run(hugo, "hugo", "--quiet", "--destination", "build")));
            }
            Report(name, Median(rounds.Select(each => each.Ten.Seconds)), Median(rounds.Select(each => each.Hugo.Seconds)),
                name == "whole" ? "" : $"  peak {rounds.Max(each => each.Ten.PeakMb):0} MB, Hugo {rounds.Max(each => each.Hugo.PeakMb):0} MB");
        }

        await Compare("first", FirstExport, site => Delete(site, "bin", "obj", "build"));
        await Compare("export", [.. App, "export", "--no-cache"], site => Delete(site, "build"));

        // This starts the compiler server, which the next rounds find running.
        Edit(ten);
        await Workbench.Run(ten, WholeExport);
        await Compare("whole", WholeExport, site => Edit(site));
        await Compare("warm", [.. App, "export"], _ => { });

        var (own, theirs) = (await Serve(ten, [.. App, "serve"], page, Edit), await Serve(hugo, ["hugo", "server", "--quiet", "--bind", "127.0.0.1"], page, Edit));
        Report("start", own.Start, theirs.Start);
        Report("reload", own.Reload, theirs.Reload);
    }

    private static void Report(string name, double ten, double hugo, string more = "") => Console.WriteLine($"{name,-7} Ten {ten,6:0.000} s  Hugo {hugo,6:0.000} s  ratio {ten / hugo:0.00}{more}");

    private static async Task<(double Start, double Reload)> Serve(string site, string[] command, string page, Func<string, string> edit)
    {
        var port = FreePort();
        var url = $"http://127.0.0.1:{port}/{page}/";
        using var server = Start(site, [.. command, "--port", $"{port}"]);
        try
        {
            var (start, reloads) = (await Until(url, "Part 0"), new List<double>());
            // The pauses differ, so that saves do not fall in step with a watcher's timer.
            foreach (var pause in (int[])[1500, 1630, 1870, 1410, 2090, 1750, 1290])
            {
                await Task.Delay(pause);
                reloads.Add(await Until(url, edit(site)));
            }
            return (start, Median(reloads));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }
}
