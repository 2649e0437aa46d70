namespace Ten.Tests.CSharp;

public class TypedPageTests
{
    private const string Post = """
        using System.ComponentModel.DataAnnotations;
        enum Mood { Calm, WildEyed }
        record Shop(string City, int Floor = 2);
        [FrontMatter("blog/**")]
        record Post
        {
            [Range(1, 5)] public required int Rating { get; init; }
            [StringLength(9, MinimumLength = 2)] public required string Description { get; init; }
            public Mood Mood { get; init; } = Mood.WildEyed;
            [RegularExpression(@"\d+\.\d+")] public string? Version { get; init; }
            [AllowedValues("en", "no")] public string Lang { get; init; } = "en";
            public IReadOnlyList<Shop> Shops { get; init; } = [];
            public Dictionary<string, double>? Prices { get; init; }
            public DateOnly? Read { get; init; }
            public DateTimeOffset? Seen { get; init; }
            public Uri? Home { get; init; }
            public PageLink? SeeAlso { get; init; }
            public string Stars => new('*', Rating);
        }
        """;

    private static string Probe(string expression) => $"static class Probe {{ public static object? Run() => {expression}; }}";

    [Theory]
    [InlineData("4", "2", "int", "4")]
    [InlineData("4", null, "int?", "4")]
    [InlineData("4", "9999999999", "long", "4")]
    [InlineData("1.10", "2", "decimal", "1.10")]
    [InlineData("true", "false", "bool", "True")]
    [InlineData("007", "2", "string", "007")]
    [InlineData("1.10", "true", "string", "1.10")]
    [InlineData("2024-03-01", "2024-03-02", "DateOnly", "03/01/2024")]
    [InlineData("2024-03-01", "2024-03-02T10:00Z", "DateTimeOffset", "03/01/2024 00:00:00 +00:00")]
    [InlineData("4", "[1, 2]", "IReadOnlyList<int>", "System.Collections.Generic.List`1[System.Int32]")]
    [InlineData("x", "{a: 1}", "object", "x")]
    public void An_inferred_key_widens(string first, string? second, string type, string value)
    {
        using var site = new TestSite
        {
            ["content/s/a.md"] = $"---\nmy-key: {first}\n---\n",
            ["content/s/b.md"] = second is null ? "" : $"---\nmy_key: {second}\n---\n",
            ["content/s/_draft.md"] = "",
            ["Probe.cs"] = $$"""
                static class Probe
                {
                    static string Show<T>(T value) => typeof(T) == typeof({{type}}) ? FormattableString.Invariant($"{value}") : typeof(T).Name;
                    public static string Run() => Show(Pages.S.A.Meta.MyKey);
                }
                """,
        };
        Assert.Equal(value, site.Probe());
    }

    [Fact]
    public void Pages_and_routes_are_named_after_their_files()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "base_url = 'https://example.org/shop/'",
            ["content/blog/2024-03-01-hello-world.md"] = "---\ntitle: Hello\nslug: hi\nshop: {city: Oslo, 'a b': [{n: 1}]}\n---\n",
            ["content/blog/2023/old.md"] = "",
            ["content/about/about.md"] = "",
            ["content/pages/pages/pages.md"] = "",
            ["Probe.cs"] = Probe("""
                string.Join('|', Routes.Blog.HelloWorld, ((BlogHelloWorldPage)Pages.Blog.All[0]).Url, Pages.Blog.HelloWorld.Meta.Shop?.AB[0].N, Pages.Blog.HelloWorld.Date?.Day,
                    Pages.Blog._2023.Old.Meta.Shop?.City ?? "none", Pages.Blog.All.Count, Routes.About.About, Routes.Pages.Pages.Pages, Routes.Blog.Index)
                """),
        };
        Assert.Equal("/blog/hi.html|/shop/blog/hi.html|1|1|none|2|/about/|/pages/|/blog/", site.Probe());
    }

    [Fact]
    public void Any_names_compile_and_a_clash_renames_only_the_later_page()
    {
        using var site = new TestSite { ["Probe.cs"] = Probe("Routes.AB + Pages.Class.Title + Routes.S.Z") };
        foreach (var name in new[] { "a-b", "a_b", "a/b", "all", "s", "s/z", "1.0@2", "お茶", "🍵", "equals", "to-string", "s-meta/s-meta", "a-b-page/x", "routes", "global/system" }) site[$"content/{name}.md"] = "";
        site["content/class.md"] = "---\ntitle: \"\\\"\\\"\\\" */ \\\\ </summary>\\n\\L\"\nequals: 1\n'': 2\nroot-meta: {root-meta: 1}\n'a.b': 1\n'a b': 2\n---\n";
        Assert.Equal("/a-b.html\"\"\" */ \\ </summary>\n\u2028/s/z.html", site.Probe());
    }

    [Fact]
    public void Using_a_draft_is_a_warning_and_a_broken_page_keeps_its_class()
    {
        using var site = new TestSite { ["content/_soon.md"] = "", ["content/bad.md"] = "+++\n", ["Probe.cs"] = Probe("Routes.Soon + Pages.Bad.Title") };
        site.Compile().Are("content/bad.md(1,1): error TEN010", "Probe.cs(1,53): warning CS0618");
    }

    [Fact]
    public async Task A_declared_type_is_filled_for_code_and_for_templates()
    {
        using var site = new TestSite
        {
            ["Post.cs"] = Post,
            ["Probe.cs"] = Probe("Pages.Blog.All[0].Meta is var m ? $\"{m.Description}|{m.Shops[0]}|{m.Prices?[\"a_b\"] * 2}|{m.Seen?.Offset}|{m.SeeAlso?.Page?.Title}|{m.Home?.Host}\" : null"),
            ["templates/page.html"] = "{{ m = page.meta }}{{ m.rating }}|{{ m.version }}|{{ m.mood }}|{{ m.lang }}|{{ m.shops[0].floor }}|{{ m.read }}|{{ m.see_also }}|{{ m.stars }}",
            ["content/blog/_index.md"] = "# Blog",
            ["content/blog/a/index.md"] = """
                ---
                description: Good
                rating: 3
                version: 1.10
                lang: no
                shops: {city: Oslo}
                prices: {a_b: 1.5}
                read: March 1, 2024
                seen: 2024-03-01 10:00 -0400
                home: https://example.org/
                seeAlso: ../
                ---
                """,
        };
        Assert.Equal("Good|Shop { City = Oslo, Floor = 2 }|3|-04:00:00|Blog|example.org", site.Probe());
        Assert.Equal("3|1.10|WildEyed|no|2|2024-03-01|/blog/|***", await site.Exported("blog/a/index.html"));
    }

    [Theory]
    [InlineData("description: ok", "(1,1): error TEN012 ... 'rating'")]
    [InlineData("rating: 1", "(1,1): error TEN012 ... 'description'")]
    [InlineData("rating:\ndescription: ok", "(2,1): error TEN012")]
    [InlineData("rating: many\ndescription: ok", "(2,9): error TEN011")]
    [InlineData("rating: 9\ndescription: ok", "(2,9): error TEN011 ... from 1 to 5")]
    [InlineData("rating: 1\ndescription: far too long", "(3,14): error TEN011")]
    [InlineData("mood: clam\n+", "(2,7): error TEN011 ... 'Calm'")]
    [InlineData("version: 1.10b\n+", "(2,10): error TEN011")]
    [InlineData("lang: de\n+", "(2,7): error TEN011")]
    [InlineData("home: not a url\n+", "(2,7): error TEN011")]
    [InlineData("shops: [{floor: 1}]\n+", "(2,9): error TEN012 ... 'city'")]
    [InlineData("shops: [{city: a, flor: 1}]\n+", "(2,19): error TEN013 ... 'floor'")]
    [InlineData("verison: 2\n+", "(2,1): error TEN013 ... 'version'")]
    [InlineData("stars: 2\n+", "(2,1): error TEN013")]
    [InlineData("see_also: gone.md\n+", "(2,11): error TEN001")]
    public void A_declared_type_is_checked_at_the_value(string keys, string expected)
    {
        using var site = new TestSite { ["Post.cs"] = Post, ["content/blog/a.md"] = $"---\n{keys.Replace("+", "rating: 1\ndescription: ok")}\n---\n" };
        site.Compile().Are("content/blog/a.md" + expected);
    }

    [Theory]
    [InlineData("[FrontMatter(\"*\")] class P { public System.IO.Stream? S { get; set; } }", "(1,55): error TEN060 ... 'S'")]
    [InlineData("[FrontMatter(\"*\")] record P(P? Inner, int N = 0);", "(1,32): error TEN060 ... itself")]
    [InlineData("[FrontMatter(\"*\")] abstract class P;", "(1,35): error TEN060")]
    [InlineData("[FrontMatter(\"*\")] class P; [FrontMatter(\"*\")] class Q;", "(1,54): error TEN060")]
    [InlineData("class W { [TemplateHelper] public string F() => \"\"; }", "(1,42): error TEN062 ... static")]
    [InlineData("class W { [TemplateHelper] static string Page() => \"\"; }", "(1,42): error TEN062 ... already")]
    [InlineData("class W { [Shortcode] static string F(Action a) => \"\"; }", "(1,46): error TEN062")]
    public void What_Ten_cannot_use_is_an_error_in_the_code(string code, string expected)
    {
        using var site = new TestSite { ["P.cs"] = code, ["content/a.md"] = "" };
        site.Compile().Are("P.cs" + expected);
    }
}
