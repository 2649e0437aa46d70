namespace Ten.Tests.Markdown;

public class ObsidianTests(OnePage page) : IClassFixture<OnePage>
{
    private const string Settings = "markdown.obsidian = true";

    private const string Green = """
        ---
        aliases: [Sencha, "Tea: green", /old/green.html]
        ---
        Steep it cool. ^cool

        ## Storage

        Keep it [dark](../pot.svg),[^a] as [below](#other).

        ## Other

        Not embedded.[^b]

        [^a]: In a tin.
        [^b]: Nor this.
        """;

    private static TestSite Vault(string text) => new()
    {
        ["site.toml"] = Settings,
        ["templates/page.html"] = "{{ content }}",
        ["content/pot.svg"] = "<svg/>",
        ["content/teas/Green tea.md"] = Green,
        ["content/a.md"] = text,
    };

    [Theory]
    [InlineData("==bright== a == b", "<p><mark>bright</mark> a == b</p>")]
    [InlineData("One %%[x](gone.md)%% two `%%`", "<p>One two <code>%%</code></p>")]
    [InlineData("- a\n%%\nhidden\n\n## too\n%%\n- b", "<ul><li>a</li><li>b</li></ul>")]
    [InlineData("Text ^id\n\n[[#^id]]", "<p id=\"^id\">Text</p><p><a href=\"#%5Eid\">^id</a></p>")]
    [InlineData("- a ^item\n- b", "<ul><li id=\"^item\">a</li><li>b</li></ul>")]
    [InlineData("#tea, #42, a#b and `#c`", "<p><a class=\"ten-tag\" href=\"/tags/tea/\">#tea</a>, #42, a#b and <code>#c</code></p>")]
    [InlineData("![[pour.mp4]]",
        "<p><video src=\"/pour.mp4\" controls preload=\"metadata\"><a href=\"/pour.mp4\">pour.mp4</a></video></p>")]
    [InlineData("![[pot.svg#center]]", "<p><img src=\"/pot.svg#center\" alt=\"pot\" /></p>")]
    [InlineData("![[pot.svg|A pot|20x10]]", "<p><img src=\"/pot.svg\" width=\"20\" height=\"10\" alt=\"A pot\" /></p>")]
    [InlineData("![A *pot*|200](pot.svg)", "<p><img src=\"/pot.svg\" width=\"200\" alt=\"A pot\" /></p>")]
    [InlineData("![A|B](pot.svg)", "<p><img src=\"/pot.svg\" alt=\"A|B\" /></p>")]
    [InlineData("a^[b](b.md) ^[[b]] ^[", "<p>a^<a href=\"/b.html\">b</a> ^<a href=\"/b.html\">b</a> ^[</p>")]
    public async Task Its_marks_are_read(string text, string html) => Assert.Equal(html, await page.Html(text, Settings));

    [Theory]
    [InlineData("$x %%secret%% + y$", ">x  + y</annotation>")]
    [InlineData("$$\nx\n%%\nsecret\n%%\n+ y\n$$", "+ y</annotation>")]
    [InlineData("$a %% b$ and %%secret%% c", "and c")]
    [InlineData("{{< details summary=\"Why%%secret%%\" %%secret%% >}}\nSo\n{{< /details >}}", ">Why</summary>")]
    [InlineData("<div>\n{{< details summary=\"Why%%secret%%\" >}}So{{< /details >}}\n</div>", ">Why")]
    [InlineData("[b](b.md \"Why %%secret%%\") [[b|it%%secret%%]]", "title=\"Why\">b</a> <a href=\"/b.html\">it</a>")]
    public async Task A_comment_is_hidden_wherever_it_stands(string text, string shown)
    {
        var html = await page.Html(text, Settings);
        Assert.Contains(shown, html);
        Assert.DoesNotContain("secret", html);
        Assert.DoesNotContain('\u001F', html);
    }

    [Fact]
    public async Task A_footnote_may_stand_in_the_text()
    {
        var html = await page.Html("One^[In *[b](b.md)* `]`.] two[^n] three^[Last.]\n\n[^n]: Named.", Settings);
        Assert.Matches("One<a id=\"fnref:1\" href=\"#fn:1\".* two<a id=\"fnref:2\" href=\"#fn:2\".* three<a id=\"fnref:3\"", html);
        Assert.Matches("<li id=\"fn:1\"><p>In <em><a href=\"/b.html\">b</a></em> <code>]</code>.<a href=\"#fnref:1\".*Named.*Last", html);
        (await page.Problems("One^[See [it](gone.md).]", Settings)).Are("(1,10): error TEN001");
    }

    [Theory]
    [InlineData("Text %% never closed", "(1,6): warning TEN016")]
    [InlineData("![[Gone]]", "(1,1): error TEN001")]
    [InlineData("![[b#Fire]]", "(1,1): error TEN002")]
    [InlineData("[[b#^no]]", "(1,1): error TEN002")]
    public async Task Its_mistakes_are_reported(string text, string expected) => (await page.Problems(text, Settings)).Are(expected);

    [Fact]
    public async Task An_embed_shows_its_part_with_its_own_links_and_footnotes()
    {
        using var site = Vault("Mine.[^a]\n\n![[Green tea#Storage]]\n\n![[Sencha#^cool]]\n\n[^a]: My note.");
        var html = await site.Exported("a.html");
        Assert.Contains("<h2>Storage</h2>\n<p>Keep it <a href=\"/pot.svg\">dark</a>,<a id=\"fnref:1-1\" href=\"#fn:1-1\"", html);
        Assert.Contains("<a href=\"/teas/Green-tea.html#other\">below</a>", html);
        Assert.All(["In a tin.", "My note.", "<p>Steep it cool.</p>"], text => Assert.Contains(text, html));
        Assert.All(["Not embedded", "Nor this"], text => Assert.DoesNotContain(text, html));
        Assert.True(site.Has("build/ten/theme.parts.css"));
    }

    [Fact]
    public async Task A_page_is_exported_again_when_a_note_that_it_embeds_changes()
    {
        using var site = Vault("![[b]]");
        (site["content/b.md"], site["content/c.md"]) = ("![[c]]", "One");
        Assert.Contains("One", await site.Exported("a.html"));
        site["content/c.md"] = "Two";
        Assert.Contains("Two", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("![[a]]", "", 1)]
    [InlineData("![[b]]", "![[a]]", 2)]
    [InlineData("## A\n### B\n![[#A]]", "", 1)]
    [InlineData("## A\n![[b#^q]]", "> ![[a#A]]\n\n^q", 2)]
    public async Task An_embed_that_leads_in_a_circle_is_an_error(string a, string b, int count)
    {
        using var site = Vault("");
        site.Compile().Are();
        (site["content/a.md"], site["content/b.md"]) = (a, b);
        Assert.NotEqual(0, (await site.Run("export")).Code);
        site.Compile().Are([.. Enumerable.Repeat("content/ ... error TEN040 ... circle", count)]);
    }

    [Fact]
    public async Task Notes_may_embed_other_parts_of_one_another()
    {
        using var site = Vault("## One\nFirst\n## Two\n![[b#Three]]\n![[#One]]");
        site["content/b.md"] = "## Three\nThird\n## Four\n![[a#Two]]";
        var html = await site.Exported("b.html");
        Assert.Contains("First", html);
        Assert.Equal(3, html.Split("Third").Length);
    }

    [Fact]
    public async Task Embeds_that_double_at_each_level_are_stopped()
    {
        using var site = Vault("![[n0]]");
        for (var i = 0; i < 14; i++) site[$"content/n{i}.md"] = $"![[n{i + 1}]]\n![[n{i + 1}]]";
        site["content/n14.md"] = "Tea";
        Assert.Contains("error TEN040: A page may embed 1000 notes", (await site.Run("export")).Output);
    }

    [Fact]
    public async Task A_draft_is_never_embedded()
    {
        using var site = Vault("![[plans]]");
        site["content/plans.md"] = "---\ndraft: true\n---\nSecret";
        site.Compile().Are("content/a.md(1,1): error TEN004");
        site["site.toml"] += "\ndiagnostics.TEN004 = 'none'";
        Assert.DoesNotContain("Secret", await site.Exported("a.html"));
    }

    [Fact]
    public async Task Tags_in_the_text_join_those_of_the_front_matter()
    {
        using var site = Vault("---\ntags: [Tea]\n---\n#tea #pots %%#hidden%%");
        site["templates/page.html"] = "{{ page.tags | array.join ',' }}";
        Assert.Equal("Tea,pots", await site.Exported("a.html"));
        site["content/a.md"] = "---\ntags: [Tea]\n---\n#cups";
        Assert.Equal("Tea,cups", await site.Exported("a.html"));
        Assert.True(site.Has("build/tags/cups/index.html"));
        Assert.False(site.Has("build/tags/pots/index.html"));
    }

    [Fact]
    public async Task An_alias_is_another_name_unless_it_is_a_path()
    {
        using var site = Vault("[[sencha]] [[Tea: green|it]]");
        Assert.Equal("<p><a href=\"/teas/Green-tea.html\">sencha</a> <a href=\"/teas/Green-tea.html\">it</a></p>\n",
            await site.Exported("a.html"));
        Assert.Equal(["a.html", "index.html", "old/green.html", "pot.svg", "teas/Green-tea.html", "teas/index.html"], site.Output());

        site["content/b.md"] = "---\naliases: Sencha\n---\n";
        site.Compile().Are("content/a.md(1,1): error TEN001 ... Several");
    }

    [Theory]
    [InlineData("[[Teas#Black#Heat]]", "/deep/Teas.html#heat-1")]
    [InlineData("[[Teas#Green#Heat]]", "/deep/Teas.html#heat")]
    [InlineData("[[Teas#Black#Assam tea#Heat]]", "/deep/Teas.html#heat-2")]
    [InlineData("[Teas](Teas.md#Assam%20tea)", "/deep/Teas.html#assam-tea")]
    [InlineData("[Green](Green%20tea.md)", "/teas/Green-tea.html")]
    public async Task A_link_finds_a_note_by_its_name_and_a_heading_by_those_above_it(string text, string href)
    {
        using var site = Vault(text);
        site["content/deep/Teas.md"] = "## Green\n### Heat\n## Black\n### Heat\n### Assam tea\n#### Heat";
        Assert.Contains($"href=\"{href}\"", await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_part_of_a_long_note_is_embedded_as_that_of_a_short_one()
    {
        using var site = Vault("![[b#One]]\n\n![[b#^q]]\n\n![[b#^t]]\n\n![[b#^i]]\n\n![[b#Last]]");
        const string Note = """
            [r]: pot.svg "Pot"

            ## One

            See [it][r],[^a] $x$ ^[Here.] %%not

            this%% end.

            ### Inner

            {{< details >}}
            Text
            {{< /details >}}

            ## Two

            > Quoted ^q

            | a |
            |---|
            | b |

            ^t

            - An item ^i

            [^a]: A [note][r].[^b]

                In two paragraphs.
            [^b]: Another.

            ## Last

            Fin
            """;
        site["content/b.md"] = Note;
        var ofShort = await site.Exported("a.html");
        site["content/b.md"] = string.Concat(Enumerable.Range(0, 30).Select(i => $"## Part {i}\n\n")) + Note;
        Assert.Equal(ofShort, await site.Exported("a.html"));
    }
}
