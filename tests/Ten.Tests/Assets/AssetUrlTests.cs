using System.Text.RegularExpressions;

namespace Ten.Tests.Assets;

public class AssetUrlTests
{
    internal static TestSite AssetSite(string name, string text) => new()
    {
        ["content/a.md"] = "A",
        ["templates/page.html"] = $"<link href=\"{{{{ asset_url \"{name}\" }}}}\"></body>",
        ["templates/assets/" + name] = text,
    };

    internal static string UrlIn(string html) => Regex.Match(html, "<link href=\"([^\"]*)").Groups[1].Value;

    /// <summary>Exports, and returns the text of the asset that the page links.</summary>
    internal static async Task<string> Built(TestSite site, string basePath = "") =>
        site["build" + Uri.UnescapeDataString(UrlIn(await site.Exported("a.html"))[basePath.Length..])];

    [Fact]
    public async Task The_URL_follows_the_content_and_the_plain_copy_stays()
    {
        using var site = AssetSite("css/own.css", "p { color: red }");
        var first = UrlIn(await site.Exported("a.html"));
        Assert.Matches(@"^/ten/css/own\.[0-9a-f]{12}\.css$", first);
        Assert.Equal(("p { color: red }", "p { color: red }"), (site["build" + first], site["build/ten/css/own.css"]));

        site["templates/assets/css/own.css"] = "p { color: blue }";
        Assert.Equal("p { color: blue }", await Built(site));
        Assert.False(site.Has("build" + first));
    }

    [Fact]
    public async Task It_takes_the_themes_files_and_those_of_any_kind()
    {
        using var site = AssetSite("a b.woff2", "\0font");
        Assert.Equal("\0font", await Built(site));
        site["templates/page.html"] = "<link href=\"{{ asset_url \"theme.css\" }}\">";
        Assert.Equal(await Built(site), site["build/ten/theme.css"]);
    }

    [Theory]
    [InlineData("css/onw.css", "error TEN001 ... Did you mean 'css/own.css'?")]
    [InlineData("own.css", "error TEN001 ... Did you mean 'css/own.css'?")]
    [InlineData("../page.html", "error TEN001 ... templates/assets/")]
    [InlineData("site.scss", "error TEN052 ... Ten.Assets")]
    public void The_compiler_checks_the_name(string name, string expected)
    {
        using var site = AssetSite("css/own.css", "");
        site["templates/assets/site.scss"] = "";
        site["templates/page.html"] = $"{{{{ asset_url \"{name}\" }}}}";
        site.Compile().Are("templates/page.html(1,14): " + expected);
    }

    [Fact]
    public async Task A_name_that_is_worked_out_is_checked_by_the_export()
    {
        using var site = AssetSite("own.css", "");
        site["templates/page.html"] = "{{ asset_url (page.slug + \".css\") }}";
        (await site.Run("export")).Lines.Are("templates/page.html(1, ... error TEN024 ... 'a.css'", "error:");
    }

    [Fact]
    public async Task A_url_in_a_stylesheet_gets_the_base_path_and_all_else_stays()
    {
        const string Kept = """/* url(/no.png) */ a::after { content: "url(/no.png)"; mask: url(#m), url(data:,a), url(//example.org/a.png) }""";
        using var site = AssetSite("own.css", $"@import '/b.css'; a {{ background: URL( /a\\ b.png?v=1#x ), image-set(\"f.png\" 1x, '/a b.png' 2x) }} {Kept}");
        (site["static/a b.png"], site["static/b.css"], site["templates/assets/f.png"]) = ("", "", "");
        site["site.toml"] = "base_url = 'https://example.org/tea/'";
        Assert.Equal(
            $"@import '/tea/b.css'; a {{ background: URL( /tea/a%20b.png?v=1#x ), image-set(\"/tea/ten/f.png\" 1x, '/tea/a%20b.png' 2x) }} {Kept}",
            await Built(site, "/tea"));
    }

    [Fact]
    public async Task A_url_that_leads_nowhere_stands_at_its_place()
    {
        using var site = AssetSite("own.css", "a {\n  background: url('/pto.png') }");
        site["static/pot.png"] = "";
        (await site.Run("export")).Lines.Are("templates/assets/own.css(2,20): error TEN001 ... Did you mean '/pot.png'?", "error:");
    }
}
