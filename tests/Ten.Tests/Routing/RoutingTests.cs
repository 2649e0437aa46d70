namespace Ten.Tests.Routing;

public class RoutingTests
{
    [Theory]
    [InlineData("a/b.md", "a/b.html", "a/b/index.html")]
    [InlineData("Green Tea.v2.markdown", "Green-Tea.v2.html", "Green-Tea.v2/index.html")]
    [InlineData("2024-03-01-x.md", "x.html", "x/index.html")]
    [InlineData("2024-03-01_x.md", "x.html", "x/index.html")]
    [InlineData("2024-03-01-x/index.md", "x/index.html", "x/index.html")]
    [InlineData("a/_index.md", "a/index.html", "a/index.html")]
    [InlineData("a/a.md", "a/index.html", "a/index.html")]
    [InlineData("pages/about/about.md", "about/index.html", "about/index.html")]
    [InlineData("pages/index.xml", "index.xml", "index.xml")]
    [InlineData("cafe\u0301.md", "caf\u00E9.html", "caf\u00E9/index.html")]
    [InlineData("x.html", "x.html", "x/index.html")]
    [InlineData("a/my pot.png", "a/my pot.png", "a/my pot.png")]
    public async Task A_file_has_a_flat_and_a_pretty_URL(string source, string flat, string pretty)
    {
        using var site = new TestSite { ["content/" + source] = "x", ["site.toml"] = "auto_index = false" };
        await site.Export("--force");
        Assert.Equal([flat], site.Output());
        site["site.toml"] += "\nurls = 'pretty'";
        await site.Export("--force");
        Assert.Equal([pretty], site.Output());
    }

    [Fact]
    public async Task Ignored_files_and_drafts_leave_no_trace()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/'\nignore = ['**/*.ko.md']", ["content/a.md"] = "A" };
        foreach (var path in new[] { "secret_.md", "secret_/a.md", ".secret.md", "secret.md~", "secret.md.swp", "secret.ko.md", "_secret.md", "_secret/a.png", "p/drafts/secret.md", "secret/pot.png" })
            site["content/" + path] = "secret";
        site["content/secret/index.md"] = "---\ndraft: true\ndate: 2024-01-01\ntags: [secret]\naliases: [/old-secret]\n---\n";
        await site.Export();
        Assert.Equal(["a.html", "atom.xml", "index.html", "rss.xml", "sitemap.xml"], site.Output());
        Assert.All(site.Files("build"), path => Assert.DoesNotContain("secret", site["build/" + path]));

        await site.Export("--show-drafts");
        Assert.Superset(new HashSet<string> { "secret.html", "secret/a.png", "p/drafts/secret.html", "secret/pot.png", "tags/secret/index.html" }, site.Output().ToHashSet());
    }

    [Fact]
    public async Task Slug_path_permalink_and_rewrite_move_a_page_with_its_assets()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "auto_index = false\n[[rewrite]]\nfrom = '^posts/\\d{4}/'\nto = 'posts/'",
            ["content/a/index.md"] = "---\nslug: moved\n---\n",
            ["content/a/img/x.png"] = "png",
            ["content/b.md"] = "+++\npath = '2020/01/02/b'\naliases = ['old', '/was/here.html']\n+++\n",
            ["content/c.md"] = "---\npermalink: /see.html\n---\n",
            ["content/blog/_index.md"] = "---\npermalink: /:year/:month/:slug/\n---\n",
            ["content/blog/2024-03-01-tea.md"] = "",
            ["content/posts/2023/film/film.md"] = "",
            ["content/posts/2023/film/y.png"] = "png",
        };
        await site.Export();
        Assert.Equal(
            ["2020/01/02/b/index.html", "2024/03/tea/index.html", "blog/index.html", "moved/img/x.png", "moved/index.html", "old/index.html", "posts/film/index.html", "posts/film/y.png", "see.html", "was/here.html"],
            site.Output());
        Assert.Contains("href=\"/2020/01/02/b/\"", site["build/old/index.html"]);
    }

    [Theory]
    [InlineData("content/one.md", "---\nslug: two\n---\n", "content/two.md")]
    [InlineData("content/a/index.md", "", "content/a/_index.md")]
    [InlineData("static/two.html", "", "content/two.md")]
    [InlineData("content/one.md", "---\naliases: [/two.html]\n---\n", "content/two.md")]
    [InlineData("content/one.md", "---\nslug: TWO\n---\n", "content/two.md")]
    [InlineData("static/a", "", "content/a/index.md")]
    public void Two_sources_for_one_file_are_both_named(string first, string text, string second)
    {
        using var site = new TestSite { [first] = text, [second] = "" };
        site.Compile().Are($"{(first.StartsWith("static", StringComparison.Ordinal) ? "" : "content/")} ... error TEN003 ... {first} ... {second}");
    }

    [Fact]
    public async Task A_file_of_the_sites_own_wins_over_a_generated_one()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org'", ["content/a/b.md"] = "", ["static/a/index.html"] = "mine", ["content/rss.xml"] = "<mine/>" };
        Assert.Equal("mine", await site.Exported("a/index.html"));
        Assert.Equal("<mine/>", site["build/rss.xml"]);
    }

    [Theory]
    [InlineData("content/Tags/b.md")]
    [InlineData("static/Tags/index.html")]
    public void A_generated_route_does_not_yield_to_one_in_another_case(string path)
    {
        using var site = new TestSite { ["content/a.md"] = "---\ntags: tea\n---\n", [path] = "" };
        site.Compile().Are($"{path}(1,1): error TEN003 ... '/Tags/' and '/tags/'");
    }

    [Fact]
    public async Task A_permalink_without_a_token_moves_only_its_own_page()
    {
        using var site = new TestSite { ["content/index.md"] = "---\npermalink: /\n---\n", ["content/d/index.md"] = "---\npermalink: /docs/\n---\n", ["content/a.md"] = "", ["content/d/b.md"] = "" };
        await site.Export();
        Assert.Equal(["a.html", "d/b.html", "docs/index.html", "index.html"], site.Output());
    }

    [Fact]
    public async Task Underscores_mark_nothing_inside_a_raw_folder_but_still_do_above_it()
    {
        using var site = new TestSite { ["site.toml"] = "auto_index = false\nraw = ['**/api', '**/*.htm']" };
        foreach (var path in new[] { "api/_static/a.css", "api/__init__.html", "api/x_/drafts/b.md", "_soon/api/c.css", "_secret.htm", "d/_secret.htm" }) site["content/" + path] = "";
        await site.Export();
        Assert.Equal(["api/__init__.html", "api/_static/a.css", "api/x_/drafts/b.md"], site.Output());
    }

    [Fact]
    public async Task HTML_and_XML_files_are_templates_unless_raw_or_a_pages_asset()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "title = 'R & D'\nraw = ['raw.html']",
            ["templates/page.html"] = "<main>{{ content }}</main>",
            ["content/part.html"] = "---\ntitle: P\n---\n<b>{{ page.title }}</b>",
            ["content/whole.html"] = "---\ntitle: W\n---\n<!doctype html>{{ page.title }}",
            ["content/data.xml"] = "---\ntitle: X\n---\n<?xml version=\"1.0\"?><t>{{ config.title }}</t>",
            ["content/raw.html"] = "{{ vue }}",
            ["content/a/index.md"] = "",
            ["content/a/demo.html"] = "{{ vue }}",
        };
        Assert.Equal("<main><b>P</b></main>", await site.Exported("part.html"));
        Assert.Equal("<!doctype html>W", site["build/whole.html"]);
        Assert.Equal("<?xml version=\"1.0\"?><t>R &amp; D</t>", site["build/data.xml"]);
        Assert.Equal(["{{ vue }}", "{{ vue }}"], [site["build/raw.html"], site["build/a/demo.html"]]);

        site["content/part.html"] = "---\ntitle: P\n---\n\n  {{ page.titel }}";
        site.Compile().Are("content/part.html(5,11): error TEN022");
    }

    [Theory]
    [InlineData("path: ../../out")]
    [InlineData("path: /a/%2e%2e/%2e%2e/out")]
    [InlineData("path: 'C:/out'")]
    [InlineData("path: .git/config.html")]
    [InlineData("slug: ..")]
    [InlineData("slug: a\\b")]
    [InlineData("aliases: [/../out.html]")]
    [InlineData("aliases: ['https://example.org/']")]
    [InlineData("permalink: /../:slug/")]
    public void No_authored_path_leaves_the_site(string line)
    {
        using var site = new TestSite { ["content/a.md"] = $"---\n{line}\n---\n" };
        site.Compile().Are("content/a.md(2, ... error TEN031");
    }

    [Fact]
    public void No_rewrite_leaves_the_site()
    {
        using var site = new TestSite { ["site.toml"] = "[[rewrite]]\nfrom = '^'\nto = '../'", ["content/a.md"] = "" };
        site.Compile().Are("site.toml(2,8): error TEN031");
    }

    [Fact]
    public async Task Routes_lists_URL_kind_and_source()
    {
        using var site = new TestSite { ["content/a.md"] = "---\naliases: [/old]\n---\n", ["static/x.txt"] = "" };
        var rows = (await site.Run("routes")).Lines.Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries))).ToHashSet();
        Assert.Superset(new HashSet<string> { "/ section (generated)", "/a.html page content/a.md", "/old/ alias content/a.md", "/x.txt static static/x.txt" }, rows);
    }
}
