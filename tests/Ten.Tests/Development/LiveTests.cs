using CsCheck;
using Ten.Composition;
using Ten.Content.Declarations;
using Ten.Content.Problems;
using Ten.Content.Routing;
using Ten.Content.Table;
using Ten.Development;
using Ten.Disk.Scanning;
using Ten.Serving;

namespace Ten.Tests.Development;

public class LiveTests
{
    private static readonly string[] Paths =
        ["content/a.md", "content/b.md", "content/d/index.md", "content/d/c.md", "content/d/e/_index.md", "content/d/e/f.md", "content/_g.md", "content/d/x.png", "content/d/h.html", "static/s.txt"];

    private static readonly string[] Texts =
        ["", "Text", "# Head\n\n[a](/a.html)", "---\ntags: [x]\ndate: 2024-01-01\n---\n", "---\ntags: [x]\ndate: 2024-01-01\n---\n## More", "---\nslug: moved\n---\n", "---\ndraft: true\n---\n", "+++\nbroken"];

    /// <summary>The table and every page, as a fresh process would make them from the disk.</summary>
    private static string Fresh(SiteApp app)
    {
        var table = Router.Route(new SourceReader(app.Layout).Scan(SourceReader.Nothing(new(), SiteCode.None)));
        return Describe(Snapshot.Create(app.OpenResources(cacheOnDisk: false), table, new() { Drafts = true }));
    }

    private static string Describe(Snapshot snapshot)
    {
        try
        {
            return Convert.ToBase64String(TableFormat.Write(new CompiledTable(snapshot.Model.Table, [])))
                + string.Concat(snapshot.Model.Routes.All.Select(route => route.Url + snapshot.Renderer.Render(route).Text));
        }
        catch (StaleSource stale)
        {
            return stale.Message;
        }
    }

    [Fact]
    public async Task Edits_show_without_a_recompile_and_typed_pages_follow()
    {
        using var site = new TestSite
        {
            ["content/blog/a.md"] = "---\nrating: 1\n---\n",
            ["W.cs"] = "static class W { [TemplateHelper] static int Total() => Pages.Blog.All.Sum(page => page.Meta.Rating) * 10 + Pages.Blog.A.Meta.Rating; }",
        };
        await using var served = await site.Serve();
        async Task Shows(string url, string text) => await Eventually.Holds(async () => Assert.Contains(text, await served.Text(url)));

        site["templates/homepage.html"] = "[{{ total }} {{ config.title }}]";
        await Shows("/", "[11 ]");
        (site["content/blog/a.md"], site["content/blog/b.md"], site["site.toml"]) = ("---\nrating: 2\n---\n", "---\nrating: 3\ntags: [new]\n---\n", "title = 'T'");
        await Shows("/", "[52 T]");
        await Shows("/tags/new/", "/blog/b.html");
        site["static/deep/a.txt"] = "one";
        await Shows("/deep/a.txt", "one");
        Directory.Move(site.PathOf("content/blog"), site.PathOf("content/log"));
        await Shows("/tags/new/", "/log/b.html");
        site["W.cs"] += " ";
        await Eventually.Holds(() => Assert.Contains("W.cs changed. C# needs a restart", served.Output));
    }

    [Fact]
    public async Task An_included_file_is_watched()
    {
        using var site = new TestSite { ["content/a.md"] = "{{< include /samples/a.txt >}}", ["samples/a.txt"] = "first" };
        await using var served = await site.Serve();
        Assert.Contains("first", await served.Text("/a.html"));
        site["samples/a.txt"] = "second";
        await Eventually.Holds(async () => Assert.Contains("second", await served.Text("/a.html")));
    }

    [Fact]
    public async Task An_included_file_is_still_watched_after_its_folder_is_made_anew()
    {
        using var site = new TestSite { ["content/a.md"] = "{{< include /samples/deep/a.txt >}}", ["samples/deep/a.txt"] = "first", ["next/deep/a.txt"] = "second" };
        await using var served = await site.Serve();
        site.Delete("samples");
        await Eventually.Holds(async () => Assert.Contains("TEN001", await served.Text("/a.html")));
        Directory.Move(site.PathOf("next"), site.PathOf("samples"));
        await Eventually.Holds(async () => Assert.DoesNotContain("TEN001", await served.Text("/a.html")));
        site["samples/deep/a.txt"] = "third";
        await Eventually.Holds(async () => Assert.Contains("third", await served.Text("/a.html")));
    }

    [UnixFact]
    public async Task Edits_behind_symlinks_are_noticed()
    {
        using var site = new TestSite { ["real/a.md"] = "", ["README.md"] = "", ["notes/deep/b.md"] = "" };
        Directory.CreateSymbolicLink(site.PathOf("content"), "real");
        Directory.CreateSymbolicLink(site.PathOf("real/notes"), "../notes");
        File.CreateSymbolicLink(site.PathOf("real/readme.md"), "../README.md");
        await using var served = await site.Serve();
        // The first edits may be found by the look that the server takes as it starts.
        foreach (var (path, round) in Enumerable.Range(1, 3).SelectMany(round => new[] { ("real/a.md", round), ("README.md", round), ("notes/deep/b.md", round) }))
        {
            site[path] = $"# {path} {round}";
            await Eventually.Holds(() => Assert.Contains(site.App.Current.Model.Pages, page => page.Title == $"{path} {round}"));
        }
    }

    [Fact]
    public async Task A_mistake_shows_as_the_build_would_report_it_until_it_is_mended()
    {
        using var site = new TestSite { ["content/a.md"] = "---\nrating: 1\n---\n", ["P.cs"] = "[FrontMatter(\"*\")] record P(int Rating);" };
        await using var served = await site.Serve();
        site["content/a.md"] = "---\nrating: <many>\n---\n";
        await Eventually.Holds(async () => Assert.Contains("<mark>&lt;many&gt;</mark>", await served.Text("/a.html")));
        var expected = Assert.Single(site.Compile());
        await Eventually.Holds(() => Assert.Contains(expected, served.Output));

        (site["content/a.md"], site["templates/page.html"]) = ("---\nrating: 2\n---\n", "{{ if }}");
        await Eventually.Holds(async () => Assert.Contains("templates/page.html(1,7): TEN020", await served.Text("/a.html")));
        site.Delete("templates");
        await Eventually.Holds(async () => Assert.DoesNotContain("ten-overlay", await served.Text("/a.html")));
    }

    [Fact]
    public async Task A_mistake_in_a_template_is_printed_once()
    {
        using var site = new TestSite { ["content/a.md"] = "", ["content/b.md"] = "" };
        await using var served = await site.Serve();
        site["templates/page.html"] = "{{ page.titel }}";
        await Eventually.Holds(() => Assert.Contains("TEN022", served.Output));
        Assert.All([await served.Text("/a.html"), await served.Text("/b.html")], page => Assert.Contains("TEN022", page));
        Assert.Single(served.Output.Split('\n'), line => line.Contains("page.html(1,9)", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_request_during_a_save_gets_the_old_page_or_the_new()
    {
        using var site = new TestSite { ["content/a.md"] = "Version 0" };
        await using var served = await site.Serve();
        var saving = Task.Run(async () =>
        {
            for (var i = 1; i <= 30; i++, await Task.Delay(15))
            {
                if (i % 3 == 0) File.Move(site.PathOf("content/a.md"), site.PathOf("content/a.md~"), overwrite: true);
                site[i % 3 == 1 ? "content/a.md.tmp" : "content/a.md"] = $"Version {i}";
                if (i % 3 == 1) Disk.HeldFiles.Retry(() => File.Move(site.PathOf("content/a.md.tmp"), site.PathOf("content/a.md"), overwrite: true));
            }
        });
        while (!saving.IsCompleted) Assert.Matches(@"Version \d+", await served.Text("/a.html"));
        await saving;
        await Eventually.Holds(async () => Assert.Contains("Version 30", await served.Text("/a.html")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_page_that_was_read_in_the_middle_of_its_save_is_read_again(bool isEmptied)
    {
        using var site = new TestSite { ["content/a.md"] = "# Old" };
        var known = site.App.Table.Sources;
        if (isEmptied) site["content/a.md"] = "";
        else site.Delete("content/a.md");
        var sources = HalfSaves.ReadAround(known, site.App.Layout, changed: [], () =>
        {
            var read = site.App.Reader.Scan(known);
            site["content/a.md"] = "# New";
            return read;
        });
        Assert.Equal("New", Assert.Single(sources.Documents).LeadingHeading);
    }

    [Fact]
    public async Task A_checkout_of_hundreds_of_files_ends_in_the_right_state()
    {
        using var site = new TestSite { ["content/a.md"] = "" };
        await using var served = await site.Serve();
        site.Delete("content");
        for (var i = 0; i < 300; i++) site[$"content/s{i % 20}/p{i}.md"] = $"Page {i}";
        var fresh = Fresh(site.App);
        await Eventually.Holds(() => Assert.Equal(fresh, Describe(site.App.Current)));
    }

    [Fact]
    public async Task After_lost_events_every_file_is_read_whatever_its_stamp()
    {
        using var site = new TestSite { ["content/a.md"] = "# One" };
        var live = new LiveSite(site.App.Current, site.App.Reader, onSwap: _ => { });
        var stamp = File.GetLastWriteTimeUtc(site.PathOf("content/a.md"));
        site["content/a.md"] = "# Two";
        File.SetLastWriteTimeUtc(site.PathOf("content/a.md"), stamp);

        using var watcher = new SiteWatcher(site.App.Reader, () => site.App.Table, new(TextWriter.Null, TextWriter.Null));
        watcher.Notify(null);
        live.Apply(await watcher.NextAsync(default));
        Assert.Equal("Two", live.Current.Snapshot.Model.Pages[0].Title);
    }

    [Fact]
    public async Task After_random_edits_renames_and_deletions_the_live_site_equals_a_fresh_load()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/'", ["content/a.md"] = "" };
        await using var served = await site.Serve();
        var steps = Gen.Select(Gen.Int[0, 6], Gen.OneOf(Paths), Gen.OneOf(Paths), Gen.OneOf(Texts)).Array[1, 4];
        var random = new PCG(1, 10);
        for (var round = 0; round < 40; round++)
        {
            foreach (var (action, path, other, text) in steps.Generate(random, null, out _))
            {
                if (action <= 2 || !site.Has(path)) site[path] = text;
                else if (action == 3) site.Delete(path);
                else if (action == 4) site["site.toml"] = text.Length % 2 == 0 ? "urls = 'pretty'" : "markdown.wikilinks = true";
                else if (action == 5 && site.Has("content/d") && !site.Has("content/z")) Directory.Move(site.PathOf("content/d"), site.PathOf("content/z"));
                else if (Directory.Exists(Path.GetDirectoryName(site.PathOf(other)))) File.Move(site.PathOf(path), site.PathOf(other), overwrite: true);
            }
            var fresh = Fresh(site.App);
            await Eventually.Holds(() => Assert.Equal(fresh, Describe(site.App.Current)));
        }
    }
}
