using System.Text.RegularExpressions;
using Ten.Tests.Support;

namespace Ten.Tests.Api;

public class XrefTests
{
    private const string Library = """
        using System.Collections.Generic;
        namespace Tea
        {
            public class Pot<T>
            {
                public Pot(int size) { }
                public string Name => "";
                public void Pour() { }
                /// <summary>Pours several cups.</summary>
                public void Pour(int cups) { }
                public void Pour(List<string> names, bool milk) { }
            }
            public class Console;
        }
        namespace Tea.Clay { public class Cup; }
        namespace Tea.Iron { public class Cup; }
        """;

    [Fact]
    public async Task A_name_is_written_as_in_csharp_or_as_a_uid()
    {
        (string Name, string Href)[] links =
        [
            ("Pot", "/api/Tea.Pot-1.html"),
            ("Pot{T}", "/api/Tea.Pot-1.html"),
            ("Tea.Pot%601.Name", "/api/Tea.Pot-1.html#Tea_Pot_1_Name_"),
            ("Pot.Pour", "/api/Tea.Pot-1.html#Tea_Pot_1_Pour_"),
            ("Pot.Pour(int)", "/api/Tea.Pot-1.html#Tea_Pot_1_Pour_System_Int32_"),
            ("Tea.Pot`1.Pour(System.Int32)", "/api/Tea.Pot-1.html#Tea_Pot_1_Pour_System_Int32_"),
            ("Pot<T>.Pour(List<string>, bool)",
                "/api/Tea.Pot-1.html#Tea_Pot_1_Pour_System_Collections_Generic_List_System_String__System_Boolean_"),
            ("Pot(int)", "/api/Tea.Pot-1.html#Tea_Pot_1__ctor_System_Int32_"),
            ("Clay.Cup?displayProperty=fullName", "/api/Tea.Clay.Cup.html"),
            ("Tea.Iron", "/api/Tea.Iron.html"),
            ("Console", "/api/Tea.Console.html"),
            ("System.Console.WriteLine", "https://learn.microsoft.com/dotnet/api/system.console.writeline"),
            ("List{T}", "https://learn.microsoft.com/dotnet/api/system.collections.generic.list-1"),
        ];
        using var site = new TestSite().Documenting(Library);
        site["content/a.md"] = string.Join("\n\n", links.Select(link => $"<xref:{link.Name}>"));

        var html = await site.Exported("a.html");

        Assert.Equal(
            links.Select(link => link.Href), Regex.Matches(html, "<p><a href=\"([^\"]*)\"><code>").Select(match => match.Groups[1].Value));
        Assert.Contains("<code>Pot&lt;T&gt;.Pour(int)</code>", html);
    }

    [Theory]
    [InlineData("<xref:Pot.Puor>", "(1,1): error TEN070 ... 'Pot.Pour'")]
    [InlineData("[it](xref:Pot.Pour(long))", "(1,1): error TEN070 ... Pot.Pour(int)")]
    [InlineData("<xref:Cup>", "(1,1): error TEN070 ... Clay.Cup ... Iron.Cup")]
    [InlineData("{{< api \"Pott\" >}}", "(1,1): error TEN070 ... 'Pot'")]
    [InlineData("---\nadds_to: Pott\n---\nText", "(2,10): error TEN070 ... 'Pot'")]
    public void A_name_that_leads_to_no_one_symbol_is_an_error(string text, string problem)
    {
        using var site = new TestSite().Documenting(Library);
        site["content/a.md"] = text;

        site.Compile().Are("content/a.md" + problem);
    }

    [Fact]
    public void Without_the_package_a_link_is_a_warning()
    {
        using var site = new TestSite { ["content/a.md"] = "[a](xref:Pot)" };

        site.Compile().Are("content/a.md(1,1): warning TEN070 ... Ten.Api");
    }

    [Fact]
    public async Task A_page_shows_a_symbol_or_adds_to_one_and_a_draft_does_neither()
    {
        using var site = new TestSite().Documenting(Library);
        site["content/a.md"] = "---\ntitle: For two\n---\n{{< api \"Pot.Pour(int)\" >}}";
        site["content/more.md"] = "---\nadds_to: Tea.Clay\n---\nFired *twice*, as [a](a.md) says.";
        site["content/b.md"] = "[more](more.md)";
        site["content/secret.md"] = "---\nadds_to: Pot\ndraft: true\n---\nSecret";
        site["content/secret-too.md"] = "---\ntitle: Secret\ndraft: true\n---\n<xref:Pot>";

        await site.Export();

        Assert.Contains("Pours several cups.", site.Shown("a.html"));
        Assert.Contains("Fired <em>twice</em>, as <a href=\"/a.html\">a</a> says.", site["build/api/Tea.Clay.html"]);
        Assert.Contains("<a href=\"/api/Tea.Clay.html\">more</a>", site["build/b.html"]);
        Assert.False(site.Has("build/more.html"));
        Assert.All(site.Output(), path => Assert.DoesNotContain("Secret", site["build/" + path]));
    }

    [Fact]
    public async Task One_site_links_to_another_by_its_map()
    {
        using var other = new TestSite { ["site.toml"] = "base_url = 'https://example.org/tea/'" }.Documenting(Library);
        using var site = new TestSite().Documenting("namespace Shop; public class Till;");
        site["maps/tea.yml"] = await other.Exported("xrefmap.yml");
        site["site.toml"] = "[api]\nxrefmaps = ['maps/tea.yml']";
        site["content/a.md"] = "[it](xref:Pot.Pour(int))";

        Assert.Contains("\"https://example.org/tea/api/Tea.Pot-1.html#Tea_Pot_1_Pour_System_Int32_\"", await site.Exported("a.html"));

        site["maps/tea.yml"] = "references: 3";
        Assert.Contains(site.Compile(), problem => problem.Contains("tea.yml(1,1): error TEN071"));
    }
}
