using System.Text.RegularExpressions;

namespace Ten.Tests.Theme;

public class ThemeTests
{
    private const string Config = "title = 'Tea'\ndescription = 'All about tea'\nbase_url = 'https://example.org/sub/'";

    [Fact]
    public async Task A_copy_of_the_theme_compiles_and_exports_the_same_bytes()
    {
        using var site = SiteOfEveryKind();
        await site.Export("--output", "before");

        Assert.Equal(0, (await site.Run("theme")).Code);
        Assert.Contains("partials/head.html", site.Files("templates"));
        Assert.Empty(site.Compile());
        await site.Export("--output", "after");

        Assert.Equal(site.Files("before"), site.Files("after"));
        Assert.All(site.Files("before").Where(path => path != ".ten-manifest"),
            path => Assert.Equal(site["before/" + path], site["after/" + path]));
    }

    [Fact]
    public async Task Copying_the_theme_overwrites_nothing()
    {
        using var site = new TestSite { ["content/a.md"] = "# A", ["templates/page.html"] = "mine" };

        await site.Run("theme");

        Assert.Equal("mine", site["templates/page.html"]);
        Assert.True(site.Has("templates/base.html"));
    }

    [Fact]
    public async Task Pages_do_not_grow_with_the_site()
    {
        static async Task<int[]> LinkCounts(int size)
        {
            using var site = new TestSite { ["site.toml"] = "[nav]\nnested = true", ["content/docs/_index.md"] = "# Docs" };
            for (var i = 0; i < size; i++)
            {
                site[$"content/p{i:000}.md"] = $"---\nweight: {i}\ntags: tea\n---\n[a](docs/d000.md)";
                site[$"content/docs/d{i:000}.md"] = $"---\nweight: {i}\ntags: tea\n---\n";
                site[$"content/s{i:000}/_index.md"] = "# Section";
                site[$"content/s{i:000}/post.md"] = "---\ndate: 2024-03-01\n---\n";
            }
            await site.Export();
            string[] pages = ["index.html", "p000.html", "docs/d000.html", "s000/post.html", "404.html"];
            // The number of page links is bounded too, but by more pages than a quick test has.
            return [.. pages.Select(path => Regex.Count(Regex.Replace(site["build/" + path], "<nav class=\"pagination\".*?</nav>", ""), "<a "))];
        }

        Assert.Equal(await LinkCounts(60), await LinkCounts(120));
    }

    [Fact]
    public async Task A_header_with_too_many_pages_keeps_those_that_are_not_posts()
    {
        using var site = new TestSite { ["content/about.md"] = "# About" };
        for (var day = 10; day < 20; day++) site[$"content/2024-03-{day}-post{day}.md"] = "Text";

        var header = (await site.Exported("about.html")).Between("<header class=\"site-header\">", "</header>");

        Assert.Contains("<a href=\"/about.html\" aria-current=\"page\">About</a>", header);
        Assert.DoesNotContain("post", header);
    }

    [Theory]
    [InlineData("list", "class=\"page-list\"", false, false)]
    [InlineData("log", "class=\"log-entry\"", true, false)]
    [InlineData("grid", "class=\"cards\"", false, true)]
    public async Task A_section_is_shown_in_its_layout(string layout, string mark, bool showsText, bool showsThumbnail)
    {
        using var site = new TestSite
        {
            ["content/s/_index.md"] = $"---\nlayout: {layout}\n---\n",
            ["content/s/a.md"] = "---\ntitle: Assam\nthumbnail_url: a.png\n---\nMalty.",
            ["content/s/a.png"] = "png",
        };

        var html = await site.Exported("s/index.html");

        Assert.Contains(mark, html);
        Assert.Contains("<a href=\"/s/a.html\">Assam</a>", html);
        Assert.Equal((showsText, showsThumbnail), (html.Contains("Malty."), html.Contains("<img src=\"/s/a.png\"")));
    }

    [Fact]
    public async Task The_home_page_lists_pinned_pages_then_sections_then_the_latest_posts_then_pages()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "# Plain",
            ["content/z.md"] = "---\ntitle: First\npinned: true\n---\n",
            ["content/blog/_index.md"] = "# Journal",
            ["content/blog/2024-03-01-x.md"] = "# Fresh",
        };

        var main = (await site.Exported("index.html")).Between("<main", "</main>");

        Assert.Equal(["First", "Journal", "Fresh", "Plain"], Regex.Matches(main, @">(\w+)</a>").Select(link => link.Groups[1].Value));
    }

    [Fact]
    public async Task The_home_page_has_no_empty_card_and_nothing_twice()
    {
        using var site = new TestSite
        {
            ["content/pinned.md"] = "---\npinned: true\ndate: 2024-05-01\n---\n",
            ["content/about.md"] = "---\nweight: 1\ndate: 2024-04-01\n---\n",
            ["content/blog/2024-03-01-x.md"] = "",
            ["content/empty/_index.md"] = "",
        };

        var main = (await site.Exported("index.html")).MainPart();

        Assert.Equal(["/pinned.html", "/blog/", "/blog/x.html", "/about.html"], main.Links());
        Assert.Contains(">blog</a><p>1 page</p>", main);
    }

    [Fact]
    public async Task The_head_describes_the_page_to_search_engines_and_feed_readers()
    {
        using var site = SiteOfEveryKind();

        var head = (await site.Exported("blog/a.html")).Between("<head>", "</head>");

        Assert.Contains("<title>Milk &amp; sugar · Tea</title>", head);
        Assert.Contains("<meta name=\"description\" content=\"Which first?\">", head);
        Assert.Contains("<link rel=\"canonical\" href=\"https://example.org/sub/blog/a.html\">", head);
        Assert.Contains("<meta property=\"og:title\" content=\"Milk &amp; sugar\">", head);
        Assert.Contains("<meta property=\"og:image\" content=\"https://example.org/sub/blog/a.png\">", head);
        Assert.Contains("type=\"application/atom+xml\" title=\"Tea\" href=\"/sub/atom.xml\"", head);
        Assert.Contains("type=\"application/rss+xml\" title=\"Blog\" href=\"/sub/blog/rss.xml\"", head);
        Assert.DoesNotContain("noindex", head);
        Assert.Contains("href=\"https://example.org/sub/blog/page/2/\"", site["build/blog/page/2/index.html"]);
        Assert.All(["build/quiet.html", "build/404.html"],
            path => Assert.Contains("<meta name=\"robots\" content=\"noindex\">", site[path]));
    }

    [Fact]
    public async Task One_Markdown_file_is_a_whole_site_that_asks_for_nothing_missing()
    {
        using var site = new TestSite { ["content/index.md"] = "# Hello\n\nText." };

        var html = await site.Exported("index.html");

        Assert.Contains("<title>Hello</title>", html);
        Assert.Equal("<h1 id=\"hello\">Hello</h1>", Assert.Single(Regex.Matches(html, "<h1.*</h1>")).Value);
        Assert.Contains("<link rel=\"icon\" href=\"data:,\">", html);
        Assert.DoesNotMatch("site-header|site-footer|canonical|<script", html);
    }

    [Fact]
    public async Task A_stylesheet_of_the_sites_own_is_linked_after_the_themes()
    {
        using var site = new TestSite { ["content/a.md"] = "# A", ["templates/assets/a.css"] = ":root { --ten-accent: teal; }" };

        var sheets = Regex.Matches(await site.Exported("a.html"), "rel=\"stylesheet\" href=\"(.*?)\"").Select(link => link.Groups[1].Value);

        Assert.Equal(["/ten/code.css", "/ten/theme.css", "/ten/a.css"], sheets);
        Assert.Contains("teal", site["build/ten/a.css"]);
    }

    [Fact]
    public async Task Slots_add_to_the_head_and_replace_the_header_and_footer()
    {
        using var site = new TestSite
        {
            ["site.toml"] = Config,
            ["content/a.md"] = "# A",
            ["templates/base.html"] = """
                {{ extends "base" }}{{ capture head }}<meta name="mine">{{ end }}
                {{ capture header }}<header>Top</header>{{ end }}{{ capture footer }}<footer>Bottom</footer>{{ end }}{{ content }}
                """,
        };

        var html = await site.Exported("a.html");

        Assert.Matches("(?s)theme.css.*<meta name=\"mine\">.*</head>.*<header>Top</header>.*<h1.*<footer>Bottom</footer>", html);
        Assert.DoesNotMatch("site-header|site-footer", html);
    }

    [Theory]
    [InlineData("base.html", "<!doctype html><p>Mine</p><main>{{ content }}</main>")]
    [InlineData("partials/footer.html", "<p>Mine</p>")]
    public async Task One_overridden_file_reaches_every_page_and_keeps_the_rest(string path, string text)
    {
        using var site = SiteOfEveryKind();
        site["templates/" + path] = text;

        await site.Export();

        Assert.All(site.Files("build").Where(file => file.EndsWith(".html", StringComparison.Ordinal)), file =>
        {
            Assert.Contains("<p>Mine</p>", site["build/" + file]);
            Assert.Contains("<h1", site["build/" + file]);
        });
    }

    [Fact]
    public async Task Front_matter_hides_the_header_and_shows_the_contents()
    {
        using var site = new TestSite { ["content/a.md"] = "---\ntitle: A\ndate: 2024-03-01\nshowHeader: false\ntoc: true\n---\n## Water", ["content/b.md"] = "## Water" };

        var html = await site.Exported("a.html");

        Assert.DoesNotMatch("<h1|March", html);
        Assert.Contains("<a href=\"#water\">Water</a>", html);
        Assert.DoesNotContain("class=\"toc\"", site["build/b.html"]);
    }

    [Fact]
    public async Task Pages_lead_to_their_neighbours_and_a_manual_has_a_sidebar()
    {
        using var site = SiteOfEveryKind();

        Assert.Contains("<a rel=\"prev\" href=\"/sub/blog/b.html\"><small>Newer</small>", await site.Exported("blog/a.html"));
        Assert.Contains("/sub/blog/b.html", site["build/blog/a.html"].Between("Linked from", "</nav>"));
        Assert.DoesNotContain("class=\"sidebar\"", site["build/blog/a.html"]);
        Assert.Contains("<a href=\"/sub/docs/deep/b.html\" aria-current=\"page\">",
            site["build/docs/deep/b.html"].Between("class=\"sidebar\"", "</nav>"));
    }

    [Fact]
    public async Task A_page_shows_its_terms_in_every_taxonomy()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "taxonomies = ['tags', 'series']",
            ["content/a.md"] = "---\ntags: milk\nseries: Basics\n---\n"
        };

        Assert.Matches("(?s)href=\"/tags/milk/\">milk<.*href=\"/series/basics/\">Basics<", await site.Exported("a.html"));
    }

    [Fact]
    public async Task Nested_navigation_shows_the_open_section_in_a_second_row()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[nav]\nnested = true",
            ["content/shop/_index.md"] = "# Shop",
            ["content/shop/pots.md"] = "# Pots"
        };

        Assert.Contains("<a href=\"/shop/pots.html\">Pots</a>",
            (await site.Exported("shop/index.html")).Between("class=\"subnav\"", "</nav>"));
        Assert.DoesNotContain("subnav", site["build/index.html"]);
    }

    [Theory]
    [InlineData("en", "ltr")]
    [InlineData("ar-EG", "rtl")]
    [InlineData("az-Arab", "rtl")]
    [InlineData("ug-Latn", "ltr")]
    public async Task The_language_sets_the_direction(string language, string direction)
    {
        using var site = new TestSite { ["site.toml"] = $"language = '{language}'", ["content/a.md"] = "# A" };

        Assert.Contains($"<html lang=\"{language}\" dir=\"{direction}\">", await site.Exported("a.html"));
    }

    private static TestSite SiteOfEveryKind() => new()
    {
        ["site.toml"] = Config,
        ["content/index.md"] = "# Tea",
        ["content/quiet.md"] = "---\nunlisted: true\n---\n",
        ["content/blog/_index.md"] = "---\ntitle: Blog\npaginate: 1\ngenerate_feeds: true\n---\n",
        ["content/blog/2024-03-01-a.md"] = "---\ntitle: Milk & sugar\ndescription: Which first?\ntags: milk\nthumbnail_url: a.png\n---\n",
        ["content/blog/2024-03-02-b.md"] = "---\ntags: milk\n---\n[a](2024-03-01-a.md) {{< figure src=\"a.png\" alt=\"A cup\" >}}",
        ["content/blog/a.png"] = "png",
        ["content/docs/a.md"] = "---\nweight: 1\ntoc: true\n---\n## Water",
        ["content/docs/deep/b.md"] = "# B",
        ["content/notes/_index.md"] = "---\nlayout: log\n---\n",
        ["content/notes/a.md"] = "# Note",
        ["content/projects/a.md"] = "# Timer",
    };
}
