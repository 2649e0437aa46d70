namespace Ten.Tests.Data;

public class DataTests
{
    private const string Rows = "{{ for t in site.data.teas }}[{{ t.name }} {{ t.price * 2 }} {{ t.code }}]{{ end }}";

    private static TestSite Site(string file, string text, string template = Rows) =>
        new() { ["content/a.md"] = "", ["data/" + file] = text, ["templates/page.html"] = template };

    [Theory]
    [InlineData("teas.yaml", "- {name: 'Earl; \"Grey\"', price: 1.5, code: '007'}\n- {name: Mate, price: 1200, code: '010'}")]
    [InlineData("teas.json", "[{\"name\": \"Earl; \\\"Grey\\\"\", \"price\": 1.5, \"code\": \"007\"}, // old\n{\"name\": \"Mate\", \"price\": 1200, \"code\": \"010\"},]")]
    [InlineData("teas.csv", "name,price,code\n\"Earl; \"\"Grey\"\"\",1.5,007\nMate,1200,010")]
    [InlineData("teas.csv", "\uFEFFName;Price;Code\r\n\r\n\"Earl; \"\"Grey\"\"\";1,5;007\r\n;;\r\nMate;1.200;010\r\n")]
    [InlineData("teas.csv", "Price list, 2024\t\t\n\t\t\nname\tprice\tcode\t\n\"Earl; \"\"Grey\"\"\"\t1,5\t007\t\nMate\t1200\t010\t\n")]
    [InlineData("teas.csv", "Price list\nname,price,code\n\"Earl; \"\"Grey\"\"\",\"1,5\",007\nMate,1200,010")]
    [InlineData("teas.csv", "sep=;\nname;price;code\n\"Earl; \"\"Grey\"\"\"; 1.5 ;007\nMate;1200;010")]
    [InlineData("teas.csv", "name,price,code\n\"Earl; \"\"Grey\"\"\",1.5,007\nMate,\"1,200\",010")]
    public async Task Every_format_and_every_spreadsheet_gives_the_same_values(string file, string text)
    {
        using var site = Site(file, text);
        Assert.Equal("[Earl; &quot;Grey&quot; 3.0 007][Mate 2400 010]", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("teas.csv", "name,price\n\"two\nlines\",1\n\nMate,2,3", "(5,8): error TEN019 ... 3 cells")]
    [InlineData("teas.csv", "name,price\nMate", "(2,1): error TEN019 ... 1 cells")]
    [InlineData("teas.csv", "name\nSmith, John\nDoe, Jane", "(2,7): error TEN019")]
    [InlineData("teas.csv", "name,Name\na,b", "(1,6): error TEN019 ... twice")]
    [InlineData("teas.csv", "name,price\nMate,\"1,200\"", "(2,6): error TEN019 ... decimal comma")]
    [InlineData("teas.csv", "name,price\nMate,1\n\"Assam,2\nOolong,3", "(3,1): error TEN019")]
    [InlineData("teas.json", "[{\"a\": 1,\n \"a\": 2}]", "(2,2): error TEN019 ... twice")]
    [InlineData("teas.json", "[{'a': 1}]", "(1,3): error TEN019 ... double quotes")]
    [InlineData("teas.yaml", "- unit_price: 1\n  unitPrice: 2", "(2,3): error TEN019 ... same key")]
    [InlineData("teas.yaml", "a: 1\n---\nb: 2", "(2,1): error TEN019 ... second YAML document")]
    [InlineData("teas.toml", "a = 1\na = 2", "(2,1): error TEN019")]
    public void A_faulty_file_is_an_error_at_its_place(string file, string text, string expected)
    {
        using var site = Site(file, text, "{{ site.data.teas }}");
        site.Compile().Are($"data/{file}{expected}");
    }

    [Fact]
    public void A_legacy_code_page_is_named()
    {
        using var site = Site("teas.csv", "", "{{ site.data.teas }}");
        site.Write("data/teas.csv", [.. "name\nTh"u8, 0xE9]);
        site.Compile().Are("data/teas.csv(2,3): error TEN041 ... Windows-1252");
    }

    [Fact]
    public void A_misspelt_field_or_file_is_a_compiler_error()
    {
        using var site = Site("teas.yaml", "- name: Mate", "{{ for t in site.data.teas }}{{ t.nmae }}{{ end }}{{ site.data.tees }}");
        site["Use.cs"] = "static class Use { static object A => SiteData.Teas[0].Nmae; }";
        site.Compile().Are("templates/page.html(1,35): error TEN022 ... 'name'", "templates/page.html(1,64): error TEN022 ... 'teas'", "Use.cs( ... CS1061");
    }

    [Fact]
    public void Only_what_is_named_is_read_and_published()
    {
        using var site = Site("shop/teas.toml", "[[tea]]\nname = 'Mate'", "{{ site.data.shop.teas.tea[0].name }} site.data.broken");
        (site["data/broken.json"], site["data/team.json"]) = ("{ not json", "{\"size\": 3, \"since\": \"2024-03-01\"}");
        site["Probe.cs"] = "static class Probe { public static string Run() => $\"{SiteData.Team.Size + 1} {SiteData.Team.Since.Year}\"; }";
        Assert.Equal("4 2024", site.Probe());
        Assert.Equal(["data/shop/teas.toml", "data/team.json"], site["obj/ten/publish.txt"].Split('\n').Where(line => line.StartsWith("data", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_declared_type_checks_and_fills_each_row()
    {
        using var site = Site("team.csv", "name,cups,home\n1984,2,@/a.md\nUrn,5,", "{{ for m in site.data.team }}{{ m.name }} {{ m.litres }} {{ m.home }};{{ end }}");
        site["Member.cs"] = """
            [DataFile("team.csv")]
            record Member(string Name, [System.ComponentModel.DataAnnotations.Range(1, 5)] int Cups, PageLink? Home) { public decimal Litres => Cups / 4m; }
            static class Probe { public static string? Run() => SiteData.Team[0].Home?.Page?.Source; }
            """;
        Assert.Equal("1984 0.5 /a.html;Urn 1.25 ;", await site.Exported("a.html"));
        Assert.Equal("a.md", site.Probe());

        site["data/team.csv"] = "name,cups,home\nPot,9,\n,1,@/gone.md";
        site.Compile().Are("data/team.csv(2,5): error TEN011", "data/team.csv(3,1): error TEN012", "data/team.csv(3,4): error TEN001");
    }

    [Fact]
    public async Task Serve_follows_a_data_file_with_no_compiler()
    {
        using var site = Site("teas.yaml", "- name: Mate", "{{ for t in site.data.teas }}{{ t.name }}{{ end }}</body>");
        await using var served = await site.Serve();
        Assert.StartsWith("Mate", await served.Text("/a.html"));

        site["data/teas.yaml"] = "- name: Assam";
        await Eventually.Holds(async () => Assert.StartsWith("Assam", await served.Text("/a.html")));
        site["data/teas.yaml"] = "- name: [";
        await Eventually.Holds(() => Assert.Contains("TEN019", served.Output));
    }

    [Fact]
    public async Task A_template_cannot_change_what_other_pages_read()
    {
        using var site = Site("shop.yaml", "name: Mate", "{{ site.data.shop.name = 'x' }}");
        (await site.Run("export")).Lines.Are("templates/page.html( ... error TEN024", "error:");
    }

    [Fact]
    public void A_sites_own_SiteData_keeps_its_name()
    {
        using var site = Site("teas.yaml", "[", "");
        site["Own.cs"] = "namespace Ten.Generated { static class SiteData { public const int Teas = 7; } } static class Probe { public static int Run() => SiteData.Teas; }";
        Assert.Equal("7", site.Probe());
    }
}
