namespace Ten.Tests.Markdown;

/// <summary>The Markdown that needs no switch.</summary>
public class GitHubTests(OnePage page) : IClassFixture<OnePage>
{
    [Theory]
    [InlineData("> [!warning] Mind the *steam*\n> Hot.", "<div class=\"markdown-alert markdown-alert-warning\">"
        + "<p class=\"markdown-alert-title\">Mind the <em>steam</em></p><p>Hot.</p></div>")]
    [InlineData("- a\n  > [!recipe]- Folded\n  > In.", "<details class=\"markdown-alert markdown-alert-recipe\">"
        + "<summary class=\"markdown-alert-title\">Folded</summary><p>In.</p></details>")]
    [InlineData("> [!faq]+\n> > [!bug]\n> > In.",
        "markdown-alert-warning\" open><summary class=\"markdown-alert-title\">Faq</summary><div")]
    [InlineData("> [!note](b.md)", "<blockquote><p><a href=\"/b.html\">!note</a>")]
    public async Task A_callout_has_any_kind_title_and_depth(string text, string html) => Assert.Contains(html, await page.Html(text));

    [Fact]
    public async Task A_callout_and_a_task_speak_the_language_of_the_page()
    {
        var html = await page.Html("> [!tip]\n> A\n\n- [x] B", "language = 'de'\n[languages.de]");
        Assert.Contains(">Tipp<", html);
        Assert.DoesNotContain("Done", html);
    }

    [Theory]
    [InlineData("Write to hello@example.org.", "<a href=\"mailto:hello@example.org\">hello@example.org</a>.")]
    [InlineData("(see http://example.org/ok.)", "\"http://example.org/ok\">http://example.org/ok</a>.)")]
    [InlineData("\"http://localhost:5010/\"", "href=\"http://localhost:5010/\"")]
    [InlineData("www.example.org/a_(b)", "href=\"http://www.example.org/a_(b)\"")]
    [InlineData("*https://example.org/a*", "<em><a href=\"https://example.org/a\">")]
    [InlineData("git@example.org:tea.git, logo@2x.png", "<p>git@example.org:tea.git, logo@2x.png</p>")]
    [InlineData("[see https://example.org](b.md)", "<a href=\"/b.html\">see https://example.org</a>")]
    [InlineData("详见https://example.org/two，然后", "href=\"https://example.org/two\">https://example.org/two</a>，")]
    [InlineData("**提示：**水。これは**「玉露」**です", "<strong>提示：</strong>水。これは<strong>「玉露」</strong>です")]
    [InlineData("[a](https://example.org/p#:~:text=warm)", "href=\"https://example.org/p#:~:text=warm\"")]
    [InlineData("[a](b.md#water:~:text=warm) `:%7E:`", "href=\"/b.html#water:~:text=warm\">a</a> <code>:%7E:</code>")]
    public async Task Links_and_emphasis_are_read_as_on_GitHub(string text, string html) => Assert.Contains(html, await page.Html(text));

    [Theory]
    [InlineData("Old.[^a][^b]\n\n[^a]: First.\n[^b]: Second.", "<sup>1</sup></a><a id=\"fnref:2\"")]
    [InlineData("It works![^a]\n\n[^a]: Mostly.", "It works!<a id=\"fnref:1\"")]
    [InlineData("So [sic][^a]\n\n[^a]: Yes.", "So [sic]<a id=\"fnref:1\"")]
    public async Task A_footnote_takes_nothing_from_what_stands_before_it(string text, string html) =>
        Assert.Contains(html, await page.Html(text));

    [Theory]
    [InlineData("PATH=$PATH:$HOME/bin", "PATH=$PATH:$HOME/bin")]
    [InlineData("<code>$GOPATH/$name</code>", "<code>$GOPATH/$name</code>")]
    [InlineData("${A}${B} and $USER@$HOST", "${A}${B} and $USER@$HOST")]
    [InlineData("$a/b$", ">a/b</annotation>")]
    [InlineData("the $n$th", ">n</annotation>")]
    [InlineData("$$\\newcommand{\\pot}[1]{p_#1}$$\n\n$\\pot{7}$", "<msub><mi>p</mi><mn>7</mn></msub>")]
    public async Task Math_is_told_from_shell_variables_and_keeps_its_macros(string text, string html) =>
        Assert.Contains(html, await page.Html(text));

    [Fact]
    public async Task A_macro_holds_for_its_own_page_only()
    {
        await page.Html("$\\def\\pot{p}$ $\\pot$");
        (await page.Problems("$\\pot$")).Are("(1,1): error TEN050");
    }

    [Theory]
    [InlineData("<div style=\"background: url(/pot.svg)\">A</div>", "url(/sub/pot.svg)")]
    [InlineData("A <b style='background: url(\"pot.svg\"); fill: url(#g)'>b</b>", "url(\"/sub/pot.svg\"); fill: url(#g)")]
    [InlineData("<style>p { background: url('my pot.svg') }</style>", "url('/sub/my%20pot.svg')")]
    public async Task A_url_in_a_style_gets_the_base_path(string text, string html) =>
        Assert.Contains(html, await page.Html(text, "base_url = 'https://example.org/sub/'"));

    [Theory]
    [InlineData("<div>\n\nFirst.\n\n<!-- more -->\n\nAfter.\n\n</div>", "<div><p>First.</p></div>")]
    [InlineData("Before *it <!-- more --> after*.", "<p>Before <em>it</em></p>")]
    [InlineData("- One\n- Two <!--more-->\n- Three", "<ul><li>One</li><li>Two</li></ul>")]
    [InlineData("{{< details >}}\nIn\n\n<!-- more -->\n\nAfter\n{{< /details >}}",
        "<details><summary>Details</summary><p>In</p></details>")]
    [InlineData("One\n\n`<!-- more -->`\n\nTwo", "<p>One</p>")]
    public async Task A_summary_ends_at_the_mark_and_closes_what_is_open(string text, string summary)
    {
        using var site = new TestSite { ["content/a.md"] = text, ["templates/homepage.html"] = "{{ section.pages[0].summary }}" };
        Assert.Equal(summary, (await site.Exported("index.html")).Replace("\n", ""));
    }

    [Fact]
    public async Task A_link_with_a_slash_starts_from_the_URL_or_else_from_the_file()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "urls = 'pretty'",
            ["templates/page.html"] = "{{ content }}",
            ["content/b.md"] = "",
            ["content/c.md"] = "",
            ["content/docs/c.md"] = "",
            ["content/docs/a.md"] = "[b](../b/) [c](../c/)",
        };
        Assert.Equal("<p><a href=\"/b/\">b</a> <a href=\"/docs/c/\">c</a></p>\n", await site.Exported("docs/a/index.html"));
    }

    [Fact]
    public async Task A_title_keeps_its_math_and_links_and_the_contents_their_math()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "defaults.toc = true",
            ["content/a.md"] = "# Why $x^2$ [grows](https://example.org/)\n\n## On $y$ and [tea](a.md)\n\n## More",
        };
        var html = await site.Exported("a.html");
        Assert.Contains("<title>Why x^2 grows", html);
        Assert.Matches("<h1 [^>]*>Why <span class=\"katex.*<a href=\"https://example.org/\">grows</a></h1>", html);
        Assert.Matches("<a href=\"#on-y-and-tea\">On <span class=\"katex.*</span> and tea</a></li>", html);
    }

    [Fact]
    public async Task Chinese_and_Japanese_are_counted_by_the_character()
    {
        using var site = new TestSite
        {
            ["templates/page.html"] = "{{ page.word_count }} {{ page.reading_time }}",
            ["content/a.md"] = string.Concat(Enumerable.Repeat("お茶を飲む。", 100)) + "two words",
        };
        Assert.Equal("502 3", await site.Exported("a.html"));
    }
}
