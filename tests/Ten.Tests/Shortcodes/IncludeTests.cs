using Ten.Content.Text;

namespace Ten.Tests.Shortcodes;

public class IncludeTests
{
    private const string Part = "{{< include file=\"/notes/part.md\" as=\"markdown\" >}}";

    private static TestSite Site(string text, string part = "") => new()
    {
        ["templates/page.html"] = "{{ content }}",
        ["code.txt"] = "one\n  two\n  three\nfour\n",
        ["notes/part.md"] = part,
        ["content/b.md"] = "",
        ["content/a.md"] = text,
    };

    [Theory]
    [InlineData("2-3", "two\nthree")]
    [InlineData("3-", "  three\nfour")]
    [InlineData("1,4", "one\nfour")]
    public async Task Lines_are_shown_without_the_indentation_that_they_share(string lines, string code)
    {
        using var site = Site($"{{{{< include /code.txt lines=\"{lines}\" >}}}}");
        Assert.Contains($">{code}\n<", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("lines=3-5", "(1,29): error TEN023 ... last line is 4")]
    [InlineData("lines=3-2", "(1,29): error TEN023 ... no range")]
    [InlineData("lines=0", "(1,29): error TEN023 ... no range")]
    [InlineData("lines=9 as=markdown", "(1,29): error TEN023 ... last line is 4")]
    [InlineData("lines=1 region=a", "(1,29): error TEN023 ... Remove one")]
    [InlineData("lang=c as=markdown", "(1,28): error TEN023 ... does nothing")]
    [InlineData("as=html", "(1,26): error TEN023 ... markdown")]
    public void A_wrong_argument_is_an_error_at_its_place(string arguments, string expected)
    {
        using var site = Site($"{{{{< include /code.txt {arguments} >}}}}");
        site.Compile().Are("content/a.md" + expected);
    }

    [Fact]
    public async Task Markdown_becomes_part_of_the_page_with_its_headings_and_anchors()
    {
        using var site = Site($"## Tea\n\n{Part}\n\n## End\n\nMine[^a]\n\n[^a]: My note.",
            "---\ntitle: Gone\n---\n## Tea\n\n*Its*[^a]\n\n[^a]: Its note.");
        site["templates/page.html"] = "{{ page.headings | array.map 'url' | array.join ',' }}{{ content }}";
        site["content/b.md"] = "[in](a.md#tea-1)";
        var html = await site.Exported("a.html");
        Assert.StartsWith("#tea,#tea-1,#end<h2 id=\"tea\">Tea</h2>\n<h2 id=\"tea-1\">Tea</h2>\n<p><em>Its</em><a id=\"fnref:1-1\"", html);
        Assert.DoesNotContain("Gone", html);

        site["notes/part.md"] = "No heading";
        site.Compile().Are("content/b.md(1,1): error TEN002");
    }

    [Fact]
    public async Task A_page_that_starts_with_included_text_has_its_summary()
    {
        using var site = Site(Part + "\n\nLater", "First\n\nSecond");
        site["templates/page.html"] = "{{ page.summary }}";
        Assert.Equal("<p>First</p>\n", await site.Exported("a.html"));
    }

    [Fact]
    public async Task One_paragraph_may_stand_in_a_sentence()
    {
        using var site = Site($"It is {Part} now.", "*1.2*\n");
        Assert.Equal("<p>It is <em>1.2</em> now.</p>\n", await site.Exported("a.html"));
    }

    [Fact]
    public void A_page_in_a_drafts_folder_is_refused_and_one_with_an_underscore_is_not()
    {
        using var site = Site("{{< include _part.md as=markdown >}}\n{{< include Drafts/b.md as=markdown >}}");
        (site["content/_part.md"], site["content/Drafts/b.md"]) = ("Shared", "Secret");
        site.Compile().Are("content/a.md(2,13): error TEN004");
    }

    [Fact]
    public async Task A_link_starts_from_the_included_file_or_else_from_the_page()
    {
        using var site = Site(Part, "[1](../content/b.md) [2](b.md) ![](../content/p.svg) {{< figure src=p.svg >}}");
        site["content/p.svg"] = "<svg/>";
        var html = await site.Exported("a.html");
        Assert.StartsWith("<p><a href=\"/b.html\">1</a> <a href=\"/b.html\">2</a>", html);
        Assert.Equal(3, html.Split("src=\"/p.svg\"").Length);
    }

    [Theory]
    [InlineData("---\ntitle: A\n---\n\nSee [it](gone.md).", "notes/part.md(5,5): error TEN001")]
    [InlineData("{{< nope >}}", "notes/part.md(1,1): error TEN021")]
    [InlineData("!!! note", "notes/part.md(1,1): warning TEN025")]
    [InlineData("```sh run\nls\n```", "notes/part.md(1,1): error TEN051")]
    [InlineData("{{< include gone.txt >}}", "notes/part.md(1,13): error TEN001 ... notes/gone.txt")]
    [InlineData("{{< include part.md as=markdown >}}", "notes/part.md(1,13): error TEN040 ... inside itself")]
    [InlineData("---\ndraft: true\n---\nSecret", "content/a.md(1,19): error TEN004")]
    public void A_mistake_in_included_Markdown_is_reported_in_its_own_file(string part, string expected)
    {
        using var site = Site(Part, part);
        site.Compile().Are(expected);
    }

    [Fact]
    public async Task What_included_text_includes_is_followed_by_the_export_and_published()
    {
        using var site = Site(Part, "{{< include inner.md as=markdown >}}");
        site["notes/inner.md"] = "{{< include /code.txt >}}";
        Assert.Contains("three", await site.Exported("a.html"));
        Assert.All(["included", "publish"], list => Assert.Contains("notes/inner.md\ncode.txt\n", site[$"obj/ten/{list}.txt"]));

        site["code.txt"] = "five";
        Assert.Contains("five", await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_folder_beyond_the_project_is_read_and_watched_once_it_is_listed()
    {
        using var beyond = new ScratchFolder { ["src/a.txt"] = "one", ["secret.txt"] = "no" };
        var folder = "../" + Path.GetFileName(beyond.Root);
        using var site = Site($"{{{{< include \"/{folder}/src/a.txt\" >}}}}");
        site.Compile().Are("content/a.md(1,14): error TEN031 ... [paths]");

        site["site.toml"] = $"paths.include = ['{folder}/src']";
        Assert.Contains(">one\n<", await site.Exported("a.html"));
        Assert.All(["included", "publish"], list => Assert.Contains($"{folder}/src/a.txt\n", site[$"obj/ten/{list}.txt"]));
        await using (var served = await site.Serve())
        {
            beyond["src/a.txt"] = "two";
            await Eventually.Holds(async () => Assert.Contains(">two\n<", await served.Text("/a.html")));
        }

        site["content/a.md"] = $"{{{{< include \"/{folder}/src/../secret.txt\" >}}}}";
        site.Compile().Are("content/a.md(1,14): error TEN031");
    }

    [Fact]
    public async Task A_published_app_reads_its_own_copy_of_a_file_from_beyond_the_project()
    {
        using var site = Site("{{< include /../kettle/src/a.md as=markdown >}}");
        site["site.toml"] = "paths.include = ['../kettle/src']\ndiagnostics.TEN001 = 'none'";
        site.Compile().Are();

        // This is where Ten.targets puts them.
        site["bin/1/ten-site/ten-published"] = "ten-published 1";
        site["bin/1/ten-site/_up/kettle/src/a.md"] = "*Carried*";
        foreach (var path in new[] { "site.toml", "content/a.md", "content/b.md", "templates/page.html" })
            site["bin/1/ten-site/" + path] = site[path];

        await site.Export("--output", site.PathOf("out"));
        Assert.True(site.App.Layout.IsPublished);
        Assert.Equal("<p><em>Carried</em></p>\n", site["out/a.html"]);
    }

    [Fact]
    public void A_listed_folder_is_relative()
    {
        using var site = Site("");
        site["site.toml"] = "paths.include = ['/srv/code']";
        site.Compile().Are("site.toml(1,18): error TEN030 ... '../src'");
    }

    [Theory]
    [InlineData("1. a\n@\n1. d", "1. b\n1. c", "<ol><li>a</li><li>b</li><li>c</li><li>d</li></ol>")]
    [InlineData("> - a\n>\n> @\n> @", "- b", "<blockquote><ul><li>a</li><li>b</li><li>b</li></ul></blockquote>")]
    [InlineData("- a\n@\n- d", "1. b", "<ul><li>a</li></ul><ol><li>b</li></ol><ul><li>d</li></ul>")]
    public async Task An_included_list_is_part_of_the_list_around_it(string page, string included, string html)
    {
        using var site = new TestSite { ["templates/page.html"] = "{{ content }}", ["content/part_.md"] = included };
        site["content/a.md"] = page.Replace("@", "{{< include file=\"part_.md\" as=\"markdown\" >}}");
        Assert.Equal(html, (await site.Exported("a.html")).Replace("\n", ""));
    }

    [Fact]
    public async Task Included_footnotes_are_numbered_and_listed_with_those_of_the_page()
    {
        using var site = new TestSite { ["templates/page.html"] = "{{ content }}", ["content/part_.md"] = "B[^1]\n\n[^1]: Second" };
        site["content/a.md"] = "A[^1]\n\n{{< include file=\"part_.md\" as=\"markdown\" >}}\n\nC[^2] D[^1]\n\n[^1]: First\n[^2]: Third";
        var html = await site.Exported("a.html");
        Assert.Equal("A1\nB2\nC3 D1\nFirst↩↩\nSecond↩\nThird↩", HtmlText.Of(html));
        Assert.Equal(2, html.Split("class=\"footnotes\"").Length);
    }
}
