using Markdig;
using Ten.Content.Declarations;

namespace Ten.Tests.CSharp;

public class HookTests
{
    private static string PageCode(string members) => $"namespace Ten.Generated;\npartial class APage\n{{\n{members}\n}}";

    [Fact]
    public async Task Layout_comes_before_front_matter_and_DecideLayout_after_it()
    {
        using var site = new TestSite
        {
            Configure = options => options.DecideLayout = page => page.Tags.Contains("wide") ? "decided" : null,
            ["content/a.md"] = "---\ntemplate: named\n---\n",
            ["content/a.ten.cs"] = PageCode("protected override async Task<string?> Layout(string? slug) { await Task.Yield(); return \"own\"; }"),
            ["content/b.md"] = "---\ntemplate: named\ntags: wide\n---\n",
            ["content/c.md"] = "---\ntags: wide\n---\n",
            ["content/d.md"] = "",
            ["Hook.cs"] = "static class Hook { public const string Name = nameof(TenOptions.DecideLayout); }",
        };
        foreach (var name in new[] { "own", "named", "decided", "page" }) site[$"templates/{name}.html"] = name;
        await site.Export();
        Assert.Equal(["own", "named", "decided", "page"], "abcd".Select(name => site[$"build/{name}.html"]));
        Assert.DoesNotContain(site.Output(), path => path.EndsWith(".cs", StringComparison.Ordinal));

        site.Delete("templates/decided.html");
        (await site.Run("export")).Lines.Are("content/c.md(1,1): error TEN021: DecideLayout chose 'decided'", "error:");
    }

    [Fact]
    public async Task Validation_messages_are_diagnostics_on_the_page()
    {
        using var site = new TestSite
        {
            Configure = options => options.ValidateFrontMatter = page => page.Description is null ? [$"{page.Title} needs a description."] : [],
            ["content/a.md"] = "",
            ["content/b.md"] = "---\ndescription: B\n---\n",
        };
        var result = await site.Run("export");
        result.Lines.Are("content/a.md(1,1): error TEN014: a needs a description.", "error:");
        Assert.Equal(1, result.Code);
        Assert.False(site.Has("build"));
    }

    [Fact]
    public async Task The_Markdown_pipeline_can_be_extended()
    {
        using var site = new TestSite { Configure = options => options.ConfigureMarkdown = markdown => markdown.UseSmartyPants(), ["content/a.md"] = "\"Tea\" [a](a.md)" };
        Assert.Contains("&ldquo;Tea&rdquo; <a href=\"/a.html\">", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("{{ page.title | shout }}", "A&lt;")]
    [InlineData("{{ bold page.tags }}{{ bold page.tags tag: 'i' }}", "<b>x&amp;</b><i>x&amp;</i>")]
    [InlineData("{{ sum }} {{ sum 1 2 3 }}", "0 6")]
    [InlineData("{{ weekday page.date }} {{ source_of page }} {{ size_of content }}", "Friday a.md 12")]
    [InlineData("{{ for p in everything }}{{ p.url }}{{ p.reading_time }}{{ end }}", "/a.html1")]
    [InlineData("{{ for g in by_year }}{{ g.key }}{{ g[0].title }}{{ end }}", "2024a")]
    public async Task A_helper_meets_the_types_it_declares(string template, string expected)
    {
        using var site = new TestSite
        {
            ["templates/page.html"] = template,
            ["content/a.md"] = "---\ndate: 2024-03-01\ntags: [x&]\n---\nText",
            ["Words.cs"] = """
                static class Words
                {
                    [TemplateHelper] public static string Shout(string text) => text.ToUpperInvariant() + "<";
                    [TemplateHelper] static Html Bold(IEnumerable<string> words, string tag = "b") => Html.Format($"<{tag}>{words.First()}</{tag}>");
                    [TemplateHelper] static long Sum(params long[] numbers) => numbers.Sum();
                    [TemplateHelper] static DayOfWeek Weekday(DateOnly day) => day.DayOfWeek;
                    [TemplateHelper] static string SourceOf(Page page) => page.Source;
                    [TemplateHelper] static int SizeOf(Html html) => html.ToString().Length;
                    [TemplateHelper] static IEnumerable<Page> Everything() => Pages.All.Where(page => !page.IsDraft);
                    [TemplateHelper] static object ByYear() => Pages.All.GroupBy(page => page.Date?.Year);
                }
                """,
        };
        Assert.Equal(expected, await site.Exported("a.html"));
    }

    [Fact]
    public async Task One_file_makes_many_pages_and_export_checks_links_into_them()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "urls = 'pretty'\nbase_url = 'https://example.org/'",
            ["templates/page.html"] = "<head></head>{{ page.url }} {{ page.vars.name }} {{ for p in page.vars.others }}{{ p.title }}{{ end }}{{ content }}",
            ["content/a.md"] = "",
            ["content/b.md"] = "[x](/a/one/)",
            ["content/a.ten.cs"] = PageCode("""
                protected override async Task<IEnumerable<string>> Slugs() => ["one", Pages.B.Title + " 2"];
                protected override async Task<object?> Variables(string? slug) => new { Name = slug ?? "own", Others = Pages.All.Where(page => page != this) };
                protected override async Task<Html?> Head(string? slug) => Html.Format($"<meta name=\"{slug}\">");
                """),
        };
        Assert.Equal("<head><meta name=\"b 2\"></head>/a/b-2/ b 2 b", await site.Exported("a/b-2/index.html"));
        Assert.Equal("<head><meta name=\"\"></head>/a/ own b", site["build/a/index.html"]);
        Assert.Contains("https://example.org/a/one/", site["build/sitemap.xml"]);

        site["content/b.md"] = "See [x](/a/onw/)";
        site.Compile().Are();
        (await site.Run("export")).Lines.Are("content/b.md(1,5): error TEN001 ... '/a/one/'", "error:");
    }

    [Theory]
    [InlineData("protected override async Task<IEnumerable<string>> Slugs() => [\"../../x\"];", "error TEN031")]
    [InlineData("protected override Task<IEnumerable<string>> Slugs() => throw new FormatException(\"No tea\");", "error TEN063: Slugs threw FormatException: No tea ... a.ten.cs:4")]
    [InlineData("protected override Task<Html?> Head(string? slug) => throw new FormatException(\"No tea\");", "error TEN063: While rendering '/a.html', Head threw")]
    public async Task What_page_code_does_wrong_is_reported_on_its_page(string member, string expected)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["content/a.ten.cs"] = PageCode(member) };
        (await site.Run("export")).Lines.Are("content/a.md(1,1): " + expected, "error:");
    }

    [Fact]
    public async Task A_helpers_exception_names_the_template_and_the_page()
    {
        using var site = new TestSite
        {
            ["templates/page.html"] = "\n{{ fail }}",
            ["content/a.md"] = "",
            ["W.cs"] = "static class W { [TemplateHelper] static int Fail() => throw new FormatException(\"No tea\"); }",
        };
        (await site.Run("export")).Lines.Are("templates/page.html(2,4): error TEN063 ... content/a.md ... No tea ... W.cs:1", "error:");
    }

    [Theory]
    [InlineData("content/my-page.ten.cs", "namespace Ten.Generated;\npartial class MyPage;", "(2,15): error TEN061 ... 'partial class MyPagePage'")]
    [InlineData("content/my-page.ten.cs", "partial class MyPagePage;", "(1,15): error TEN061 ... 'namespace Ten.Generated;'")]
    [InlineData("content/gone.ten.cs", "partial class GonePage;", "(1,15): error TEN061 ... no page")]
    public void Page_code_with_the_wrong_class_is_told_the_right_one(string path, string code, string expected)
    {
        using var site = new TestSite { ["content/my-page.md"] = "", [path] = code };
        site.Compile().Are(path + expected);
    }
}
