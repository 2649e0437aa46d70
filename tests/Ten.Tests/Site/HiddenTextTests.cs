using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Tests.Support;

namespace Ten.Tests.Site;

public class HiddenTextTests
{
    private static TestSite Site(string text) => new()
    {
        ["site.toml"] = "base_url = 'https://example.org/'\nllms.enabled = true\nsearch.enabled = true\nmarkdown.obsidian = true",
        ["content/2024-01-01-a.md"] = text,
        ["templates/shortcodes/aside.html"] = "<aside hidden>{{ content }}</aside><!-- {{ args.why }} -->",
    };

    [Fact]
    public async Task What_a_page_hides_is_in_no_copy_feed_or_index()
    {
        using var site = Site("""
            One <!-- secret --> two <span hidden>*secret* [link][s]</span> three <i style="color: red; DISPLAY:none">secret</i>.

            [//]: # (secret)
            [//]: # (secret again)

            > [quoted]: <> "a secret
            > in two lines"

            <!--
            secret

            secret
            -->

            <div hidden>

            ## Part

            <div>secret</div> *secret*

            </div>

            <template><p>secret</p></template>

            - Four <b hidden>secret

            {{< aside why="secret" >}}secret{{< /aside >}}

            {{< details summary="Five %%secret%%" >}}
            Six $x %%secret%% + 5\%$ <!-- secret -->
            {{< /details >}}

            $$
            y % secret
            $$

            ![[b]]

            {{< include file="c_.md" as="markdown" >}}

            Nine `<!-- shown -->` [ten][t]

            [t]: /b.html
            [s]: https://example.org/secret
            """);
        (site["content/b.md"], site["content/c_.md"]) = ("Seven <!-- secret -->", "Eight\n\n[x]: # (secret)");
        site["content/d.html"] = "<p>Text</p><!-- secret --><p hidden>secret";
        site["content/text.txt.scriban"] = "{{ words (get_page '/a.html') }}";
        site["Words.cs"] = "static class W { [TemplateHelper] static string Words(Page page) => page.Text; }";
        await site.Export();

        var derived = site.Files("build").Where(path => Path.GetExtension(path) is ".md" or ".xml" or ".json" or ".txt");
        Assert.All(derived, path => Assert.False(site["build/" + path].Contains("secret"), $"{path}:\n{site["build/" + path]}"));
        string[] shown = ["One", "two", "three", "Four", "Five", "Six", "5\\%", "Seven", "Eight", "Nine", "shown", "https://example.org/b.html"];
        Assert.All(shown, word => Assert.Contains(word, site["build/a.html.md"]));
        Assert.All(shown, word => Assert.Contains(word, site["build/rss.xml"]));
    }

    [Fact]
    public async Task A_footnote_that_nothing_refers_to_is_not_copied()
    {
        using var site = Site("Text[^a]\n\n[^a]: Shown.\n[^b]: A secret\n    note.\n\n    More secret.\n\nEnd");
        site["site.toml"] += "\ndiagnostics.TEN016 = 'none'";
        Assert.Equal("# a\n\nText[^a]\n\n[^a]: Shown.\n\nEnd\n", await site.Exported("a.html.md"));
    }

    [Theory]
    [InlineData("%% ![[plan.svg|300]] %%")]
    [InlineData("Text <!-- ![Plan](plan.svg \"Title\") -->")]
    [InlineData("<!--\n<img src='plan.svg'>\n-->")]
    [InlineData("%%\n{{< figure src=\"plan.svg\" >}}\n%%")]
    [InlineData("[unused]: plan.svg")]
    public async Task A_picture_that_only_a_comment_names_stays_back(string text)
    {
        using var site = Site("");
        (site["content/post/index.md"], site["content/post/plan.svg"], site["content/post/other.svg"]) = ("", "<svg/>", "<svg/>");
        async Task<bool> IsPublished(string page, string newText)
        {
            site[page] = newText;
            await site.Export();
            Assert.True(site.Has("build/post/other.svg"));
            return site.Has("build/post/plan.svg");
        }

        Assert.True(await IsPublished("content/post/index.md", ""));
        Assert.False(await IsPublished("content/post/index.md", text));
        Assert.True(await IsPublished("content/2024-01-01-a.md", "![](post/plan.svg)"));
        Assert.False(await IsPublished("content/2024-01-01-a.md", ""));
    }

    [Fact]
    public async Task So_does_one_that_only_a_comment_in_an_included_text_names()
    {
        using var site = Site("{{< include \"parts_/b.md\" as=\"markdown\" >}}");
        (site["content/parts_/b.md"], site["content/plan.svg"]) = ("Text\n\n<!-- ![](../plan.svg) -->", "<svg/>");

        await site.Export();
        Assert.False(site.Has("build/plan.svg"));

        site["content/parts_/b.md"] = "Text";
        await site.Export();
        Assert.True(site.Has("build/plan.svg"));
    }

    [Fact]
    public async Task What_a_heading_hides_is_in_no_title_and_no_contents()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "# Tea & *milk* <span hidden>secret</span>\n\n## Water<span style=\"display:none\"> secret</span>",
            ["templates/page.html"] = "{{ page.title }}|{{ page.headings[0].title }}",
        };

        Assert.Equal("Tea &amp; milk|Water", await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_copy_shows_what_the_sites_own_pipeline_makes_of_the_text()
    {
        using var site = Site("*Kept* [b](b.md)\n\nTODO: secret\n\n:::tip\nSee [b](b.md)\n\nMore\n:::\n\nCall ACME.\n\nEnd");
        site["content/b.md"] = "";
        site["site.toml"] += "\ndiagnostics.TEN025 = 'none'";
        site.Configure = options => options.ConfigureMarkdown = builder => builder.UseCustomContainers().DocumentProcessed += document =>
        {
            foreach (var literal in document.Descendants<LiteralInline>().ToList())
            {
                var text = literal.Content.ToString();
                if (text.StartsWith("TODO", StringComparison.Ordinal)) document.Remove(literal.Parent!.ParentBlock!);
                literal.Content = new(text.Replace("ACME", "us"));
            }
        };
        Assert.Equal("""
            # a

            *Kept* [b](https://example.org/b.html)


            <div class="tip"><p>See <a href="https://example.org/b.html">b</a></p>
            <p>More</p>
            </div>

            <p>Call us.</p>

            End

            """, await site.Exported("a.html.md"));
    }
}
