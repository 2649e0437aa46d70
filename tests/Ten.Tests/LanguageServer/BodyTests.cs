namespace Ten.Tests.LanguageServer;

public sealed class BodyTests(EditedBlog blog) : IClassFixture<EditedBlog>
{
    private const string Note = "content/notes/a.md";

    [Theory]
    [InlineData("🍵🍵 [x](te‸)", "../blog/tea.md", "🍵🍵 [x](../blog/tea.md)")]
    [InlineData("a\r\n\r\n[x](brewing‸", "../blog/tea.md", "a\r\n\r\n[x](../blog/tea.md")]
    [InlineData("[x](@/‸)", "@/notes/b.md", "[x](@/notes/b.md)")]
    [InlineData("[x](/bl‸)", "/blog/tea/", "[x](/blog/tea/)")]
    [InlineData("[x](/blog/tea/#l‸)", "/blog/tea/#leaves-", "[x](/blog/tea/#leaves-)")]
    [InlineData("## Just typed\n[x](#‸)", "#just-typed", "## Just typed\n[x](#just-typed)")]
    [InlineData("[x]: ‸", "b.md", "[x]: b.md")]
    [InlineData("<a href=\"b‸\">", "b.md", "<a href=\"b.md\">")]
    [InlineData("[[te‸]]", "tea", "[[tea]]")]
    [InlineData("{{< fe‸", "feeling", "{{< feeling")]
    [InlineData("{{< feeling mood=\"‸\" >}}", "Calm", "{{< feeling mood=\"Calm\" >}}")]
    [InlineData("{{< card title=\"a b\" to=\"/no‸\" >}}", "/notes/b/", "{{< card title=\"a b\" to=\"/notes/b/\" >}}")]
    public async Task Links_anchors_and_shortcodes_are_completed(string typed, string label, string expected) =>
        Assert.Equal(expected, await blog.Editor.Accept(Note, typed, label));

    [Theory]
    [InlineData("![x](‸)", "../blog/my%20cup.png,/logo.png")]
    [InlineData("{{< feeling mood=\"calm\" ‸ >}}", "times")]
    [InlineData("{{< card ‸", "title,to")]
    [InlineData("[x](secret‸)", "")]
    [InlineData("[x](https://‸)", "")]
    [InlineData("`[x](‸)`", "")]
    [InlineData("```\n{{< ‸\n```", "")]
    [InlineData("```\n[x](‸", "")]
    public async Task Only_what_fits_is_offered(string typed, string expected) => Assert.Equal(expected, string.Join(',', await blog.Editor.Labels(Note, typed)));

    [Theory]
    [InlineData("🍵 [x‸](../blog/tea.md)", "content/blog/tea.md(1,1)")]
    [InlineData("[x](/blog/tea/#wa‸ter)", "content/blog/tea.md(7,1)")]
    [InlineData("[[tea#Wa‸ter]]", "content/blog/tea.md(7,1)")]
    [InlineData("[x](#‸id)\n\n<p id=\"id\">", "content/notes/a.md(3,1)")]
    [InlineData("[![x‸](/logo.png)](b.md)", "static/logo.png(1,1)")]
    [InlineData("![x](../blog/my%20c‸up.png)", "content/blog/my cup.png(1,1)")]
    [InlineData("---\nredirect_to: b‸.md\n---\n", "content/notes/b.md(1,1)")]
    [InlineData("---\ntemplate: wi‸de\n---\n", "templates/wide.html(1,1)")]
    [InlineData("{{< ca‸rd >}}", "templates/shortcodes/card.html(1,1)")]
    [InlineData("{{< inc‸lude file=\"/Post.cs\" >}}", "Post.cs(1,1)")]
    [InlineData("[x‸](gone.md)", "")]
    public async Task Go_to_definition_opens_the_target(string typed, string expected) => Assert.Equal(expected, string.Concat(await blog.Editor.Places("definition", Note, typed)));

    [Fact]
    public async Task References_are_those_of_the_heading_or_else_the_page()
    {
        blog.Editor.Type(Note, "---\nredirect_to: /blog/tea/\n---\n");

        Assert.Equal(["content/notes/b.md(4,23)"], await blog.Editor.Places("references", "content/blog/tea.md", "## Wa‸ter\n"));
        Assert.Equal(["content/notes/a.md(2,14)", "content/notes/b.md(4,1)", "content/notes/b.md(4,23)"], await blog.Editor.Places("references", "content/blog/tea.md", "## Water\n‸"));
        blog.Editor.Close("content/blog/tea.md");
    }

    [Fact]
    public async Task Hover_describes_links_and_shortcodes()
    {
        Assert.Equal("On brewing\n\n`/blog/tea/`, from `content/blog/tea.md`", await blog.Editor.Hover(Note, "[x‸](../blog/tea.md)"));
        Assert.Contains("Says how it felt.\n\n- `mood`: one of Calm, Stormy, required", await blog.Editor.Hover(Note, "{{< fee‸ling calm >}}"));
    }

    [Theory]
    [InlineData("a\r\n🍵 [x](../blog/tae.md#water)", "a\r\n🍵 [x](../blog/tea.md#water)")]
    [InlineData("[x](/blog/tea/#watr)", "[x](/blog/tea/#water)")]
    [InlineData("---\ntitel: x\n---\n", "---\ntitle: x\n---\n")]
    [InlineData("{{< crad title=\"x\" >}}", "{{< card title=\"x\" >}}")]
    public async Task Did_you_mean_is_a_quick_fix(string typed, string expected)
    {
        blog.Editor.Type(Note, typed);
        var range = new { start = new { line = 0, character = 0 }, end = new { line = 9, character = 0 } };

        var actions = await blog.Editor.Request("textDocument/codeAction", new { textDocument = new { uri = blog.Editor.UriOf(Note) }, range, context = new { diagnostics = Array.Empty<object>() } });

        Assert.Equal(expected, blog.Editor.Applied(Assert.Single(TestEditor.Items(actions))["edit"])[Note]);
    }
}
