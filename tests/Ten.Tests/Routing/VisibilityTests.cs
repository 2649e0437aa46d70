using Ten.Tests.Support;

namespace Ten.Tests.Routing;

public class VisibilityTests
{
    private const string Draft = "---\ndraft: true\n---\n";
    private const string Svg = "<svg xmlns=\"http://www.w3.org/2000/svg\"/>";

    [Theory]
    [InlineData("file=\"plans/merger.md\" as=\"markdown\"")]
    [InlineData("file=\"plans/merger.md\"")]
    [InlineData("file=\"plans/deep/part_.md\" as=\"markdown\"")]
    [InlineData("file=\"plans/costs.csv\"")]
    [InlineData("file=\"secret.md\"")]
    [InlineData("file=\"drafts/a.txt\"")]
    [InlineData("file=\"/data/teas.yaml\"")]
    public void What_is_hidden_cannot_be_included(string arguments)
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[[pages]]\ndata = 'teas.yaml'\nfolder = 'teas'",
            ["data/teas.yaml"] = "a: { draft: true }",
            ["content/a.md"] = $"{{{{< include {arguments} >}}}}",
            ["content/secret.md"] = Draft,
            ["content/drafts/a.txt"] = "x",
            ["content/plans/_index.md"] = Draft,
            ["content/plans/merger.md"] = "x",
            ["content/plans/costs.csv"] = "x",
            ["content/plans/deep/part_.md"] = "x",
        };
        site.Compile().Are("content/a.md(1,19): error TEN004");
    }

    [Fact]
    public async Task A_name_with_an_underscore_is_still_a_text_to_include()
    {
        using var site = new TestSite { ["content/a.md"] = "{{< include file=\"_parts/b.md\" as=\"markdown\" >}}", ["content/_parts/b.md"] = "Shown" };
        Assert.Contains("Shown", await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_picture_in_included_text_waits_for_a_draft_and_comes_with_a_published_page()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "{{< include file=\"parts/open_.md\" as=\"markdown\" >}}",
            ["content/plans.md"] = Draft + "![](parts/both.svg) {{< include file=\"parts/outer_.md\" as=\"markdown\" >}}",
            ["content/parts/open_.md"] = "![](both.svg)",
            ["content/parts/outer_.md"] = "{{< include file=\"inner_.md\" as=\"markdown\" >}}",
            ["content/parts/inner_.md"] = "![](secret.svg)",
            ["content/parts/both.svg"] = Svg,
            ["content/parts/secret.svg"] = Svg,
        };
        await site.Export();
        Assert.Equal(["a.html", "index.html", "parts/both.svg"], site.Output());
    }

    [Theory]
    [InlineData("[defaults.\"plans/**\"]\ndraft = true")]
    [InlineData("[defaults.\"plans/*.md\"]\ndraft = true")]
    [InlineData("[defaults]\ndraft = true")]
    public async Task The_files_of_a_folder_that_defaults_hide_stay_back_unless_a_published_page_uses_them(string settings)
    {
        using var site = new TestSite
        {
            ["site.toml"] = settings,
            ["content/a.md"] = "---\ndraft: false\n---\n![](plans/used.svg)",
            ["content/robots.txt"] = "",
            ["content/plans/merger.md"] = "",
            ["content/plans/used.svg"] = Svg,
            ["content/plans/costs.csv"] = "",
            ["content/plans/scans/contract.pdf"] = "",
        };
        await site.Export();
        Assert.Equal(["a.html", "index.html", "plans/used.svg", "robots.txt"], site.Output());
    }

    [Theory]
    [InlineData("blog/2040-01-01-launch/launch.md", "")]
    [InlineData("blog/2040-01-01-launch/index.md", "")]
    [InlineData("blog/x.md", "[[rewrite]]\nfrom = 'x.md'\nto = '2040-01-01-x.md'")]
    public async Task A_page_is_scheduled_by_the_date_that_the_router_gives_it(string path, string settings)
    {
        using var site = new TestSite { ["site.toml"] = "[publishing]\nscheduled = true\n" + settings, ["content/a.md"] = "", ["content/" + path] = "" };
        Assert.Contains("Held back 1 page", await site.Export("--now", "2039-01-01"));
        Assert.Equal(["a.html", "index.html"], site.Output());
    }

    [Fact]
    public async Task The_sitemap_has_no_draft_even_in_a_preview()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/'", ["content/a.md"] = "", ["content/secret.md"] = Draft };
        await site.Export("--drafts");
        Assert.DoesNotContain("secret", site["build/sitemap.xml"]);
    }

    [Theory]
    [InlineData("<input name=email>", "content/a.md(3,1): warning TEN002")]
    [InlineData("<input name=email id=email>")]
    [InlineData("<a name=email></a>")]
    public void Only_the_name_of_an_a_is_an_anchor(string html, params string[] expected)
    {
        using var site = new TestSite { ["content/a.md"] = html + "\n\n[Write](#email)" };
        site.Compile().Are(expected);
    }

    [Fact]
    public async Task An_edit_to_the_type_of_a_data_file_renders_its_readers_again()
    {
        const string Person = "[DataFile(\"people.csv\")] record Person(string Name, string Email)";
        using var site = new TestSite
        {
            ["data/people.csv"] = "name,email\nAda,private",
            ["content/team.txt.scriban"] = "{{ for person in site.data.people }}{{ person }}{{ end }}",
            ["content/a.md"] = "",
            ["Person.cs"] = Person + ";",
        };
        await site.Export();

        site["Person.cs"] = Person + " { public override string ToString() => Name; }";
        site.Compile().Are();
        Assert.Equal("Ada", await site.Exported("team.txt"));
    }
}
