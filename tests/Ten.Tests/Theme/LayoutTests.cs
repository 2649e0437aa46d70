using Ten.Tests.Search;

namespace Ten.Tests.Theme;

public class LayoutTests
{
    private const string Picture = "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"8\" height=\"8\"/>";

    private static string Page(string keys, string text = "") => $"---\n{keys.Replace("; ", "\n")}\n---\n{text}";

    [Fact]
    public async Task A_landing_page_is_its_text_and_nothing_else_even_in_a_manual()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "base_url = 'https://example.org/tea/'\nnav.manual = true",
            ["content/_index.md"] = Page("title: Front; layout: landing", """
                {{< hero title="Tea & <b>" image="pot.svg" >}}
                Hot *water*.

                {{< button link="start.md" icon="rocket" >}}
                Get started
                {{< /button >}}
                {{< /hero >}}

                {{< cards columns=3 >}}{{< card title="Fast" icon="zap" >}}One minute.{{< /card >}}{{< /cards >}}
                """),
            ["content/pot.svg"] = Picture,
            ["content/start.md"] = "",
            ["content/blog/2024-03-01-news.md"] = "",
        };
        var html = await site.Exported("index.html");

        Assert.Equal(["/tea/start.html"], html.MainPart().Links());
        Assert.Contains("<img src=\"/tea/pot.svg\" alt=\"\" loading=\"eager\"><div><h1>Tea &amp; &lt;b&gt;</h1>", html);
        Assert.Matches("<a class=\"ten-button\" href=\"/tea/start.html\"><svg [^>]*><path .*</svg><span>Get started</span></a>", html);
        Assert.Matches("(?s)data-columns=\"3\".*<div class=\"ten-card\"><svg class=\"ten-icon\"", html);
        Assert.DoesNotContain("Front", html.MainPart());
        Assert.DoesNotContain("class=\"sidebar\"", html);
        Assert.Contains("/tea/start.html", html.Header().Links());
        Assert.Contains("/tea/ten/theme.layouts.css", html);
    }

    [Theory]
    [InlineData("{{< card title=\"A\" icon=\"rockte\" >}}", "(1,26): error ... Did you mean 'rocket'?")]
    [InlineData("{{< button link=\"gone.md\" >}}Go{{< /button >}}", "(1, ... error TEN001")]
    [InlineData("{{< button link=\"\" >}}Go{{< /button >}}", "(1, ... error ... leads nowhere")]
    [InlineData("{{< hero title=\"A\" image=\"gone.png\" >}}", "(1, ... error TEN001")]
    [InlineData("{{< cards columns=9 >}}{{< card title=\"A\" >}}{{< /card >}}{{< /cards >}}", "(1, ... error ... from 1 to 4")]
    public void A_wrong_icon_link_or_count_is_an_error_at_its_place(string text, string error)
    {
        using var site = new TestSite { ["content/a.md"] = text };
        site.Compile().Are("content/a.md" + error);
    }

    [Fact]
    public async Task A_link_with_an_icon_is_in_the_header_and_a_dark_page_has_its_own_logo()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[theme]\nlogo = '/a.svg'\nlogo_dark = '/b.svg'\nlinks = [{ title = 'Post', url = 'https://example.org/', icon = 'mail' }]",
            ["content/a.md"] = "",
            ["static/a.svg"] = Picture,
            ["static/b.svg"] = Picture,
        };
        var header = (await site.Exported("a.html")).Header();
        Assert.Contains("<source srcset=\"/b.svg\" media=\"(prefers-color-scheme: dark)\"><img src=\"/a.svg\"", header);
        Assert.Contains("aria-label=\"Post\"><svg class=\"ten-icon\"", header);

        site["site.toml"] = site["site.toml"].Replace("b.svg", "c.png").Replace("'mail'", "'maill'");
        site.Compile().Order(StringComparer.Ordinal).Are("site.toml(3, ... TEN001", "site.toml(4, ... 'mail'");
    }

    [Fact]
    public async Task A_blog_lists_every_dated_page_beneath_it_with_picture_and_summary()
    {
        using var site = new TestSite
        {
            ["content/_index.md"] = Page("layout: blog; paginate: 2", "Notes on tea."),
            ["content/about.md"] = "",
            ["content/blog/2024-03-01-one.md"] = Page("description: The first."),
            ["content/blog/2024-03-02-two.md"] = Page("thumbnail_url: /pot.svg", "Bitter.\n\n<!-- more -->\n\nThe rest."),
            ["content/blog/_2024-03-04-draft.md"] = "",
            ["content/notes/deep/2024-03-03-three.md"] = "",
            ["static/pot.svg"] = Picture,
        };
        var (first, second) = ((await site.Exported("index.html")).MainPart(), site["build/page/2/index.html"].MainPart());

        Assert.Equal(["/notes/deep/three.html", "/blog/two.html"], first.Split("<nav")[0].Links());
        Assert.Matches("(?s)Notes on tea.*Bitter.*<img src=\"/pot.svg\".*rel=\"next\" href=\"/page/2/\"", first);
        Assert.DoesNotContain("The rest", first);
        Assert.Equal(["/blog/one.html"], second.Split("<nav")[0].Links());
        Assert.Contains("The first.", second);
        Assert.False(site.Has("build/page/3"));

        site["content/blog/2024-03-02-two.md"] = Page("thumbnail_url: /pot.svg", "Sweet.\n\n<!-- more -->\n\nThe rest.");
        Assert.Contains("Sweet.", await site.Exported("index.html"));
    }

    [Theory]
    [InlineData("blog")]
    [InlineData("landing")]
    public async Task A_sites_own_template_of_that_name_keeps_its_meaning(string name)
    {
        using var site = new TestSite
        {
            ["content/_index.md"] = Page($"layout: {name}"),
            ["content/about.md"] = "",
            ["content/blog/2024-03-01-one.md"] = "",
            [$"templates/{name}.html"] = "{{ for each in section.pages }}[{{ each.title }}]{{ end }}",
        };

        Assert.Equal("[about]", await site.Exported("index.html"));
        Assert.False(site.Has("build/ten/theme.layouts.css"));
    }

    [Theory]
    [InlineData("Text.", true)]
    [InlineData("![A pot](/pot.svg)", false)]
    [InlineData("{{< figure src=\"/pot.svg\" >}}", false)]
    public async Task A_post_shows_its_picture_once(string text, bool hasCover)
    {
        using var site = new TestSite
        {
            ["content/2024-03-01-a.md"] = Page("thumbnail_url: /pot.svg", text),
            ["static/pot.svg"] = Picture,
        };
        var main = (await site.Exported("a.html")).MainPart();

        Assert.Equal(hasCover, main.Contains("ten-cover"));
        Assert.Equal(2, main.Split("<img src=\"/pot.svg\"").Length);
    }

    [Fact]
    public async Task A_section_or_a_page_says_whether_it_has_a_sidebar()
    {
        using var site = new TestSite
        {
            ["content/blog/_index.md"] = Page("sidebar: true"),
            ["content/blog/2024-03-01-one.md"] = "",
            ["content/blog/2024-03-02-two.md"] = Page("sidebar: false"),
            ["content/docs/_index.md"] = Page("sidebar: false"),
            ["content/docs/a.md"] = Page("weight: 1; sidebar: left"),
            ["content/docs/api/_index.md"] = Page("sidebar: true"),
            ["content/docs/api/b.md"] = "",
            ["content/docs/api/shut/c.md"] = "",
            ["content/docs/api/wide/_index.md"] = Page("sidebar_open: true"),
            ["content/docs/api/wide/d.md"] = "",
        };
        await site.Export();

        Assert.Contains("/blog/two.html", site["build/blog/one.html"].Sidebar().Links());
        Assert.DoesNotContain("class=\"sidebar\"", site["build/blog/two.html"] + site["build/docs/a.html"]);
        var sidebar = site["build/docs/api/b.html"].Sidebar();
        Assert.Equal("/docs/api/", sidebar.Links()[0]);
        Assert.Matches("(?s)shut</a><details>.*wide</a><details open>", sidebar);
    }

    [Theory]
    [InlineData("pretty", "authors/green.md")]
    [InlineData("flat", "authors/Green/index.md")]
    [InlineData("pretty", "authors/green/_index.md")]
    public async Task A_term_has_a_text_and_a_picture(string urls, string file)
    {
        using var site = new TestSite
        {
            ["site.toml"] = $"urls = '{urls}'\ntaxonomies = [{{ name = 'authors', pages = true, paginate = 1 }}]\nsearch.enabled = true",
            ["content/one.md"] = Page("title: First pot; date: 2024-03-02; authors: [Green]", $"[Who]({file})"),
            ["content/two.md"] = Page("authors: [green, Black]"),
            ["content/" + file] = Page("title: Dr. Green; thumbnail_url: /pot.svg", "Likes sencha."),
            ["content/authors/_index.md"] = Page("title: Who writes", "All of us."),
            ["content/authors/white.md"] = "New here.",
            ["content/authors/black.md"] = Page("draft: true", "Secret."),
            ["static/pot.svg"] = Picture,
        };
        await site.Export();

        Assert.Matches("(?s)<img src=\"/pot.svg\".*<h1>Dr. Green</h1>.*Likes sencha.*First pot", site["build/authors/green/index.html"].MainPart());
        Assert.DoesNotContain("Likes sencha", site["build/authors/green/page/2/index.html"]);
        Assert.Matches("(?s)Who writes</h1>.*All of us.*Black.*Dr. Green.*white", site["build/authors/index.html"].MainPart());
        Assert.Contains("New here.", site["build/authors/white/index.html"]);
        Assert.DoesNotContain("Secret", site["build/authors/black/index.html"]);
        Assert.DoesNotContain("/authors/", site["build/index.html"].MainPart());
        Assert.Equal("/authors/green/", (await site.Ask("sencha"))[0].Urls);
    }

    [Theory]
    [InlineData("{{ asset_url \"content.css\" }}")]
    [InlineData("{{ get_url \"/ten/content.css\" }}")]
    public async Task A_bare_layout_links_one_whole_stylesheet(string link)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["templates/page.html"] = link };
        var css = site["build" + await site.Exported("a.html")];

        Assert.All((string[])["pre .keyword", ".markdown-alert-tip", ".ten-tabs", ".ten-card"], selector => Assert.Contains(selector, css));
        Assert.DoesNotContain("@import", css + site["build/ten/theme.css"]);
        Assert.DoesNotContain("content.css", site["build/404.html"]);
    }
}
