namespace Ten.EndToEnd;

public sealed class ImportTests
{
    [Fact]
    public async Task The_installed_tool_makes_a_site_that_exports_unedited()
    {
        using var disk = new ScratchFolder
        {
            ["old/hugo.toml"] = "baseURL = 'https://example.org/'\n",
            ["old/layouts/shortcodes/aside.html"] = "<aside>{{ .Inner }}</aside>",
            ["old/content/Posts/Green Tea.md"] = "{{% aside side=left %}}\n**Hot**\n{{% /aside %}}\n\n[Gone](/gone/)\n",
            ["old/content/Posts/soon.md"] = "---\ndate: 2999-01-01\n---\n",
        };
        await Packages.UseIn(disk);
        string[] package = ["Ten.Import", "--version", Packages.Version, "--source", Packages.Feed];
        await Command.Succeed(disk.Root, ["dotnet", "tool", "install", .. package, "--tool-path", "tool"]);
        var tool = disk.Files("tool").First(file => file.EndsWith("/Ten.Import.dll", StringComparison.Ordinal));

        await Command.Succeed(disk.Root, "dotnet", "tool/" + tool, "old", "new");
        var output = await Command.Succeed(disk.PathOf("new"), "dotnet", "run", "--", "export");

        Assert.Contains("warning TEN001", output);
        Assert.Matches("""<div class="aside" data-side="left">\s*<p><strong>Hot""", disk["new/build/posts/green-tea/index.html"]);
        Assert.True(disk.Has("new/build/posts/index.xml"));
        Assert.False(disk.Has("new/build/posts/soon"));
    }
}
