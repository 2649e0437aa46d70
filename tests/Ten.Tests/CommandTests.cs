namespace Ten.Tests;

public class CommandTests
{
    [Theory]
    [InlineData("build", "Did you mean 'export'?")]
    [InlineData("server", "Did you mean 'serve'?")]
    [InlineData("exprot", "Did you mean 'export'?")]
    [InlineData("Serve", "Did you mean 'serve'?")]
    [InlineData("help", "Did you mean '--help'?")]
    [InlineData("frobnicate", "The commands are serve, export, new,")]
    public async Task An_unknown_command_is_answered_with_the_right_one(string typed, string remedy)
    {
        using var site = new TestSite();
        var result = await site.Run(typed, "--minify");
        Assert.Equal(2, result.Code);
        result.Lines.Are($"error: There is no command '{typed}'. {remedy}");
    }

    [Theory]
    [InlineData("base.html", "base.html")]
    [InlineData("templates/partials/footer.html", "partials/footer.html")]
    [InlineData("header", "partials/header.html")]
    [InlineData("theme.css", "assets/theme.css")]
    [InlineData("taxonomy/", "taxonomy/list.html", "taxonomy/term.html")]
    public async Task Theme_copies_only_what_is_named(string typed, params string[] copied)
    {
        using var site = new TestSite();
        Assert.Equal(0, (await site.Run("theme", typed)).Code);
        Assert.Equal(copied, site.Files("templates"));

        site["templates/" + copied[0]] = "mine";
        Assert.StartsWith("Kept", (await site.Run("theme", typed)).Output);
        Assert.Equal("mine", site["templates/" + copied[0]]);
    }

    [Theory]
    [InlineData("baes.html", "Did you mean 'base.html'?")]
    [InlineData("list.html", "Did you mean 'partials/list.html'?")]
    [InlineData("../site.toml", "partials/")]
    [InlineData("", "partials/")]
    public async Task Theme_copies_nothing_if_a_name_is_unknown(string typed, string remedy)
    {
        using var site = new TestSite();
        var result = await site.Run("theme", "page.html", typed);
        Assert.Equal(2, result.Code);
        Assert.Contains(remedy, result.Output);
        Assert.False(site.Has("templates"));
    }

    [Theory]
    [InlineData("", "guide/b.md", false)]
    [InlineData("", "guide/new/b.md", false)]
    [InlineData("", "guide/changes/b.md", true)]
    [InlineData("", "b.md", true)]
    [InlineData("[nav]\nmanual = true", "b.md", false)]
    [InlineData("[nav]\nmanual = true", "blog/b.md", true)]
    public async Task New_gives_a_page_in_a_manual_no_date(string settings, string path, bool isDated)
    {
        using var site = new TestSite
        {
            ["site.toml"] = settings,
            ["content/guide/a.md"] = "---\nweight: 1\n---\n",
            ["content/guide/changes/2024-03-01-a.md"] = "",
        };
        await site.Run("new", path);
        Assert.Equal(isDated, site["content/" + path].Contains("\ndate: ", StringComparison.Ordinal));
    }
}
