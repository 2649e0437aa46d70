namespace Ten.Tests.Settings;

public class DefaultsTests
{
    [Fact]
    public async Task The_page_wins_and_then_the_later_glob()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[defaults]\ndescription = 'Site'\nmood = 'calm'\n[defaults.'docs/**']\ndescription = 'Manual'\n[defaults.'**/api/*']\ndescription = 'API'",
            ["templates/page.html"] = "{{ page.description }} {{ page.meta.mood }}",
            ["content/a.md"] = "",
            ["content/docs/b.md"] = "",
            ["content/docs/api/c.md"] = "",
            ["content/docs/api/d.md"] = "---\ndescription: Own\n---\n",
        };
        await site.Export();
        Assert.Equal(
            ["Site calm", "Manual calm", "API calm", "Own calm"],
            new[] { "a", "docs/b", "docs/api/c", "docs/api/d" }.Select(name => site[$"build/{name}.html"]));
    }

    [Fact]
    public async Task A_glob_can_hide_its_pages()
    {
        using var site = new TestSite { ["site.toml"] = "[defaults.'notes/**']\ndraft = true", ["content/a.md"] = "", ["content/notes/b.md"] = "" };
        await site.Export();
        Assert.Equal(["a.html", "index.html"], site.Output());
    }

    [Theory]
    [InlineData("toc = 'maybe'", "(2,7): error TEN030")]
    [InlineData("template = 'gone'", "(2,12): error TEN021")]
    [InlineData("rating = 'high'", "(2,10): error TEN011")]
    [InlineData("ratnig = 3", "(2,1): error TEN013 ... 'rating'")]
    public void They_are_checked_like_a_pages_own_keys_with_errors_in_site_toml(string line, string expected)
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[defaults.'blog/**']\n" + line,
            ["Post.cs"] = "[FrontMatter(\"blog/**\")] record Post(int? Rating);",
            ["content/blog/a.md"] = "",
            ["content/blog/b.md"] = "",
        };
        site.Compile().Are("site.toml" + expected);
    }
}
