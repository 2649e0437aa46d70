using System.Globalization;
using System.Text.RegularExpressions;

namespace Ten.Tests.Export;

public class IncrementalExportTests
{
    private static readonly string[] Pages = ["a.md", "b.md", "blog/2024-01-01-c.md", "blog/2024-02-01-d.md", "blog/_index.md", "docs/e.md", "docs/f.md", "g.html"];

    private static readonly string[] FrontMatters =
        ["", "", "", "---\ntags: [tea]\n---\n", "---\ntitle: Other\nweight: 2\n---\n", "---\ndraft: true\n---\n", "---\nlayout: log\n---\n"];

    private static readonly string[] Bodies =
    [
        "Text", "Other text\n\n<!-- more -->\n\nRest", "# Title\n\n## Part", "## Part\n\n[a](/a.html) [b](/b.html#part)", "[[b#Part]]", "![](/pot.svg)",
        "{{< include file=\"/code.txt\" >}}", "{{< show page=\"/b.html\" >}}", "{{< tabs >}}\n{{< tab title=\"T\" >}}\nIn\n{{< /tab >}}\n{{< /tabs >}}",
        string.Concat(Enumerable.Repeat("word ", 500)),
    ];

    private static readonly Dictionary<string, string[]> OtherFiles = new()
    {
        ["site.toml"] = ["", "base_url = 'https://example.org/x/'", "markdown.wikilinks = true", "search.enabled = true", "urls = 'pretty'"],
        ["templates/partials/footer.html"] = ["{{ site.data.teas.size }}", "{{ for p in site.pages }}{{ p.word_count }} {{ p.backlinks.size }}{{ end }}", "x"],
        ["templates/section/default.html"] = ["{{ for p in section.pages }}{{ p.summary }}{{ end }}", "{{ content }}"],
        ["templates/assets/own.css"] = ["p {}", "b {}"],
        ["content/all.json.scriban"] = ["{{ site.pages | array.map 'content' | json }}", "{{ site.data.teas[0].name }}"],
        ["content/pot.svg"] = ["<svg/>", "<svg></svg>"],
        ["data/teas.csv"] = ["name\nSencha", "name\nAssam\nOolong"],
        ["code.txt"] = ["one", "two"],
    };

    private static TestSite Site()
    {
        var site = new TestSite { ["content/a.md"] = "A", ["content/b.md"] = "B", ["content/c.md"] = "C" };
        site["templates/section/default.html"] = "{{ content }}";
        return site;
    }

    private static async Task<int> Rendered(TestSite site) =>
        int.Parse(Regex.Match(await site.Export(), @"Rendered (\d+)").Groups[1].Value, CultureInfo.InvariantCulture);

    [Fact]
    public async Task An_edit_to_a_body_renders_only_the_routes_that_read_it()
    {
        using var site = Site();
        site["templates/homepage.html"] = "{{ (get_page '/b.html').content }}";
        Assert.True(await Rendered(site) > 4);
        Assert.Equal(0, await Rendered(site));

        site["content/a.md"] = "## A heading\n\nAnd more words";
        Assert.Equal(1, await Rendered(site));

        site["content/b.md"] = "Shown on the home page too";
        Assert.Equal(2, await Rendered(site));
        Assert.Contains("home page too", site["build/index.html"]);

        site["content/a.md"] = "A new backlink for [c](c.md)";
        Assert.Equal(2, await Rendered(site));
        Assert.Contains("Linked from", site["build/c.html"]);
    }

    [Fact]
    public async Task A_route_that_ran_the_sites_code_is_always_rendered()
    {
        using var site = Site();
        site["Count.cs"] = "static class Count { static int _n; [Output(\"/n.txt\")] static string N() => $\"{++_n}\"; }";
        await site.Export();
        Assert.Equal(1, await Rendered(site));
        Assert.Equal("2", site["build/n.txt"]);
    }

    [Fact]
    public async Task Changed_output_and_a_damaged_memory_are_repaired()
    {
        using var site = Site();
        var right = await site.Exported("a.html");
        var stamp = File.GetLastWriteTimeUtc(site.PathOf("build/a.html"));
        site["build/a.html"] = right.Replace("<p>A", "<p>Z");
        File.SetLastWriteTimeUtc(site.PathOf("build/a.html"), stamp);
        site.Delete("build/b.html");
        Assert.Equal(2, await Rendered(site));
        Assert.Equal(right, site["build/a.html"]);

        var memory = "obj/ten/cache/" + site.Files("obj/ten/cache").Single(name => name.StartsWith("export", StringComparison.Ordinal));
        site.Write(memory, File.ReadAllBytes(site.PathOf(memory))[..^20]);
        Assert.True(await Rendered(site) > 4);
    }

    [Fact]
    public async Task A_kept_page_still_has_its_links_checked()
    {
        using var site = Site();
        (site["templates/homepage.html"], site["content/a.md"]) = ("<a href=\"/a.html#part\"></a><a href=\"/b.html#ten-main\"></a>", "## Part");
        await site.Export();
        await site.Export();

        site["content/a.md"] = "## Other";
        (await site.Run("export")).Lines.Are("templates/homepage.html(1,10): error TEN002", "error:");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task After_any_change_an_export_equals_a_clean_one(int seed)
    {
        var random = new Random(seed + int.Parse(Environment.GetEnvironmentVariable("TEN_FUZZ_SEED") ?? "0", CultureInfo.InvariantCulture));
        using var site = new TestSite { ["content/index.md"] = "", ["templates/shortcodes/show.html"] = "{{ (get_page args.page)?.headings?.size }}" };
        foreach (var path in OtherFiles.Keys) Change(site, path, random);
        site.Compile();

        var exported = 0;
        for (var step = 0; step < 50 * int.Parse(Environment.GetEnvironmentVariable("TEN_FUZZ") ?? "1", CultureInfo.InvariantCulture); step++)
        {
            ChangeAnything(site, random);
            site.Delete("clean");
            var (again, clean) = (await site.Run("export"), await site.Run("export", "--no-cache", "--output", site.PathOf("clean")));

            Assert.Equal(clean.Lines[..^1], again.Lines[..^1]);
            Assert.Equal(clean.Code, again.Code);
            if (clean.Code != 0) continue;
            exported++;
            Assert.Equal(site.Files("clean"), site.Files("build"));
            Assert.All(site.Files("clean"), path => Assert.Equal(site["clean/" + path], site["build/" + path]));
        }
        Assert.True(exported > 20, $"Only {exported} steps had a site that exports.");
    }

    private static void ChangeAnything(TestSite site, Random random)
    {
        var (page, other) = ("content/" + Pick(Pages, random), "content/" + Pick(Pages, random));
        switch (random.Next(12))
        {
            case 0:
                site.Delete(site.Has(page) ? page : "clean");
                break;
            case 1 when site.Has(page) && Path.GetExtension(page) == Path.GetExtension(other):
                site[other] = site[page];
                if (page != other) site.Delete(page);
                break;
            case 2 or 3:
                Change(site, Pick([.. OtherFiles.Keys], random), random);
                break;
            case var kind:
                var frontMatter = site.Has(page) && kind > 4 ? Regex.Match(site[page], @"(?s)\A---.*?---\n").Value : Pick(FrontMatters, random);
                site[page] = frontMatter + Pick(page.EndsWith(".md", StringComparison.Ordinal) ? Bodies : Bodies[..2], random);
                break;
        }
    }

    private static void Change(TestSite site, string path, Random random)
    {
        const string lenient = "\n[diagnostics]\nTEN001 = 'warning'\nTEN002 = 'warning'\nTEN004 = 'warning'\nTEN021 = 'warning'";
        site[path] = Pick(OtherFiles[path], random) + (path == "site.toml" ? lenient : "");
    }

    private static string Pick(string[] choices, Random random) => choices[random.Next(choices.Length)];
}
