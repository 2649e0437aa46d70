using System.Text.RegularExpressions;
using Ten.Tests.Support;

namespace Ten.Tests.Api;

public class VersionedReferenceTests
{
    private const string Versions = """
        base_url = 'https://example.org/tea/'
        samples.check = true
        versions = [{ name = '5.x', folder = 'docs' }, { name = '4.x', folder = 'v4' }, { name = '3.x', folder = 'v3' }]
        """;

    private static TestSite ThreeVersions() =>
        new TestSite { ["site.toml"] = Versions, ["content/docs/a.md"] = "", ["content/v4/a.md"] = "", ["content/v3/a.md"] = "" }
            .Documenting("namespace Tea; public class Pot { public void Tip() { } }", "3.x")
            .Documenting("namespace Tea; public class Pot { public void Tip() { } public void Pour() { } }", "4.x")
            .Documenting(
                "namespace Tea; public class Pot { public void Pour() { } public void Warm() { } } public class Cup { public int Size; }");

    [Fact]
    public async Task Links_and_samples_go_by_the_reference_of_their_version()
    {
        using var site = ThreeVersions();
        site["content/docs/a.md"] = "<xref:Pot.Warm>\n\n```csharp\nnew Pot().Warm();\n```";
        site["content/v4/a.md"] = "<xref:Pot.Tip>\n\n```csharp\nnew Pot().Tip();\n```";

        await site.Export();

        Assert.Equal(2, Regex.Count(site["build/docs/a.html"], "href=\"/tea/api/Tea.Pot.html#Tea_Pot_Warm"));
        Assert.Equal(2, Regex.Count(site["build/v4/a.html"], "href=\"/tea/v4/api/Tea.Pot.html#Tea_Pot_Tip"));
        Assert.Contains("rel=\"canonical\" href=\"https://example.org/tea/api/Tea.Pot.html\"", site["build/v4/api/Tea.Pot.html"]);
        Assert.Contains("href=\"/tea/v4/api/Tea.Pot.html\"", site["build/api/Tea.Pot.html"]);

        site["content/v4/a.md"] = "```csharp\nnew Pot().Warm();\n```";
        site.CheckSamples().Are("content/v4/a.md(2,11): error TEN072: CS1061");
    }

    [Fact]
    public async Task A_symbol_says_which_version_brought_it()
    {
        using var site = ThreeVersions();

        await site.Export();

        Assert.Matches("Pour Added in 4.x public void Pour.* Warm Added in 5.x public", site.Shown("api/Tea.Pot.html"));
        Assert.Equal(2, Regex.Count(site.Shown("api/Tea.Pot.html"), "Added in"));
        Assert.Equal(1, Regex.Count(site.Shown("api/Tea.Cup.html"), "Added in 5.x"));
        Assert.DoesNotContain("Added in", site.Shown("v3/api/Tea.Pot.html"));
    }

    [Fact]
    public void A_version_that_the_site_lacks_is_an_error_in_the_project_file()
    {
        using var site = ThreeVersions();
        site["Site.csproj"] = "<Project>\n  <TenApi Include=\"Tea\" For=\"2.y\" />";

        site.Documenting(TestLibrary.Pot, "2.y").Compile().Are("Site.csproj(2,25): error TEN071 ... '2.y'");
    }
}
