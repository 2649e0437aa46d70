namespace Ten.Tests.Site;

public class LinkTests
{
    private static TestSite Site(string text, string config = "") => new()
    {
        ["site.toml"] = "urls = 'pretty'\n" + config,
        ["templates/content/default.html"] = "{{ content }}",
        ["content/about.md"] = "---\naliases: [/old]\n---\n# About\n\n## Team\n\n## Чай\n\n## Чай\n\n## Own {#mine}\n\n<a name=\"raw\"></a>[^n]\n\n[^n]: Note",
        ["content/guide/green tea.md"] = "## Brewing time",
        ["content/guide/Pot.png"] = "png",
        ["content/_soon.md"] = "",
        ["static/logo.svg"] = "svg",
        ["content/guide/a.md"] = text,
    };

    [Theory]
    [InlineData("../about.md?x=1#team", "/about/?x=1#team")]
    [InlineData("../about", "/about/")]
    [InlineData("../about.html", "/about/")]
    [InlineData("about.md", "/about/")]
    [InlineData("@/about.md#about", "/about/#about")]
    [InlineData("/about.md#mine", "/about/#mine")]
    [InlineData("/about/index.html#raw", "/about/#raw")]
    [InlineData("/about/#fn:1", "/about/#fn:1")]
    [InlineData("/about/#чай-1", "/about/#%D1%87%D0%B0%D0%B9-1")]
    [InlineData("/old/#team", "/about/#team")]
    [InlineData("green%20tea.md", "/guide/green-tea/")]
    [InlineData("<green tea.md>", "/guide/green-tea/")]
    [InlineData("../green-tea/", "/guide/green-tea/")]
    [InlineData("./", "/guide/")]
    [InlineData("Pot.png", "/guide/Pot.png")]
    [InlineData("/logo.svg#icon", "/logo.svg#icon")]
    [InlineData("#top", "#top")]
    [InlineData("https://example.org/x.md", "https://example.org/x.md")]
    [InlineData("mailto:a@example.org", "mailto:a@example.org")]
    public async Task A_link_is_written_as_its_targets_URL(string typed, string written)
    {
        using var site = Site($"[x]({typed})");
        Assert.Equal($"<p><a href=\"{written}\">x</a></p>\n", await site.Exported("guide/a/index.html"));
    }

    [Theory]
    [InlineData("See [x](../abuot.md).", "(1,5): error TEN001 ... Did you mean '../about.md'?")]
    [InlineData("![x](pot.png)", "(1,1): error TEN001 ... 'Pot.png' ... case")]
    [InlineData("[x](/about/#teem)", "(1,1): error TEN002 ... Did you mean '#team'?")]
    [InlineData("[x](#what-s-next-crab)\n## What's next 🦀", "(1,1): error TEN002 ... Did you mean '#whats-next-'?")]
    [InlineData("[x](#gone)", "(1,1): error TEN002")]
    [InlineData("[x](../_soon.md)", "(1,1): error TEN004")]
    [InlineData("[x](/guide)", "(1,1): warning TEN005 ... '/guide/'")]
    [InlineData("[x](www.example.org)", "(1,1): error TEN001 ... https://www.example.org")]
    [InlineData("[x](example.org/a#b)", "(1,1): error TEN001 ... 'https://example.org/a'")]
    [InlineData("![x](../../static/logo.svg)", "(1,1): error TEN001 ... Did you mean '/logo.svg'?")]
    [InlineData("[x](/rss.xml)", "(1,1): error TEN001 ... base_url")]
    [InlineData("a [x][r]\n\n[r]: gone.md", "(1,3): error TEN001")]
    [InlineData("---\ntitle: T\n---\n> - a\n>   🍵 [x](gone.md)", "(5,8): error TEN001")]
    [InlineData("| h |\n|---|\n| a \\| [x](gone.md) |", "(3,8): error TEN001")]
    [InlineData("![x](../about.md)", "(1,1): error TEN001 ... is the page '/about/'")]
    [InlineData("<img srcset='Pot.png 1x, gone.png 2x'>", "(1,1): error TEN001 ... 'gone.png'")]
    [InlineData("a <object data=gone.svg>", "(1,3): error TEN001")]
    [InlineData("a <img src=gone.png>", "(1,3): error TEN001")]
    [InlineData("> <div>\n>   <a\n>   href='gone'>x</a></div>", "(2,5): error TEN001")]
    [InlineData("a[^1]\n\n[^1]: b [x](gone.md)", "(3,9): error TEN001")]
    [InlineData("{{< details >}}\n[x](gone.md)\n{{< /details >}}", "(2,1): error TEN001")]
    [InlineData("{{< figure src=\"gone.png\" >}}", "(1,17): error TEN001")]
    [InlineData("---\nthumbnail_url: gone.png\n---\n", "(2,16): error TEN001")]
    public void A_broken_link_is_reported_where_it_starts(string text, string expected)
    {
        using var site = Site(text);
        site.Compile().Are("content/guide/a.md" + expected);
    }

    [Fact]
    public void What_only_looks_like_a_link_is_left_alone()
    {
        using var site = Site("`[x](gone)`\n\n    [x](gone)\n\n<!-- <a href=\"gone\"> -->\n\n<script>'<a href=\"gone\">'</script>\n\n[x](/api/v1) [[gone]] \\[x](gone)", "[links]\nignore = ['/api/**']");
        site.Compile().Are();
    }

    [Fact]
    public async Task A_lowered_link_is_written_as_typed_and_a_draft_only_warns()
    {
        using var site = Site("[x](gone.md) [y](#gone)", "[diagnostics]\nTEN001 = 'warning'\nTEN002 = 'none'");
        site["content/_soon.md"] = "[x](_soon.md)\n\n---\n{{< nope >}}";
        site.Compile().Are("content/_soon.md(4,1): warning TEN021", "content/guide/a.md(1,1): warning TEN001");
        Assert.Contains("<a href=\"gone.md\">x</a> <a href=\"#gone\">y</a>", await site.Exported("guide/a/index.html"));
    }

    [Fact]
    public async Task The_base_path_is_put_before_each_link_once()
    {
        using var site = Site("[a](/about/) [b](/shop/about/) <img src=\"Pot.png\">", "base_url = 'https://example.org/shop/'");
        Assert.Equal("<p><a href=\"/shop/about/\">a</a> <a href=\"/shop/about/\">b</a> <img src=\"/shop/guide/Pot.png\"></p>\n", await site.Exported("guide/a/index.html"));
        await site.Export("--base-url", "/other");
        Assert.Contains("<a href=\"/other/about/\">a</a> <a href=\"/other/about/\">b</a>", site["build/guide/a/index.html"]);
    }

    [Fact]
    public async Task Each_URL_of_a_srcset_is_resolved_and_a_frame_may_show_a_page()
    {
        using var site = Site("<img srcset='Pot.png, data:image/png;base64,AA 2x,/logo.svg 900w'><iframe src=\"../about.md\"></iframe>", "base_url = '/shop/'");
        Assert.Contains("<img srcset='/shop/guide/Pot.png, data:image/png;base64,AA 2x,/shop/logo.svg 900w'><iframe src=\"/shop/about/\">", await site.Exported("guide/a/index.html"));
    }

    [Fact]
    public async Task A_wikilink_prefers_a_note_to_a_folder_and_names_a_heading_by_its_text()
    {
        using var site = Site("[[Oolong]] [[about#Own]]", "[markdown]\nwikilinks = true");
        (site["content/x/Oolong.md"], site["content/y/Oolong/roast.md"]) = ("", "");
        Assert.Equal("<p><a href=\"/x/Oolong/\">Oolong</a> <a href=\"/about/#mine\">about#Own</a></p>\n", await site.Exported("guide/a/index.html"));
    }

    [Fact]
    public async Task A_wikilink_finds_a_unique_name_anywhere()
    {
        using var site = Site("[[GREEN TEA#Brewing time|how]] [[About]] ![[pot.png|300]]", "[markdown]\nwikilinks = true");
        Assert.Equal("<p><a href=\"/guide/green-tea/#brewing-time\">how</a> <a href=\"/about/\">About</a> <img src=\"/guide/Pot.png\" width=\"300\" alt=\"pot\" /></p>\n",
            await site.Exported("guide/a/index.html"));

        (site["content/x/twin.md"], site["content/y/twin.md"], site["content/guide/a.md"]) = ("", "", "[[twin]] [[x/twin]] [[abuot]]");
        site.Compile().Are("content/guide/a.md(1,1): error TEN001 ... x/twin.md, y/twin.md", "content/guide/a.md(1,21): error TEN001 ... 'about'");
    }

    [Fact]
    public async Task Export_checks_the_links_that_templates_make()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "base_url = 'https://example.org/shop/'",
            ["templates/page.html"] = "<a href=\"/b.html\"></a>\n<a href=\"{{ page.url }}#gone\"></a><a id=\"here\" href=\"#here\"></a><img src=\"{{ prefix }}{{ page.slug }}.png\">",
            ["content/a.md"] = "",
            ["content/a.png"] = "",
            ["content/b.md"] = "",
        };
        var result = await site.Run("export");
        Assert.Equal(1, result.Code);
        result.Lines.Are("content/a.md(1,1): error TEN002", "content/b.md(1,1): error TEN001 ... ./b.png", "content/b.md(1,1): error TEN002",
            "templates/page.html(1,10): error TEN001 ... (and 1 more) ... base path", "error: The site has 4 errors");
        Assert.False(site.Has("build"));
    }
}
