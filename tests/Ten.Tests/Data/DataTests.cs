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
    [InlineData("teas.csv", "name;count\nMate;1.200", "(2,6): warning TEN011 ... separates thousands")]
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

    [Theory]
    [InlineData("teas.csv", "price;count\n3,50;12\n1.234,75;1.200", "1212")]
    [InlineData("teas.csv", "price;count\n3,50;12\n4;1\u00A0200", "1212")]
    [InlineData("teas.csv", "price,count\n\"3,50\",12\n4,1.200", "1212")]
    [InlineData("teas.csv", "price,count\n3.50,12\n4,\"1,200\"", "1212")]
    [InlineData("teas.csv", "price;count\n3.50;12\n4;1.200", "13.200")]
    [InlineData("teas.csv", "price;count\n3,50;1,5E-02\n4;1", "1.015")]
    [InlineData("teas.csv", "price;count\n3,50;555 123\n4;555 124", "555 123555 124")]
    [InlineData("teas.json", "[{\"count\": 0.5}, {\"count\": 1e-05}]", "0.50001")]
    [InlineData("teas.json", "[{\"count\": 1}, {\"count\": 2E3}]", "2001")]
    [InlineData("teas.json", "[{\"count\": 1}, {\"count\": 6.6e-34}]", "16.6e-34")]
    [InlineData("teas.yaml", "[{count: 1}, {count: 2e+3}]", "2001")]
    [InlineData("teas.yaml", "[{count: 1}, {count: 12e3}]", "112e3")]
    public async Task Numbers_are_read_as_the_whole_file_writes_them(string file, string text, string sum)
    {
        using var site = Site(file, text, "{{ site.data.teas[0].count + site.data.teas[1].count }}");
        Assert.Equal(sum, await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("teas.yaml", "- date: March 14, 2024\n- date: April 1, 2024", "March 14, 2024=3 April 1, 2024=4 ")]
    [InlineData("teas.csv", "name;date\na;01.04.2024\nb;14.03.2024", "14.03.2024=3 01.04.2024=4 ")]
    [InlineData("teas.csv", "name,date\na,4/1/2024\nb,3/14/2024", "3/14/2024=3 4/1/2024=4 ")]
    [InlineData("teas.json", "[{\"date\": \"2024-04-01\"}, {\"date\": \"14 Mar 2024 9:30\"}]", "14 Mar 2024 9:30=3 2024-04-01=4 ")]
    public async Task A_date_in_any_spelling_sorts_as_one_and_prints_as_it_is_spelled(string file, string text, string expected)
    {
        using var site = Site(file, text, "{{ for t in site.data.teas | array.sort 'date' }}{{ t.date }}={{ t.date.month }} {{ end }}");
        site["Probe.cs"] = "static class Probe { public static string Run() => SiteData.Teas[0].Date; }";
        Assert.Equal(expected, await site.Exported("a.html"));
    }

    [Fact]
    public void A_column_whose_dates_can_all_be_read_either_way_stays_text()
    {
        using var site = Site("teas.csv", "name,date\na,4/1/2024\nb,3/2/2024", "{{ site.data.teas[0].date.month }}");
        site.Compile().Are("templates/page.html(1,27): error TEN022");
    }

    [Fact]
    public async Task Keys_that_differ_only_in_case_make_a_dictionary()
    {
        const string Template = "{{ u = site.data.units }}{{ u.mW }} {{ u['MW'] }} {{ u.kw }} {{ u.Ab.a }} {{ u.Ab.A }} {{ u | object.size }}";
        using var site = Site("units.json", """{"mW": 0.001, "MW": "mega", "kW": 1000, "ab": {"a": 1, "A": 2}}""", Template);
        site["data/words.yaml"] = "re-sign: 1\nresign: 2";
        site["Probe.cs"] = "static class Probe { public static int Run() => SiteData.Words[\"re-sign\"] * 10 + SiteData.Words[\"resign\"]; }";
        Assert.Equal("0.001 mega 1000 1 2 4", await site.Exported("a.html"));
        Assert.Equal("12", site.Probe());
    }

    [Theory]
    [InlineData("{{ s = site }}{{ s.data.teas[0].name }}")]
    [InlineData("{{ include 'first' from: site }}")]
    [InlineData("{{ func first(s); ret s.data.teas[0].name; end; first site }}")]
    public async Task Data_is_found_under_another_name_of_the_site(string template)
    {
        using var site = Site("teas.yaml", "- name: Mate", template);
        site["data/private.json"] = "{ not json";
        if (template.Contains("include")) site["templates/partials/first.html"] = "{{ from.data.teas[0].name }}";
        Assert.Equal("Mate", await site.Exported("a.html"));
    }

    [Fact]
    public async Task A_wide_table_is_looked_up_like_a_narrow_one()
    {
        var rows = string.Concat(Enumerable.Range(0, 200).Select(i => $"user_{i}: {{ age: {i} }}\n"));
        using var site = Site("users.yaml", rows, "{{ site.data.users.User150.age + 1 }}");
        site["Probe.cs"] = "static class Probe { public static int Run() => SiteData.Users.User199.Age; }";
        Assert.Equal(("151", "199"), (await site.Exported("a.html"), site.Probe()));
    }
}
