using System.Globalization;
using System.Text.RegularExpressions;

namespace Ten.Tests.Export;

public class IncrementalExportTests
{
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
}
