using System.Text;

namespace Ten.Tests.LanguageServer;

public sealed class DiagnosticTests
{
    [Fact]
    public async Task Diagnostics_equal_those_of_the_compiler()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "titel = \"x\"\n[diagnostics]\nTEN002 = \"warning\"\n",
            ["Post.cs"] = "[FrontMatter(\"blog/**\")] record Post { public required int Rating { get; init; } }",
            ["templates/page.html"] = "{{ page.titel }} {{ nothing 1 }}",
            ["content/blog/a.md"] = "---\r\nrating: many\r\nother: 1\r\n---\r\n🍵 [x](gone.md) [y](#no) {{< nope >}}\r\n",
            ["content/blog/b.md"] = "---\ntags: [a\n---\n",
            ["content/100% é #1.md"] = "\uFEFF[x](_draft.md)",
            ["content/_draft.md"] = "[x](gone.md)",
            ["content/same.md"] = "---\npath: /blog/b.html\n---\n",
        };
        site.Write("content/utf16.md", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("é [x](gone.md)")]);
        site.Write("content/legacy.md", [0x61, 0xE9, 0x61]);
        var compiler = site.Compile().Order(StringComparer.Ordinal).ToList();
        using var editor = await TestEditor.Start(site);

        editor.Type("content/blog/a.md");
        editor.Type("content/100% é #1.md");

        Assert.Equal(14, compiler.Count);
        await Eventually.Holds(() => Assert.Equal(compiler, editor.Diagnostics.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public async Task Unsaved_text_counts_until_the_file_is_closed()
    {
        using var site = new ScratchFolder { ["site.toml"] = "", ["content/a.md"] = "## Tea", ["content/b.md"] = "[x](a.md#tea)" };
        using var editor = await TestEditor.Start(site);

        editor.Type("content/a.md", "## Coffee\n[x](#coffee)");
        await editor.Shows("content/b.md(1,1): error TEN002");
        editor.Type("content/a.md", "## Tea\n[x](#coffee)");
        await editor.Shows("content/a.md(2,1): error TEN002");
        editor.Close("content/a.md");
        await editor.Shows();
    }

    [Fact]
    public async Task Templates_and_site_toml_are_checked_as_they_are_typed()
    {
        using var site = new TestSite { ["content/a.md"] = "[x](/a.html) [y](/tags/t/)", ["content/b.md"] = "---\ntags: t\n---\n", ["templates/page.html"] = "{{ content }}" };
        Assert.Empty(site.Compile());
        using var editor = await TestEditor.Start(site);

        editor.Type("templates/page.html", "{{ page.titel }}");
        await editor.Shows("templates/page.html(1,9): error TEN022 ... 'title'");
        editor.Close("templates/page.html");
        editor.Type("site.toml", "taxonomies = []\nurl = 1");
        await editor.Shows("content/a.md(1,14): error TEN001", "site.toml(2,1): error TEN030");
    }

    [Fact]
    public async Task A_page_that_was_never_saved_is_part_of_the_site()
    {
        using var site = new ScratchFolder { ["site.toml"] = "", ["content/a.md"] = "[x](new.md)" };
        using var editor = await TestEditor.Start(site);

        Assert.Equal(["draft"], await editor.Labels("content/new.md", "---\ndra‸\n---\n"));
        editor.Type("content/new.md", "[x](gone.md)");
        await editor.Shows("content/new.md(1,1): error TEN001");
        editor.Close("content/new.md");
        await editor.Shows("content/a.md(1,1): error TEN001");
    }

    [Fact]
    public async Task Changes_by_other_programs_are_noticed()
    {
        using var site = new ScratchFolder { ["site.toml"] = "", ["content/a.md"] = "[x](sub/b.md#tea)\n![y](/y.png)\n{{< include file=\"/code/z.txt\" >}}" };
        using var editor = await TestEditor.Start(site);
        editor.Type("content/a.md");
        await editor.Shows("content/a.md(1,1): error TEN001", "content/a.md(2,1): error TEN001", "content/a.md(3,");

        (site["content/sub/b.md"], site["static/y.png"]) = ("", "");
        await editor.Shows("content/a.md(1,1): error TEN002", "content/a.md(3,");
        site["code/z.txt"] = "z";
        await editor.Shows("content/a.md(1,1): error TEN002");
        site["content/sub/b.md"] = "## Tea";
        await editor.Shows();
        site.Delete("content/sub");
        await editor.Shows("content/a.md(1,1): error TEN001");
        site["site.toml"] = "[diagnostics]\nTEN001 = \"none\"";
        await editor.Shows();
    }

    [Fact]
    public async Task What_only_CSharp_could_declare_is_a_warning_until_a_build_settles_it()
    {
        using var site = new TestSite
        {
            ["Site.csproj"] = "<Project><ItemGroup><PackageReference Include=\"Ten\" /></ItemGroup></Project>",
            ["Code.cs"] = "static class Code { [Shortcode] public static string Wave() => \"\"; [TemplateHelper] public static int Answer() => 42; }",
            ["templates/page.html"] = "{{ answer }}",
            ["content/a.md"] = "{{< wave >}}\n\n{{< nope >}}",
        };
        using var editor = await TestEditor.Start(site);
        editor.Type("content/a.md");
        await editor.Shows("content/a.md(1,1): warning TEN021 ... build the project", "content/a.md(3,1): warning TEN021", "templates/page.html(1,4): warning TEN022");

        site.Compile();
        await editor.Shows("content/a.md(3,1): error TEN021");

        site["Post.cs"] = "[FrontMatter(\"*.md\")] record Post { public required int Rating { get; init; } }";
        site.Compile();
        await editor.Shows("content/a.md(1,1): error TEN012", "content/a.md(3,1): error TEN021");
    }
}
