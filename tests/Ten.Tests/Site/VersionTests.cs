using System.Text.RegularExpressions;

namespace Ten.Tests.Site;

public class VersionTests
{
    private const string Versions = """
        [[versions]]
        name = "Next <b>"
        folder = "docs/next"
        [[versions]]
        name = "5.x"
        folder = "docs"
        current = true
        [[versions]]
        name = "4.x"
        folder = "2024"
        [[versions]]
        name = "3.x"
        url = "https://old.example.org/"
        """;

    private static TestSite Site(string settings = "") => new()
    {
        ["site.toml"] = $"base_url = 'https://example.org/x/'\nllms.enabled = true\nsearch.enabled = true\n{settings}\n{Versions}",
        ["content/about.md"] = "About",
        ["content/docs/_index.md"] = "",
        ["content/docs/boil.md"] = "---\nweight: 1\ndate: 2024-01-01\ntags: [tea]\n---\n[About](../about.md)",
        ["content/docs/pour.md"] = "---\nweight: 2\n---\n",
        ["content/docs/next/_index.md"] = "",
        ["content/docs/next/boil/index.md"] = "---\nweight: 1\ndate: 2024-01-02\ntags: [tea]\n---\n[About](../../../about.md)",
        ["content/docs/next/graft.md"] = "---\nweight: 2\n---\n",
        ["content/2024/boil.md"] = "---\ndate: 2023-01-01\n---\n",
    };

    private static string Links(string html, string element) => string.Join(' ',
        Regex.Matches(Regex.Match(html, $"(?s)class=\"[^\"]*{element}.*?</(nav|p)>").Value, "href=\"([^\"]*)").Select(link => link.Groups[1].Value));

    [Fact]
    public async Task The_switcher_leads_to_the_same_page_or_else_to_the_first()
    {
        using var site = Site();
        await site.Export();
        string Switcher(string path) => Links(site["build/" + path], "ten-versions");
        Assert.Equal("/x/docs/next/boil/ /x/docs/boil.html /x/2024/boil.html https://old.example.org/", Switcher("docs/boil.html"));
        Assert.Equal("/x/docs/next/ /x/docs/pour.html /x/2024/ https://old.example.org/", Switcher("docs/pour.html"));
        Assert.Equal("", Switcher("about.html"));
        Assert.All(site.Files("build"), path => Assert.DoesNotContain("Next <b>", site["build/" + path]));
    }

    [Fact]
    public async Task Another_version_has_its_own_sidebar_and_leads_to_the_current_one()
    {
        using var site = Site();
        var old = await site.Exported("docs/next/boil/index.html");
        Assert.Equal("/x/docs/next/ /x/docs/next/boil/ /x/docs/next/graft.html", Links(old, "sidebar"));
        Assert.Equal("/x/docs/ /x/docs/boil.html /x/docs/pour.html", Links(site["build/docs/pour.html"], "sidebar"));
        Assert.Equal("/x/docs/boil.html", Links(old, "ten-notice"));
        Assert.Contains("rel=\"canonical\" href=\"https://example.org/x/docs/boil.html\"", old);
        Assert.Contains("rel=\"canonical\" href=\"https://example.org/x/docs/next/graft.html\"", site["build/docs/next/graft.html"]);
        Assert.DoesNotContain("ten-notice", site["build/docs/boil.html"]);

        string[] lists = ["index.html", "about.html", "rss.xml", "llms.txt", "tags/tea/index.html", "sitemap.xml"];
        Assert.All(lists, path => Assert.DoesNotMatch("next/boil|2024/", site["build/" + path]));
    }

    [Fact]
    public async Task Each_version_has_a_search_of_its_own()
    {
        using var site = Site();
        Assert.Contains("action=\"/x/search/4-x/\" data-index=\"/x/ten/search/index-en.4-x.json\"", await site.Exported("2024/boil.html"));
        Assert.Contains("index-en.4-x.json", site["build/search/4-x/index.html"]);
        Assert.All(["about.html", "docs/boil.html"], path => Assert.Contains("index-en.json", site["build/" + path]));
    }

    [Fact]
    public async Task Versions_and_fallbacks_work_together()
    {
        using var site = Site("languages.fr.fallback = true\nmarkdown.wikilinks = true");
        site["content/2024/pour.md"] = site["content/2024/verser.fr.md"] = "---\ntranslation_key: pour\n---\n[[boil]]";
        site["content/docs/pour.md"] = site["content/docs/pour.fr.md"] = "---\ntranslation_key: pour\n---\n[[boil]]";

        var html = await site.Exported("fr/2024/boil.html");
        Assert.StartsWith("/x/fr/docs/next/boil/ /x/fr/docs/boil.html /x/fr/2024/boil.html", Links(html, "ten-versions"));
        Assert.Contains("rel=\"canonical\" href=\"https://example.org/x/docs/boil.html\"", html);
        Assert.Contains("<a href=\"/x/fr/2024/boil.html\">boil</a></p>", site["build/fr/2024/verser.html"]);
        Assert.Contains("<a href=\"/x/docs/boil.html\">boil</a></p>", site["build/docs/pour.html"]);
    }

    [Theory]
    [InlineData("name = '6'\nfolder = 'dosc'", "(3,10) ... 'docs'")]
    [InlineData("name = '6'\nfolder = '../x'", "(3,10) ... not a folder")]
    [InlineData("name = '6'", "(2,8) ... 'folder'")]
    [InlineData("name = '6'\nurl = 'javascript:go()'", "(3,7) ... https://")]
    [InlineData("name = '6'\nfolder = 'docs'\n[[versions]]\nname = '6'\nurl = '/old/'", "(5,8) ... already")]
    [InlineData("name = '6'\nfolder = 'docs'\n[[versions]]\nname = '5'\nfolder = 'docs/'", "(6,10) ... its own")]
    [InlineData("name = '6'\nfolder = 'docs'\ncurrent = true\n[[versions]]\nname = '5'\nurl = '/'\ncurrent = true", "(8,11) ... current already")]
    public void A_mistake_is_an_error_at_its_place(string table, string expected)
    {
        using var site = new TestSite { ["site.toml"] = "[[versions]]\n" + table, ["content/docs/a.md"] = "" };
        site.Compile().Are($"site.toml{expected} ... error TEN030");
    }

    [Fact]
    public async Task The_command_copies_the_manual_so_that_it_leads_to_itself()
    {
        using var site = Site("markdown.wikilinks = true\nlanguages.fr = {}\ndefaults.'docs/plans/**'.draft = true");
        site["content/docs/pour.md"] = "---\r\naliases:\r\n  - /pouring/\r\nweight: 2\r\npath: /pour/\r\n---\r\n## How\r\n";
        site["content/docs/part_.md"] = "[Boil](/docs/boil.html)";
        (site["content/docs/plans/a.md"], site["content/docs/my pot.svg"], site["content/fr/docs/pour.md"]) = ("Secret", "<svg/>", "[x](@/docs/)");
        site["content/docs/links.md"] = """
            [a](pour.md) [b](/pour/#how) [c](../docs/boil.md) [[docs/boil]] [[pour]] ![](/docs/my%20pot.svg) <a href="/docs/">d</a>
            [About](../about.md) [Next](/docs/next/) {{< include file="@/docs/part_.md" as="markdown" >}}
            """;

        (await site.Run("version", "4.9")).Lines.Are("Copied 7 files to content/v4.9/");

        Assert.Equal("---\r\nweight: 2\r\n---\r\n## How\r\n", site["content/v4.9/pour.md"]);
        Assert.Contains("current = true\n[[versions]]\nname = \"4.9\"\nfolder = \"v4.9\"\n\n[[versions]]\nname = \"4.x\"", site["site.toml"]);
        site["templates/page.html"] = "{{ content }}";
        var links = Regex.Matches(await site.Exported("v4.9/links.html"), "(?:href|src)=\"/x([^\"]*)").Select(link => link.Groups[1].Value);
        Assert.Equal(
            "/v4.9/pour.html /v4.9/pour.html#how /v4.9/boil.html /v4.9/boil.html /v4.9/pour.html /v4.9/my%20pot.svg /v4.9/ "
                + "/about.html /docs/next/ /v4.9/boil.html",
            string.Join(' ', links));
        Assert.Contains("/x/fr/v4.9/", site["build/fr/v4.9/pour.html"]);
        Assert.False(site.Has("content/v4.9/plans/a.md"));
    }

    [Theory]
    [InlineData("5.x", "is the current version")]
    [InlineData("4.X", "already")]
    [InlineData("About", "exists already")]
    [InlineData("../", "a letter or a digit")]
    public async Task The_command_overwrites_nothing(string name, string expected)
    {
        using var site = Site();
        site["content/about/a.md"] = "";
        site.Compile();
        var before = (site.Files("content"), site["site.toml"]);

        var result = await site.Run("version", name);

        Assert.Equal(2, result.Code);
        Assert.Contains(expected, result.Output);
        Assert.Equal(before.Item1, site.Files("content"));
        Assert.Equal(before.Item2, site["site.toml"]);
    }

    [Fact]
    public async Task The_command_does_not_publish_what_only_a_glob_ignores()
    {
        using var site = Site("ignore = ['docs/notes.md']");
        (site["content/docs/notes.md"], site["content/docs/pour.md"]) = ("Shown\n\nSecret", "{{< include file=\"notes.md\" lines=\"1\" >}}");

        Assert.Equal(0, (await site.Run("version", "4.9")).Code);

        Assert.Contains("Shown", await site.Exported("v4.9/pour.html"));
        Assert.All(site.Files("build"), path => Assert.DoesNotContain("Secret", site["build/" + path]));
    }
}
