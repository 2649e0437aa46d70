namespace Ten.Tests.Site;

public class LlmsTests
{
    private static TestSite Site(string page) => new()
    {
        ["site.toml"] = "title = 'Tea'\nbase_url = 'https://example.org/x/'\nllms.enabled = true\nmarkdown.obsidian = true",
        ["content/a.md"] = page,
        ["content/docs/b.md"] = "---\ntitle: 'Pots [big]'\ndescription: All pots.\n---\n## Lid\n",
        ["content/docs/pot (1).svg"] = "<svg/>",
    };

    [Fact]
    public async Task The_list_has_each_listed_page_under_its_section()
    {
        using var site = Site("[List](/llms.txt)");
        site["content/docs/_index.md"] = "# Manual";
        site["content/_soon.md"] = "Secret";
        site["content/quiet.md"] = "---\nunlisted: true\n---\n";
        site["content/moved.md"] = "---\nredirect_to: a.md\n---\n";

        Assert.Equal("""
            # Tea

            ## Tea

            - [a](https://example.org/x/a.html.md)

            ## Manual

            - [Manual](https://example.org/x/docs/index.html.md)
            - [Pots \[big\]](https://example.org/x/docs/b.html.md): All pots.

            """, await site.Exported("llms.txt"));
        await site.Export("--drafts");
        Assert.Equal(["a.html.md", "docs/b.html.md", "docs/index.html.md"], site.Output().Where(path => Path.GetExtension(path) == ".md"));

        await using var served = await site.Serve();
        using var response = await served.Client.GetAsync("/x/docs/b.html.md");
        Assert.Equal("text/markdown; charset=utf-8", response.Content.Headers.ContentType?.ToString());
    }

    [Theory]
    [InlineData("[b](docs/b.md#lid \"T\") `[c](c.md)` $x$ www.example.com", "[b](@docs/b.html#lid \"T\") `[c](c.md)` $x$ www.example.com")]
    [InlineData("![pot](<docs/pot (1).svg>) [up](#top)", "![pot](@docs/pot%20%281%29.svg) [up](@a.html#top)")]
    [InlineData("[b][r] [r]\n\n[r]: docs/b.md", "[b][r] [r]\n\n[r]: @docs/b.html")]
    [InlineData("[[b#Lid|lids]] %%secret%%\n%%\nsecret\n%%\nEnd", "[lids](@docs/b.html#lid) \nEnd")]
    [InlineData("> <div><a href='docs/b.md'>b</a></div>\n\nA <a href=docs/b.md>b</a>", "> <div><a href='@docs/b.html'>b</a></div>\n\nA <a href=@docs/b.html>b</a>")]
    [InlineData("- {{< include file=\"/Tea.txt\" lang=\"cs\" >}}", "- ````cs\n  brew(```);\n  ````")]
    [InlineData("{{< include file=\"docs/part_.md\" as=\"markdown\" >}}", "*See* [b](@docs/b.html).")]
    [InlineData("{{< tabs >}}\n{{< tab title=\"Hot\" >}}\n*Boil*\n{{< /tab >}}\n{{< /tabs >}}", "**Hot**\n\n*Boil*")]
    [InlineData("{{< youtube id=\"abc\" title=\"Pour\" >}}", "[Pour](https://www.youtube.com/watch?v=abc)")]
    [InlineData("{{< box >}}[b](docs/b.md){{< /box >}} {{</* box */>}}", "<q><a href=\"@\">a</a>[b](@docs/b.html)</q> {{< box >}}")]
    [InlineData("{{< hide >}}\n[secret](docs/b.md)\n{{< /hide >}}", "Hidden")]
    public async Task A_copy_is_the_source_with_all_resolved(string source, string expected)
    {
        using var site = Site(source);
        (site["Tea.txt"], site["content/docs/part_.md"]) = ("brew(```);\n", "*See* [b](b.md).\n");
        site["templates/shortcodes/box.html"] = "<q><a href=\"{{ get_url '/' }}\">{{ page.title }}</a>{{ content }}</q>";
        site["S.cs"] = "static class S { [Shortcode] static string Hide(Html content) => \"Hidden\"; }";
        site["site.toml"] += "\ndiagnostics.TEN017 = 'none'";
        Assert.Equal($"# a\n\n{expected.Replace("@", "https://example.org/x/")}\n", await site.Exported("a.html.md"));
    }

    [Fact]
    public async Task A_copy_follows_an_edit_of_what_it_embeds()
    {
        using var site = Site("![[b]]");
        await site.Export();
        site["content/docs/b.md"] += "\nFits well.";
        Assert.Contains("Fits well.", await site.Exported("a.html.md"));
    }

    [Fact]
    public async Task Included_footnotes_keep_apart_from_those_of_the_page()
    {
        using var site = Site("A[^1]\n\n{{< include file=\"part_.md\" as=\"markdown\" >}}\n\n[^1]: Own");
        site["content/part_.md"] = "B[^1] `[^1]`\n\n[^1]: Other";
        Assert.Equal("# a\n\nA[^1]\n\nB[^1-part] `[^1]`\n\n[^1-part]: Other\n\n[^1]: Own\n", await site.Exported("a.html.md"));
    }
}
