using Ten.Content.Declarations;
using Ten.Content.Table;

namespace Ten.Tests.LanguageServer;

public sealed class WorkspaceTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Each_file_is_judged_by_its_own_site_and_other_files_by_none(bool hasWorkspace)
    {
        using var folder = new ScratchFolder
        {
            ["one/site.toml"] = "",
            ["one/content/b.md"] = "",
            ["deep/two é/site.toml"] = "",
            ["deep/two é/content/c.md"] = "",
            ["hugo/content/b.md"] = "",
        };
        using var editor = await TestEditor.Start(folder, hasWorkspace);

        Assert.Empty(await editor.Labels("hugo/content/a.md", "[x](gone.md) [y](‸"));
        editor.Close("hugo/content/a.md");
        editor.Type("one/content/a.md", "[x](b.md)\n[x](c.md)");
        editor.Type("deep/two é/content/a.md", "[x](b.md)\n[x](c.md)");

        await editor.Shows("deep/two é/content/a.md(1,1): error TEN001", "one/content/a.md(2,1): error TEN001");
    }

    [Fact]
    public async Task A_build_claims_folders_outside_its_project()
    {
        using var folder = new ScratchFolder { ["app/App.csproj"] = "<PackageReference Include=\"Ten\" />", ["site/site.toml"] = "", ["site/content/a.md"] = "{{< nope >}}" };
        using var editor = await TestEditor.Start(folder);
        editor.Type("site/content/a.md");
        await editor.Shows("site/content/a.md(1,1): warning TEN021");

        folder.Write("app/" + BuildSchema.Path, TableFormat.Write(new BuildSchema(new("../site/content", "../site/templates", "../site/static", "../site/site.toml"), SiteCode.None)));

        await editor.Shows("site/content/a.md(1,1): error TEN021");
    }

    [Fact]
    public async Task A_damaged_schema_counts_as_no_build()
    {
        using var site = new ScratchFolder { [BuildSchema.Path] = "nonsense", ["content/a.md"] = "{{< nope >}}" };
        using var editor = await TestEditor.Start(site);

        editor.Type("content/a.md");

        await editor.Shows("content/a.md(1,1): warning TEN021");
    }

    [Fact]
    public async Task Odd_requests_are_answered_and_the_server_ends_when_told()
    {
        using var site = new ScratchFolder { ["site.toml"] = "", ["content/a.md"] = "a" };
        using var editor = await TestEditor.Start(site);

        Assert.Equal(-32601, (int?)(await editor.Exchange("textDocument/unheardOf", new { }))["error"]?["code"]);
        foreach (var uri in new[] { "untitled:Untitled-1", editor.UriOf("content/a.md"), editor.UriOf("content/gone.md") })
            Assert.Null(await editor.Request("textDocument/hover", new { textDocument = new { uri }, position = new { line = 99, character = 99 } }));
        Assert.Null(await editor.Request("shutdown", null));
        editor.Notify("exit", null);

        Assert.Equal(0, await editor.ExitCode());
    }

    [Fact]
    public async Task The_server_ends_when_the_editor_is_gone()
    {
        using var folder = new ScratchFolder();
        using var editor = await TestEditor.Start(folder);

        editor.HangUp();

        Assert.Equal(1, await editor.ExitCode());
    }
}
