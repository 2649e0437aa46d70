using System.Globalization;
using System.Text.RegularExpressions;

namespace Ten.Tests.Export;

/// <summary>Seeded. TEN_FUZZ multiplies the steps, and TEN_FUZZ_SEED picks other ones.</summary>
public class ExportPropertyTests
{
    private const string Always = """

        [diagnostics]
        TEN001 = 'warning'
        TEN002 = 'warning'
        TEN004 = 'warning'
        TEN021 = 'warning'
        [[pages]]
        data = 'rows.csv'
        folder = 'rows'
        """;

    private static readonly string[] Pages =
        ["a.md", "a.fr.md", "b.md", "blog/2024-01-01-c.md", "blog/2024-02-01-d.md", "blog/_index.md", "docs/e.md", "docs/f.md", "g.html"];

    private static readonly string[] FrontMatters =
        ["", "", "", "---\ntags: [tea]\n---\n", "---\ntitle: Other\nweight: 2\n---\n", "---\ndraft: true\n---\n", "---\nlayout: log\n---\n"];

    /// <summary>The first three suit an HTML page too. Some have one length, and so have the choices for each other file.</summary>
    private static readonly string[] Bodies =
    [
        "Text", "Next", "Other text\n\n<!-- more -->\n\nRest", "# Title\n\n## Part", "## Part\n\n[a](/a.html) [b](/b.html#part)", "[[b#Part]]",
        "![](/pot.svg)", "<!-- ![](/pot.svg) -->", "![[b]]", "[row](/rows/one.html)", "```own\na b\n```", "{{< stamp >}}",
        "{{< include file=\"/code.txt\" >}}", "{{< include file=\"/code.txt\" region=\"r\" >}}",
        "{{< include file=\"@/part_.md\" as=\"markdown\" >}}", "{{< show page=\"/b.html\" >}}",
        "{{< tabs >}}\n{{< tab title=\"T\" >}}\nIn\n{{< /tab >}}\n{{< /tabs >}}", string.Concat(Enumerable.Repeat("word ", 500)),
    ];

    private static readonly Dictionary<string, string[]> OtherFiles = new()
    {
        ["site.toml"] =
        [
            "", "base_url = 'https://example.org/x/'", "base_url = 'https://example.org/y/'", "markdown.wikilinks = true", "urls = 'pretty'",
            "search.enabled = true", "markdown.obsidian = true\nllms.enabled = true", "languages.fr = {}\nsearch.enabled = true",
            "languages.fr.fallback = true", "search.enabled = true\nversions = [{ name = '2', folder = '' }, { name = '1', folder = 'rows' }]",
        ],
        ["templates/partials/footer.html"] =
        [
            "{{ site.data.teas.size }}", "{{ for p in site.pages }}{{ p.word_count }} {{ p.backlinks.size }}{{ end }}", "x", "y",
            "{{ site.data.people[0] }}", "{{ s = site }}{{ s.data.teas[0].name }}", "{{ shout page.title }}",
        ],
        ["templates/section/default.html"] = ["{{ for p in section.pages }}{{ p.summary }}{{ end }}", "{{ content }}"],
        ["templates/words/en.toml"] = ["home = 'One'", "home = 'Two'"],
        ["templates/grammars/own.json"] = [Grammar("a"), Grammar("b")],
        ["templates/assets/own.css"] = ["p {}", "b {}"],
        ["static/robots.txt"] = ["one", "two"],
        ["content/all.json.scriban"] = ["{{ site.pages | array.map 'content' | json }}", "{{ site.data.teas[0].name }}"],
        ["content/pot.svg"] = ["<svg id='a'/>", "<svg id='b'/>", "<svg></svg>"],
        ["content/part_.md"] = ["One", "Two", "## Part\n\n![](pot.svg)", "A[^n]\n\n[^n]: Note"],
        ["data/teas.csv"] = ["name\nSencha", "name\nMatcha", "name\nAssam\nOolong"],
        ["data/people.csv"] = ["name\nAda", "name\nBea"],
        ["data/rows.csv"] =
        [
            "title,draft,content\nOne,,Hot\nTwo,,Dry", "title,draft,content\nOne,,Wet\nTwo,,Dry", "title,draft,content\nTwo,,Dry\nOne,,Hot",
            "title,draft,content\nOne,true,Hot\nSix,,[a](/a.html)",
        ],
        ["code.txt"] = ["#region r\none\n#endregion", "#region r\ntwo\n#endregion"],
    };

    private static readonly string[] Programs = [Program("one"), Program("two")];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task After_any_change_an_export_equals_a_clean_one(int seed)
    {
        var random = new Random(seed + Setting("TEN_FUZZ_SEED", usual: 0));
        using var site = new TestSite { ["content/index.md"] = "", ["Code.cs"] = Programs[0] };
        site["templates/shortcodes/show.html"] = "{{ (get_page args.page)?.headings?.size }}";
        foreach (var path in OtherFiles.Keys) ChangeOther(site, path, random);
        site.Compile();

        var (steps, exported) = (60 * Setting("TEN_FUZZ", usual: 1), 0);
        for (var step = 0; step < steps; step++)
        {
            ChangeAnything(site, random);
            var again = await site.Run("export");

            // A new build knows nothing of the earlier states, so it would not share their mistake.
            var isRebuilt = random.Next(8) == 0 && again.Code == 0;
            if (isRebuilt) site.Compile();
            site.Delete("clean");
            var clean = await site.Run("export", "--no-cache", "--output", site.PathOf("clean"));

            if (!isRebuilt) Assert.Equal(clean.Lines[..^1], again.Lines[..^1]);
            Assert.Equal(clean.Code, again.Code);
            if (clean.Code != 0) continue;

            exported++;
            Assert.Equal(site.Files("clean"), site.Files("build"));
            Assert.All(site.Files("clean"), path => Assert.Equal(site["clean/" + path], site["build/" + path]));

            // Only a site that compiles can have its C# edited.
            if (random.Next(10) > 0) continue;
            site["Code.cs"] = Programs.Single(program => program != site["Code.cs"]);
            site.Compile();
        }
        Assert.True(exported > steps / 3, $"Only {exported} steps had a site that exports.");
    }

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : usual;

    private static string Grammar(string keyword) =>
        $$"""{"name": "own", "scopeName": "source.own", "patterns": [{"match": "{{keyword}}", "name": "keyword"}]}""";

    private static string Program(string word) => $$"""
        [DataFile("people.csv")] record Person(string Name) { public override string ToString() => Name + " {{word}}"; }
        static class Code
        {
            [TemplateHelper] static string Shout(string text) => text + " {{word}}";
            [Shortcode] static string Stamp() => "{{word}}";
            [Output("/code.txt")] static string Text() => "{{word}}";
        }
        """;

    private static void ChangeAnything(TestSite site, Random random)
    {
        var (page, other) = ("content/" + Pick(Pages, random), "content/" + Pick(Pages, random));
        switch (random.Next(14))
        {
            case 0:
                site.Delete(site.Has(page) ? page : "clean");
                break;
            case 1 when site.Has(page) && Path.GetExtension(page) == Path.GetExtension(other):
                File.Move(site.PathOf(page), PathWithFolder(site, other), overwrite: true);
                break;
            case >= 2 and <= 7:
                ChangeOther(site, Pick([.. OtherFiles.Keys], random), random);
                break;
            case var kind:
                var keepsFrontMatter = site.Has(page) && kind > 8;
                var frontMatter = keepsFrontMatter ? Regex.Match(site[page], @"(?s)\A---.*?---\n").Value : Pick(FrontMatters, random);
                Save(site, page, frontMatter + Pick(Path.GetExtension(page) == ".md" ? Bodies : Bodies[..3], random), random);
                break;
        }
    }

    private static string PathWithFolder(TestSite site, string path)
    {
        new FileInfo(site.PathOf(path)).Directory?.Create();
        return site.PathOf(path);
    }

    private static void ChangeOther(TestSite site, string path, Random random) =>
        Save(site, path, Pick(OtherFiles[path], random) + (path == "site.toml" ? Always : ""), random);

    /// <summary>As an editor saves, as a tool that keeps a file's time does, or as an archive unpacks an old file.</summary>
    private static void Save(TestSite site, string path, string text, Random random)
    {
        var way = random.Next(3);
        if (way == 1 && site.Has(path)) site.ReplaceUnseen(path, text);
        else site[path] = text;
        if (way == 2) File.SetLastWriteTimeUtc(site.PathOf(path), new DateTime(2023, 11, 14, 0, 0, 0, DateTimeKind.Utc));
    }

    private static string Pick(string[] choices, Random random) => choices[random.Next(choices.Length)];
}
