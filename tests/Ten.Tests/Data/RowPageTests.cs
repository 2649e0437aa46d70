using Ten.Tests.Support;

namespace Ten.Tests.Data;

public class RowPageTests
{
    private const string Csv = "name,date,tags,minutes,draft,notes\n"
        + "Sencha,2024-03-01,green; japan,1,FALSE,\"It is \"\"grassy\"\", unlike [this](earl-grey.md).\n\n## Water\"\n"
        + "Earl Grey,2024-04-01,\"black, bergamot\",4,false,Scented.\n"
        + "zq-secret,2024-05-01,black,2,true,zq-secret\n";

    private static TestSite Site(string file, string rows, string settings = "") => new()
    {
        ["site.toml"] = $"{settings}\n[[pages]]\ndata = '{file}'\nfolder = 'teas'\n",
        ["data/" + file] = rows,
    };

    private static TestSite Teas(string settings = "")
    {
        var site = Site("teas.csv", Csv, settings);
        site["site.toml"] += "keys = { title = 'name', content = 'notes' }\n";
        return site;
    }

    [Fact]
    public async Task A_row_is_a_page_like_any_other()
    {
        using var site = Teas("base_url = 'https://example.org/'\n[llms]\nenabled = true\n[search]\nenabled = true\n[markdown]\nobsidian = true");
        site["content/_index.md"] = "[a](teas/sencha.md#water)\n\n![[earl-grey]]";
        site["content/all.txt.scriban"] = "{{ for tea in site.data.teas }}{{ tea.name }};{{ end }}";
        site["Probe.cs"] = "static class Probe { public static object Run() => Pages.Teas.Sencha.Meta.Minutes + Pages.Teas.All.Count; }";
        await site.Export();

        Assert.Contains("href=\"/teas/sencha.html#water\"", site["build/index.html"]);
        Assert.Contains("Scented.", site["build/index.html"]);
        Assert.Contains("<title>Sencha", site["build/teas/sencha.html"]);
        Assert.Contains("https://example.org/teas/earl-grey.html", site["build/teas/sencha.html.md"]);
        Assert.All(["teas/index.html", "tags/bergamot/index.html", "rss.xml", "llms.txt"], path => Assert.Contains("Earl Grey", site["build/" + path]));
        Assert.Equal("Sencha;Earl Grey;", site["build/all.txt"]);
        Assert.Equal("3", site.Probe());
        Assert.DoesNotContain(site.Files("build"), path => site["build/" + path].Contains("zq-secret", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("teas.yaml", "sencha: { title: Green }")]
    [InlineData("teas.yaml", "- title: Sencha")]
    [InlineData("teas.json", "[{\"slug\": \"sencha\", \"title\": \"Green\"}]")]
    [InlineData("teas.toml", "[[teas]]\ntitle = 'Sencha'")]
    [InlineData("teas.toml", "[sencha]\nminutes = 1")]
    [InlineData("teas.tsv", "\uFEFFTitle\tMinutes\r\nSencha\t1\r\n")]
    public async Task A_row_is_named_by_its_slug_or_its_key_or_its_title(string file, string rows)
    {
        using var site = Site(file, rows);
        await site.Export();
        Assert.Equal(["index.html", "teas/index.html", "teas/sencha.html"], site.Output());
    }

    [Theory]
    [InlineData("teas.yaml", "- title: A\n- minutes: 3", "(2,3): error TEN012 ... no name")]
    [InlineData("teas.json", "[\n{\"title\": \"Sencha\"},\n{\"title\": \"sencha\"}]", "(3,1): error TEN003 ... line 2 of 'data/teas.json'")]
    [InlineData("teas.yaml", "- slug: ../a", "(1,9): error TEN031")]
    [InlineData("teas.yaml", "- slug: '%2e%2e/a'", "(1,9): error TEN031")]
    [InlineData("teas.yaml", "- Sencha", "(1,3): error TEN011")]
    [InlineData("teas.yaml", "- title: A\n  date: soon", "(2,9): error TEN011")]
    [InlineData("teas.yaml", "- title: A\n  draft: true\n  date: soon", "(3,9): warning TEN011")]
    [InlineData("teas.yaml", "- title: A\n  content: |\n    One.\n\n    > Two [x](gone.md)", "(5,11): error TEN001")]
    [InlineData("teas.yaml", "- title: A\n  content: >-\n    One\n    two [x](gone.md)", "(4,9): error TEN001")]
    [InlineData("teas.yaml", "- title: A\n  content: 'It''s [x](gone.md)'", "(2,19): error TEN001")]
    [InlineData("teas.json", "{\"a\": {\"content\": \"\\u00e9\\n\\n\\\"[x](gone.md)\"}}", "(1,32): error TEN001")]
    [InlineData("teas.toml", "[a]\ncontent = \"\"\"\nOne\n[x](gone.md)\"\"\"", "(4,1): error TEN001")]
    [InlineData("teas.csv", "title,content\nA,\"\"\"Hi\"\" \\\n\n\"\"[x](gone.md)\"", "(4,3): error TEN001")]
    public void A_mistake_stands_at_its_place_in_the_data_file(string file, string rows, string expected)
    {
        using var site = Site(file, rows);
        site.Compile().Are($"data/{file}{expected}");
    }

    [Fact]
    public void A_missing_file_and_a_folder_outside_the_content_are_refused()
    {
        using var site = Site("teas.csv", "title\nA");
        site["site.toml"] = "[[pages]]\ndata = 'tea.csv'\nfolder = 'a'\n[[pages]]\ndata = 'teas.csv'\nfolder = '../a'";
        site.Compile().Are("site.toml(2,8): error TEN030 ... Did you mean 'teas.csv'?", "site.toml(6,10): error TEN030");
    }

    [Fact]
    public void A_row_cannot_take_the_place_of_a_file()
    {
        using var site = Site("teas.yaml", "sencha:");
        site["content/teas/Sencha.md"] = "";
        site.Compile().Are("data/teas.yaml(1,1): error TEN003 ... 'content/teas/Sencha.md'");
    }

    [Fact]
    public void A_declared_list_is_parted_in_a_cell()
    {
        using var site = Site("teas.csv", "title,steeps,origin\nSencha,60; 30,\"Uji, Japan\"");
        site["Probe.cs"] = "[FrontMatter(\"teas/**\")] record Tea(int[] Steeps, string Origin);"
            + "static class Probe { public static object Run() => Pages.Teas.Sencha.Meta.Steeps.Sum() + Pages.Teas.Sencha.Meta.Origin; }";
        Assert.Equal("90Uji, Japan", site.Probe());
    }

    [Fact]
    public async Task A_row_includes_from_its_folder()
    {
        using var site = Site("teas.yaml", "sencha: { content: '{{< include file=\"water_.md\" as=\"markdown\" >}}' }");
        site["content/teas/water_.md"] = "Soft water.";
        Assert.Contains("Soft water.", await site.Exported("teas/sencha.html"));
    }

    [Fact]
    public async Task An_edit_to_one_rows_text_renders_only_what_reads_it()
    {
        using var site = Site("teas.yaml", "a:\n  content: |\n    One\nb:\n  title: B\n  content: Two\n");
        site["templates/section/default.html"] = site["templates/homepage.html"] = "A list";
        await site.Export();

        site["data/teas.yaml"] = "a:\n  content: |\n    One\n\n    More\nb:\n  title: B\n  content: Two\n";
        Assert.Contains("Rendered 1.", await site.Export());
        Assert.Contains("More", site["build/teas/a.html"]);
    }

    [Fact]
    public async Task Serve_follows_the_data_file()
    {
        using var site = Site("teas.yaml", "a: { content: One }");
        await using var served = await site.Serve();
        Assert.Contains("One", await served.Text("/teas/a.html"));

        site["data/teas.yaml"] = "a: { content: Two }\nb: { content: Three }";
        await Eventually.Holds(async () => Assert.Contains("Three", await served.Text("/teas/b.html")));
        Assert.Contains("Two", await served.Text("/teas/a.html"));
    }

    [Fact]
    public async Task What_is_published_has_no_draft_row_and_makes_the_same_pages()
    {
        using var site = Teas();
        var page = await site.Exported("teas/sencha.html");
        Assert.Contains("obj/ten/instead/data/teas.csv", site["obj/ten/publish.txt"].Split('\n'));
        Assert.DoesNotContain("data/teas.csv", site["obj/ten/publish.txt"].Split('\n'));
        Assert.DoesNotContain("zq-secret", site["obj/ten/instead/data/teas.csv"]);

        site["data/teas.csv"] = site["obj/ten/instead/data/teas.csv"];
        Assert.Equal(page, await site.Exported("teas/sencha.html"));
    }
}
