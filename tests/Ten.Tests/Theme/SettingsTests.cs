namespace Ten.Tests.Theme;

public class SettingsTests
{
    private const string Menu = """
        [[menu]]
        url = "@/docs/_index.md"
        [[menu]]
        title = "More & <more>"
        [[menu.children]]
        url = "about.md"
        [[menu.children]]
        title = "Source"
        url = "https://example.org/?a=1&b=2"
        """;

    private static TestSite Site(string config) => new()
    {
        ["site.toml"] = config,
        ["content/docs/_index.md"] = "# Guide",
        ["content/docs/a b#1.md"] = "---\nslug: a\n---\n## Water",
        ["content/about.md"] = "# About",
        ["content/other.md"] = "# Other",
        ["content/_later.md"] = "",
        ["static/logo.svg"] = "<svg/>",
    };

    [Fact]
    public async Task A_menu_replaces_the_derived_navigation()
    {
        using var site = Site("base_url = '/sub/'\n" + Menu);

        var header = (await site.Exported("docs/a.html")).Header();

        Assert.Equal(["/sub/", "/sub/docs/", "/sub/about.html", "https://example.org/?a=1&amp;b=2"], header.Links());
        Assert.Contains("aria-current=\"true\">Guide</a>", header);
        Assert.Contains("<summary>More &amp; &lt;more&gt;</summary>", header);
    }

    [Fact]
    public async Task Templates_get_the_menu_as_nav()
    {
        using var site = Site(Menu);
        site["templates/page.html"] =
            "{{ for n in nav }}[{{ n.url }} {{ n.active }}{{ for c in n.children }} ({{ c }} {{ c.current }}){{ end }}]{{ end }}";

        Assert.Equal("[/docs/ false][ true (About true) (Source false)]", await site.Exported("about.html"));
    }

    [Theory]
    [InlineData("[[menu]]\ntitle = 'A'\nurl = '@/abuot.md'", "site.toml(3,7): error TEN001 ... '@/about.md'")]
    [InlineData("[[menu]]\ntitle = 'A'\n[[menu.children]]\nurl = '/docs/a.html#milk'", "site.toml(4,7): error TEN002")]
    [InlineData("[[menu]]\nurl = '@/_later.md'", "site.toml(2,7): error TEN004")]
    [InlineData("[[menu]]\ntitle = 'A'", "site.toml(1,3): error TEN030 ... Give it a 'url'")]
    [InlineData("[[menu]]\nurl = 'https://example.org/'", "site.toml(1,3): error TEN030 ... Give it a 'title'")]
    [InlineData("[languages.fr]\n[[menu]]\nurl = '/gone/'", "site.toml(3,7): error TEN001")]
    [InlineData("theme.links = [{ title = 'A', url = '/gone/' }]", "site.toml(1,37): error TEN001")]
    [InlineData("theme.logo = '/logo.png'", "site.toml(1,14): error TEN001")]
    [InlineData("theme.edit_url = 'https://example.org/edit/'", "site.toml(1,18): error TEN030 ... :source")]
    [InlineData("theme.edit_url = 'example.org/:source'", "site.toml(1,18): error TEN030 ... whole address")]
    [InlineData("feeds.rss = '../feed.xml'", "site.toml(1,13): error TEN030")]
    [InlineData("feeds.rss = 'index.html'", "site.toml(1,13): error TEN030")]
    [InlineData("feeds.rss = 'atom.xml'", "site.toml(1,13): error TEN030 ... both named")]
    public void A_mistake_is_reported_once_at_its_place(string config, string expected)
    {
        using var site = Site(config);

        site.Compile().Are(expected);
    }

    [Fact]
    public async Task The_theme_shows_a_logo_an_edit_link_and_footer_links()
    {
        using var site = Site("""
            base_url = '/sub/'
            theme.logo = '/logo.svg'
            theme.edit_url = 'https://example.org/edit/:source?plain=1'
            theme.links = [{ url = '@/about.md' }]
            """);

        var html = await site.Exported("docs/a.html");

        Assert.Contains("<img src=\"/sub/logo.svg\" alt=\"\">", html.Header());
        Assert.Contains("<a href=\"https://example.org/edit/docs/a%20b%231.md?plain=1\">Edit this page</a>", html);
        Assert.Contains("<a href=\"/sub/about.html\">About</a>", html.Between("<footer", "</footer>"));
        Assert.Contains("edit/docs/_index.md", site["build/docs/index.html"]);
        Assert.DoesNotContain("Edit this page", site["build/index.html"]);
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("theme.scripts = true", true)]
    public async Task The_script_is_there_only_when_asked_for(string config, bool isThere)
    {
        using var site = Site(config);

        var html = await site.Exported("about.html");

        Assert.Equal((isThere, isThere), (html.Contains("<script"), site.Has("build/ten/theme.js")));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("menu = [{ url = '@/about.md' }]", false)]
    [InlineData("menu = [{ title = 'More', children = [{ url = '@/about.md' }] }]", true)]
    [InlineData("theme.scripts = true", true)]
    [InlineData("theme.logo = 'https://example.org/logo.svg'", true)]
    [InlineData("theme.edit_url = 'https://example.org/:source'", true)]
    [InlineData("[languages.fr]", true)]
    public async Task What_the_settings_add_is_styled_even_beside_a_sites_own_theme_css(string config, bool isThere)
    {
        using var site = Site(config);
        site["templates/assets/theme.css"] = ":root { --ten-accent: teal; }";

        var html = await site.Exported("about.html");

        Assert.Equal((isThere, isThere), (html.Contains("/ten/theme.tools.css"), site.Has("build/ten/theme.tools.css")));
    }
}
