namespace Ten.Tests.LanguageServer;

public sealed class SiteFeatureTests(EditedBlog blog) : IClassFixture<EditedBlog>
{
    private const string Note = "content/notes/a.md";

    [Theory]
    [InlineData("{{< ta‸", "tabs", "{{< tabs")]
    [InlineData("{{< tab ‸", "title", "{{< tab title=")]
    [InlineData("{{< youtube id=a ‸", "start", "{{< youtube id=a start=")]
    [InlineData("{{< video poster=\"/lo‸\"", "/logo.png", "{{< video poster=\"/logo.png\"")]
    [InlineData("{{< figure cap‸", "caption", "{{< figure caption=")]
    [InlineData("{{< include a.md li‸", "lines", "{{< include a.md lines=")]
    [InlineData("{{< include a.md as=\"‸\"", "markdown", "{{< include a.md as=\"markdown\"")]
    [InlineData("{{< include file=\"/Po‸\"", "/Post.cs", "{{< include file=\"/Post.cs\"")]
    [InlineData("{{< include file=\"../‸\"", "../blog/", "{{< include file=\"../blog/\"")]
    [InlineData("- a\n  > [!wa‸]", "warning", "- a\n  > [!warning]")]
    public async Task Parts_includes_and_callouts_are_completed(string typed, string label, string expected) =>
        Assert.Equal(expected, await blog.Editor.Accept(Note, typed, label));

    [Theory]
    [InlineData("[markdown]\n‸", "smart_punctuation definition_lists attributes math_brackets obsidian")]
    [InlineData("[paths]\n‸", "include")]
    [InlineData("[theme]\n‸", "logo edit_url scripts links")]
    [InlineData("[[menu]]\n‸", "title url children")]
    [InlineData("[[menu]]\n[[menu.children]]\n‸", "title url")]
    [InlineData("[feeds]\n‸", "rss atom")]
    [InlineData("[publishing]\n‸", "scheduled")]
    [InlineData("[search]\n‸", "enabled")]
    [InlineData("[languages.fr]\n‸", "name title menu")]
    [InlineData("[defaults.\"docs/**\"]\n‸", "toc description")]
    public async Task The_keys_of_each_table_are_completed(string typed, string keys)
    {
        var labels = await blog.Editor.Labels("site.toml", typed);
        blog.Editor.Close("site.toml");
        Assert.Empty(keys.Split(' ').Except(labels));
    }

    [Fact]
    public async Task A_mistake_in_a_data_file_is_marked_as_it_is_typed()
    {
        using var site = new ScratchFolder
        {
            ["site.toml"] = "",
            ["content/a.md"] = "",
            ["templates/page.html"] = "{{ site.data.team[0].name }}",
            ["data/team.yaml"] = "- name: Ada\n",
        };
        using var editor = await TestEditor.Start(site);
        editor.Type("data/team.yaml", "- name: Ada\n- name: [Lu\n");
        await editor.Shows("data/team.yaml( ... error TEN019");
        editor.Type("data/team.yaml", "- name: Lu\n");
        await editor.Shows();
    }

    [Fact]
    public async Task A_link_leads_to_the_language_of_its_page()
    {
        using var site = new ScratchFolder
        {
            ["site.toml"] = "[languages.fr]\nname = 'Français'",
            ["content/a.fr.md"] = "",
            ["content/b.md"] = "## Water",
            ["content/b.fr.md"] = "## Eau",
        };
        using var editor = await TestEditor.Start(site);
        Assert.Equal(["b.md#eau"], await editor.Labels("content/a.fr.md", "[x](b.md#‸)"));
        Assert.Contains("`/fr/b.html`", await editor.Hover("content/a.fr.md", "[x‸](b.md)"));
        editor.Type("content/a.fr.md", "[x](b.md#water)");
        await editor.Shows("content/a.fr.md(1,1): error TEN002");
    }

    [Fact]
    public async Task Aliases_and_included_anchors_are_completed_and_included_text_is_checked()
    {
        using var site = new ScratchFolder
        {
            ["site.toml"] = "markdown.obsidian = true",
            ["content/a.md"] = "",
            ["content/green.md"] = "---\naliases: [Sencha]\n---\n{{< include part_.md as=markdown >}}",
            ["content/part_.md"] = "## Storage",
        };
        using var editor = await TestEditor.Start(site);
        Assert.Equal(["Sencha"], await editor.Labels("content/a.md", "[[Sen‸]]"));
        Assert.Equal(["green.md#storage"], await editor.Labels("content/a.md", "[x](green.md#‸)"));
        editor.Close("content/a.md");
        editor.Type("content/part_.md", "[x](gone.md)");
        await editor.Shows("content/part_.md(1,1): error TEN001");
    }
}
