using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Ten.Rendering.Search;

namespace Ten.Tests.Search;

public class SearchSiteTests
{
    private const string Index = "/ten/search/index-en.json";

    [Fact]
    public async Task A_site_without_search_has_nothing_of_it()
    {
        using var site = new TestSite { ["content/a.md"] = "Tea.", ["content/b.md"] = "Pot." };
        Assert.DoesNotContain("search", await site.Exported("a.html"));
        Assert.DoesNotContain(site.Files("build"), path => path.Contains("search", StringComparison.Ordinal));

        site["content/a.md"] = "[Search](/search/)";
        site.Compile().Are("content/a.md(1,1): error TEN001");
    }

    [Theory]
    [InlineData("flat")]
    [InlineData("pretty")]
    public async Task Every_page_has_one_box_and_the_search_page_can_be_linked_to(string urls)
    {
        using var site = new TestSite
        {
            ["site.toml"] = $"urls = '{urls}'\nbase_url = 'https://example.org/sub/'\n{SearchScript.On}",
            ["content/_index.md"] = "[Search](/search/?q=tea)",
        };
        Assert.Contains($"<form class=\"ten-search\" role=\"search\" action=\"/sub/search/\" data-index=\"/sub{Index}\">",
            await site.Exported("index.html"));
        Assert.Equal("<form class=\"ten-search ten-search-page\"",
            Assert.Single(Regex.Matches(site["build/search/index.html"], "<form class=\".*?\"")).Value);
        Assert.Single(Regex.Matches(site["build/index.html"], "box.css"));
        Assert.DoesNotContain("search", site["build/sitemap.xml"]);
    }

    [Fact]
    public async Task A_site_may_have_its_own_templates_and_its_own_search_page()
    {
        using var site = new TestSite
        {
            ["site.toml"] = SearchScript.On,
            ["templates/page.html"] = "<!doctype html><title>Own</title>{{ include \"search\" }}{{ content }}",
            ["content/a.md"] = "Tea.",
            ["content/search/index.md"] = "---\ntemplate: search\n---\nAsk away.",
        };
        Assert.Matches("(?s)box.css.*box.js.*id=\"ten-search-results\"", await site.Exported("a.html"));
        Assert.Matches("(?s)Ask away.*ten-search-page", site["build/search/index.html"]);
    }

    [Fact]
    public async Task What_is_kept_out_leaves_no_word_in_the_index()
    {
        using var site = new TestSite
        {
            ["site.toml"] = SearchScript.On + "[defaults.'old/**']\nsearch = false\n",
            ["content/_index.md"] = "---\nsearch: false\n---\nSecret.",
            ["content/a.md"] =
                "Shown. <!-- secret --> <script>secret</script> <span hidden>secret</span> <b data-search=\"false\">secret</b>",
            ["content/all.html"] = "Listed. {{ (get_page \"off.md\").content }}",
            ["content/draft.md"] = "---\ntitle: Secret\ndraft: true\n---\nSecret.",
            ["content/unlisted.md"] = "---\ntitle: Secret\nunlisted: true\n---\nSecret.",
            ["content/off.md"] = "---\ntitle: Secret\nsearch: false\ntags: [secret]\n---\nSecret.",
            ["content/moved.md"] = "---\nredirect_to: a.md\n---\nSecret.",
            ["content/404.md"] = "Secret.",
            ["content/old/b.md"] = "Secret.",
            ["content/closed/_index.md"] = "---\ntitle: Secret\nsearch: false\n---\n",
            ["content/closed/deep/c.md"] = "Secret.",
            ["content/closed/d.md"] = "---\nsearch: true\n---\nShown.",
        };
        await site.Export("--drafts");
        Assert.DoesNotContain("secret", site.IndexText(), StringComparison.OrdinalIgnoreCase);
        await site.Finds([("shown", "/a.html /closed/d.html"), ("listed", "/all.html"), ("secret", "")]);
    }

    [Fact]
    public async Task All_that_a_page_shows_is_found()
    {
        using var site = new TestSite
        {
            ["site.toml"] = SearchScript.On,
            ["templates/shortcodes/aside.html"] = "<aside>Psst: {{ content }}</aside>",
            ["content/pot.py"] = "steep_time = 3",
            ["content/a.md"] = """
                ---
                description: Described
                tags: [tagged]
                ---
                | left | right |
                |---|---|

                ```rust
                let fenced_name = 1;
                ```

                {{< aside >}}whispered{{< /aside >}}

                {{< include file="pot.py" >}}
                """,
            ["content/b.html"] = "{{ extends \"base\" }}<h2 id=\"made\">Made</h2>{{ \"com\" + \"puted\" }}",
        };
        string[] words = ["described", "tagged", "right", "fenced_name", "psst whispered", "steep_time"];
        await site.Finds([.. words.Select(word => (word, "/a.html")), ("computed", "/b.html#made"), ("skip", "")]);
    }

    [Theory]
    [InlineData("<p>a<em>b</em></p><p>c &amp;\n d</p>", "||ab c & d")]
    [InlineData("a<h2 class=x id='b&amp;'>B <code>c</code></h2>d<h3>e</h3>f", "||a; b&|B c|d e f")]
    [InlineData("<head><title>x</title><body><nav>x</nav>x<MAIN>a</MAIN>x", "||a")]
    [InlineData("<svg><svg/><svg>x</svg>x</svg>a<img hidden>b<style>p > a {}</style>", "||ab")]
    [InlineData("<a title=\"x > y\" class=\"hidden\">1 < 2</a> so\u00ADft<!-- <p> -->", "||1 < 2 soft")]
    [InlineData("<ruby>茶<rt>ちゃ</ruby>碗<a class=\"footnote-ref\"><sup>1</sup></a> <p title=\"", "||茶碗")]
    [InlineData("<ul><li><p>a</p></li><li>b.</li><li></li></ul><table><tr><td>c</td><td>d</td></tr></table>", "||a · b. c · d")]
    public void The_text_of_HTML_is_what_a_visitor_reads(string html, string blocks) =>
        Assert.Equal(blocks, string.Join("; ", SearchText.Of(html).Select(block => $"{block.Id}|{block.Heading}|{block.Text}")));

    [Fact]
    public async Task Each_language_has_its_own_page_and_index()
    {
        using var site = new TestSite
        {
            ["site.toml"] = SearchScript.On + "[languages.fr]\n",
            ["content/a.md"] = "Oolong leaves.",
            ["content/a.fr.md"] = "Feuilles d'oolong.",
        };
        await site.Finds([("oolong", "/a.html"), ("feuille", "")]);
        await site.Finds([("oolong", "/fr/a.html"), ("feuille", "/fr/a.html")], "fr");
        Assert.Contains("action=\"/fr/search/\" data-index=\"/ten/search/index-fr.json\"", site["build/fr/a.html"]);
        Assert.Contains("<h1>Recherche", site["build/fr/search/index.html"]);
    }

    [Fact]
    public async Task An_export_follows_an_edit_and_leaves_no_old_shard()
    {
        using var site = new TestSite { ["site.toml"] = SearchScript.On, ["content/a.md"] = "Oolong.", ["content/b.md"] = "Puerh." };
        await site.Export();
        var first = site.IndexText();
        await site.Export();
        Assert.Equal(first, site.IndexText());

        site["content/a.md"] = "Sencha.";
        await site.Export();
        Assert.DoesNotContain("oolong", site.IndexText(), StringComparison.OrdinalIgnoreCase);
        await site.Finds([("sencha", "/a.html"), ("puerh", "/b.html")]);
    }

    [Fact]
    public async Task The_server_gives_the_exported_files_and_follows_edits()
    {
        using var site = new TestSite { ["site.toml"] = SearchScript.On, ["content/a.md"] = "Oolong." };
        await site.Export();
        await using var served = await site.Serve();

        // The shards come before the manifest that names them, as when a reader outlives a server.
        foreach (var name in site.Files("build/ten/search"))
            Assert.Equal(site["build/ten/search/" + name], await served.Text("/ten/search/" + name));

        var before = await served.Text(Index);
        site["content/a.md"] = "Sencha.";
        await Eventually.Holds(async () => Assert.NotEqual(before, await served.Text(Index)));
        var list = Regex.Match(await served.Text(Index), "\"words\":\\[\\[\"\",\"(\\w+)").Groups[1].Value;
        var shard = Regex.Match(await served.Text($"/ten/search/{list}.json"), "^\\[\\[\"\",\"(\\w+)").Groups[1].Value;
        Assert.Contains("sencha", await served.Text($"/ten/search/{shard}.json"));
    }

    [Fact]
    public async Task The_server_indexes_only_when_somebody_searches()
    {
        using var site = new TestSite
        {
            ["site.toml"] = SearchScript.On,
            ["content/a.md"] = "Oolong.",
            ["content/b.md"] = "{{< counted >}}",
            ["templates/shortcodes/counted.html"] = "{{ count }}",
            ["Probe.cs"] =
                "static class Probe { static int _n; [TemplateHelper] static int Count() => ++_n; public static int Run() => _n; }",
        };
        await using var served = await site.Serve();

        foreach (var url in (string[])["/a.html", "/search/", "/ten/search/box.js"]) await served.Text(url);
        Assert.Equal("0", site.Probe());

        await served.Text(Index);
        Assert.Equal("1", site.Probe());
    }

    [Fact]
    public async Task The_published_app_gives_the_exported_files()
    {
        using var site = SiteWithDraft();
        await site.Export();
        site.Compile().Are();
        foreach (var path in File.ReadAllLines(site.PathOf("obj/ten/publish.txt")))
            site.Write("bin/2/ten-site/" + path, File.ReadAllBytes(site.PathOf(path)));
        site["bin/2/ten-site/ten-published"] = "";
        site.Delete("content");

        await using var served = await site.Serve();

        await GivesTheExportedSearch(site, served.Text, root: "");
        using var manifest = await served.Client.GetAsync(Index);
        Assert.DoesNotContain("immutable", manifest.Headers.CacheControl?.ToString());
    }

    [Theory]
    [InlineData("")]
    [InlineData("/docs")]
    public async Task MapTen_gives_the_exported_files_under_its_prefix(string prefix)
    {
        using var site = SiteWithDraft();
        await site.Export();
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        await using var web = builder.Build();
        TenEndpoints.Map(web, site.App, prefix, new(TextWriter.Null, TextWriter.Null));
        await web.StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(web.Urls.Single()) };

        await GivesTheExportedSearch(site, client.GetStringAsync, prefix);
        await web.StopAsync();
    }

    [Fact]
    public async Task A_site_with_nothing_to_find_has_an_empty_index()
    {
        using var site = new TestSite { ["site.toml"] = SearchScript.On, ["content/a.md"] = "---\nsearch: false\n---\nTea." };
        await site.Finds([("tea leaves", "")]);
    }

    private static TestSite SiteWithDraft() => new()
    {
        ["site.toml"] = SearchScript.On,
        ["content/a.md"] = "Oolong, and [more](b.md).",
        ["content/b.md"] = "Puerh.",
        ["content/soon.md"] = "---\ndraft: true\n---\nSecret.",
    };

    private static async Task GivesTheExportedSearch(TestSite site, Func<string, Task<string>> get, string root)
    {
        var page = await get(root + "/search/");
        Assert.Contains($"action=\"{root}/search/\" data-index=\"{root}{Index}\"", page);
        Assert.Contains($"src=\"{root}/ten/search/box.js\"", page);

        var names = site.Files("build/ten/search");
        Assert.Contains("index-en.json", names);
        foreach (var name in names) Assert.Equal(site["build/ten/search/" + name], await get($"{root}/ten/search/{name}"));
    }
}
