namespace Ten.Tests.LanguageServer;

public sealed class RenameTests
{
    [Fact]
    public async Task Links_to_a_renamed_page_keep_their_style()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "urls = \"pretty\"\n[markdown]\nwikilinks = true",
            ["templates/page.html"] = "{{ get_url \"@/blog/tea.md#water\" }}",
            ["content/blog/tea.md"] = "---\naliases: /old/\n---\n## Water\n[a](a.md) [b](/blog/a/) [c](#water) {{< include file=\"x.txt\" >}}",
            ["content/blog/x.txt"] = "x",
            ["content/blog/go.md"] = "---\nredirect_to: \"tea.md\"\n---\n",
            ["content/blog/a.md"] = "🍵 [a](tea.md#water) [b](tea) [c](@/blog/tea.md) [d](/blog/tea/?q) [e](/old/)\r\n[f][r] [g][r] [[tea#Water|h]] <a href=\"../tea/\">i</a>\r\n\r\n[r]: ./tea.md",
        };

        var edited = await Rename(site, "content/blog/tea.md", "content/drinks/green thé.md");

        Assert.Equal(new Dictionary<string, string>
        {
            ["templates/page.html"] = "{{ get_url \"@/drinks/green%20thé.md#water\" }}",
            ["content/blog/tea.md"] = "---\naliases: /old/\n---\n## Water\n[a](../blog/a.md) [b](/blog/a/) [c](#water) {{< include file=\"../blog/x.txt\" >}}",
            ["content/blog/go.md"] = "---\nredirect_to: \"../drinks/green%20thé.md\"\n---\n",
            ["content/blog/a.md"] = "🍵 [a](../drinks/green%20thé.md#water) [b](../drinks/green%20thé) [c](@/drinks/green%20thé.md) [d](/drinks/green-thé/?q) [e](/old/)\r\n"
                + "[f][r] [g][r] [[green thé#Water|h]] <a href=\"/drinks/green-thé/\">i</a>\r\n\r\n[r]: ../drinks/green%20thé.md",
        }, edited);
    }

    [Fact]
    public async Task A_renamed_folder_takes_its_pages_assets_and_list_along()
    {
        using var site = new TestSite
        {
            ["content/index.md"] = "[a](blog/a.md) [b](/blog/) ![c](blog/b/c.png) [d](blog/b/)",
            ["content/blog/a.md"] = "[b](b/index.md) [home](../index.md)",
            ["content/blog/b/index.md"] = "![c](c.png)",
            ["content/blog/b/c.png"] = "",
        };

        var edited = await Rename(site, "content/blog", "content/posts");

        Assert.Equal(new Dictionary<string, string> { ["content/index.md"] = "[a](posts/a.md) [b](/posts/) ![c](posts/b/c.png) [d](posts/b/)" }, edited);
    }

    [Fact]
    public async Task A_static_file_is_followed_into_site_toml()
    {
        using var site = new TestSite { ["site.toml"] = "[defaults]\nthumbnail_url = \"/a.png\"", ["static/a.png"] = "", ["content/a.md"] = "![a](/a.png)", ["content/b.md"] = "" };

        var edited = await Rename(site, "static/a.png", "static/img/b.png");

        Assert.Equal(new Dictionary<string, string> { ["site.toml"] = "[defaults]\nthumbnail_url = \"/img/b.png\"", ["content/a.md"] = "![a](/img/b.png)" }, edited);
    }

    /// <summary>Renames as an editor does. The site must compile both before and after.</summary>
    private static async Task<Dictionary<string, string>> Rename(TestSite site, string from, string to)
    {
        Assert.Empty(site.Compile());
        using var editor = await TestEditor.Start(site);
        var edited = editor.Applied(await editor.Request("workspace/willRenameFiles", new { files = new[] { new { oldUri = editor.UriOf(from), newUri = editor.UriOf(to) } } }));
        foreach (var (path, text) in edited) site[path] = text;
        Directory.CreateDirectory(site.PathOf(to + "/.."));
        Directory.Move(site.PathOf(from), site.PathOf(to));
        Assert.Empty(site.Compile());
        return edited;
    }
}
