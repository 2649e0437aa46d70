namespace Ten.EndToEnd;

public class CompilerErrorTests
{
    [Fact]
    public async Task A_content_folder_that_is_named_has_to_exist()
    {
        using var site = await PackedSite.Create("<TenContentDir>psots</TenContentDir>");
        site["posts/a.md"] = "";
        Assert.Matches("error TEN030: TenContentDir names .*psots", (await site.TryBuild()).Output);
    }

    [Fact]
    public async Task A_broken_link_fails_the_real_build_until_it_is_mended()
    {
        using var site = await PackedSite.Create();
        site["content/about.md"] = "# About";
        site["content/index.md"] = "# Home\n\nSee [us](abuot.md).";

        var (code, output) = await site.TryBuild();
        Assert.NotEqual(0, code);
        Assert.Contains("index.md(3,5): error TEN001: The link 'abuot.md' leads nowhere. Did you mean 'about.md'?", output);

        site["content/index.md"] = "# Home\n\nSee [us](about.md).";
        await site.Build();
        await site.Run("export");
        Assert.Contains("<a href=\"/about.html\">us</a>", site["build/index.html"]);

        // No remaining input is newer than the app, so only the list of inputs can tell MSBuild to compile again.
        site.Delete("content/about.md");
        Assert.Contains("index.md(3,5): error TEN001", (await site.TryBuild()).Output);
    }
}
