namespace Ten.Tests.Markdown;

public class MarkdownTests
{
    private static TestSite Site(string text) => new() { ["templates/page.html"] = "{{ content }}", ["content/a.md"] = text };

    [Theory]
    [InlineData("~~no~~ https://example.org", "<del>no</del> <a href=\"https://example.org\">")]
    [InlineData("- [x] done", "type=\"checkbox\"")]
    [InlineData("- a[x] and [x](a.md)", "<li>a[x] and <a href=\"/a.html\">x</a></li>")]
    [InlineData("| a |\n|--:|\n| b |", "<td style=\"text-align: right;\">b</td>")]
    [InlineData("> [!NOTE]\n> Mind", "<p class=\"markdown-alert-title\">Note</p>")]
    [InlineData("/pots/{id}/lid with {{ x }} {#not}", "/pots/{id}/lid with {{ x }} {#not}")]
    [InlineData("## What's `new` in 1.0? :tea:", "<h2 id=\"whats-new-in-10-tea\">")]
    [InlineData("## A {#b_c .wide}\n## B_c", "<h2 id=\"b_c\" class=\"wide\">A</h2>\n<h2 id=\"b_c-1\">")]
    [InlineData("---\ntitle: Other\n---\n# Kept", "<h1 id=\"kept\">Kept</h1>")]
    [InlineData(":tea::tea: 10:30:45 :) a::x::b `:tea:`", "🍵🍵 10:30:45 :) a::x::b <code>:tea:</code>")]
    [InlineData("$5 or $6, $5-$6, \\$a\\$, $ b $ and $7 or `$x`", "$5 or $6, $5-$6, $a$, $ b $ and $7 or <code>$x</code>")]
    [InlineData("$$\nnever closed\n\n## Next", "<h2 id=\"next\">")]
    [InlineData("```rs,linenos\nfn a() {}\n```", "class=\"keyword\"")]
    [InlineData("```mermaid\ngraph TD\nKettle-->Cup\n```", "<svg")]
    public async Task Markdown_becomes(string text, string html)
    {
        using var site = Site(text);
        Assert.Contains(html, await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_heading_that_repeats_the_title_is_left_out_and_still_resolves()
    {
        using var site = Site("# Tea\n\n[up](#tea)");
        Assert.Equal("<p><a href=\"#tea\">up</a></p>\n", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("One\n\nTwo[^1]\n\n<!-- more -->\n\nThree\n\n[^1]: Foot", "<p>One</p>\n<p>Two<a id=\"fnref:1\" href=\"/a.html#fn:1\" class=\"footnote-ref\"><sup>1</sup></a></p>\n")]
    [InlineData("## Head\n\nOne\n\nTwo", "<p>One</p>\n")]
    public async Task A_summary_ends_at_the_more_mark_or_is_the_first_paragraph(string text, string summary)
    {
        using var site = Site(text);
        site["templates/homepage.html"] = "{{ section.pages[0].summary }}";
        Assert.Equal(summary, await site.Exported("index.html"));
    }

    [Fact]
    public async Task Equations_are_numbered_and_only_their_page_loads_the_stylesheet()
    {
        using var site = Site("By \\eqref{b} and $\\eqref{a}$:\n\n$$\n\\R\n- x \\label{a}\n$$\n\n```math\ny \\label{b}\n```");
        (site["site.toml"], site["content/b.md"]) = ("[markdown.macros]\nR = '\\mathbb{R}'", "[eq](a.md#b)");
        site["templates/page.html"] = "<head></head>{{ content }}";
        var html = await site.Exported("a.html");
        Assert.Contains("By <a class=\"eqref\" href=\"#b\">(2)</a> and <a class=\"eqref\" href=\"#a\">(1)</a>", html);
        Assert.StartsWith("<head><link rel=\"stylesheet\" href=\"/ten/katex/katex.min.css\">", html);
        Assert.Contains("double-struck", html);
        Assert.DoesNotContain("katex", site["build/b.html"]);

        site["site.toml"] += "\n[markdown]\nmath = 'mathml'";
        Assert.StartsWith("<head></head>", await site.Exported("a.html"));
        Assert.False(site.Has("build/ten/katex"));
    }

    [Theory]
    [InlineData("Text\n\nSo $\\nosuch$.", "(3,4)", "$\\nosuch$")]
    [InlineData("Text\n\n```mermaid\nnot a diagram\n```", "(4,1)", "not a diagram")]
    [InlineData("![x](bad.excalidraw)", "(1,1)", "<img src=\"/bad.excalidraw\"")]
    public async Task What_cannot_be_rendered_fails_at_its_place_or_shows_as_source(string text, string place, string fallback)
    {
        using var site = Site(text);
        site["content/bad.excalidraw"] = "{";
        (await site.Run("export")).Lines.Are($"content/a.md{place}: error TEN050", "error:");
        site["site.toml"] = "diagnostics.TEN050 = 'none'";
        Assert.Contains(fallback, await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_second_export_starts_no_engine()
    {
        using var site = Site("$a^2$\n\n```rust\nfn a() {}\n```\n\n![Box](box.excalidraw)");
        site["content/box.excalidraw"] = """{"type":"excalidraw","elements":[{"type":"rectangle","x":0,"y":0,"width":50,"height":20,"seed":1}]}""";
        var first = await site.Exported("a.html");
        Assert.Contains("<svg", first);
        Assert.Equal(3, site.App.Current.Cache.EngineRuns);

        site.Compile().Are();
        Assert.Equal(first, await site.Exported("a.html"));
        Assert.Equal(0, site.App.Current.Cache.EngineRuns);
    }

    [Fact]
    public async Task A_site_can_add_a_grammar()
    {
        using var site = Site("```brew\nsteep now\n```");
        site["templates/grammars/brew.json"] = """{"scopeName":"source.brew","patterns":[{"match":"steep","name":"keyword.control"}]}""";
        Assert.Contains("<span class=\"keyword\">steep</span>", await site.Exported("a.html"));
    }
}
