using System.Text;
using Ten.Content.Values;

namespace Ten.Tests.Documents;

public class FrontMatterTests
{
    [Theory]
    [InlineData("---\ntitle: 1.10\ntags: [no, 007]\n---\n", "1.10|no,007|")]
    [InlineData("+++\nTitle = 1.10\n[taxonomies]\ntags = ['a']\n+++", "1.10|a|")]
    [InlineData("\n\n--- \nTITLE: T\ntags: tea\nauthor: {name: Ann}\ndescription:\n...\n", "T|tea|Ann")]
    [InlineData("---\nbase: &b {title: T}\n<<: *b\nauthors: [A, B]\n---\n", "T||A, B")]
    [InlineData("---\n---\n# Head *ing*", "Head ing||")]
    [InlineData("---\n\nA rule, not front matter.", "My file||")]
    [InlineData("", "My file||")]
    [InlineData("+++\ntitle = ''\nweight = ''\ndraft = ''\ntoc = ''\n+++\n", "My file||")]
    public async Task A_fields_type_decides_how_it_is_read(string text, string expected)
    {
        using var site = new TestSite { ["templates/page.html"] = "{{ page.title }}|{{ page.tags | array.join ',' }}|{{ page.author }}", ["content/My file.md"] = text };
        Assert.Equal(expected, await site.Exported("My-file.html"));
    }

    [Theory]
    [InlineData("---\ntitle: Tea: a story\n---\n", "(2,11): error TEN010 ... quotes")]
    [InlineData("+++\ntitle = Tea\n+++\n", "(2,9): error TEN010")]
    [InlineData("+++\ntitle = 'T'\n", "(1,1): error TEN010 ... never closed")]
    [InlineData("---\ntitle: T\n\nText", "(1,1): error TEN010 ... never closed")]
    [InlineData("---\ntitle = 'T'\n---\n", "(2,1): error TEN010 ... +++")]
    [InlineData("---\ntitle: A\nTitle: B\n---\n", "(3,1): error TEN010")]
    [InlineData("---\ntitle: [a, b]\n---\n", "(2,8): error TEN011")]
    [InlineData("---\ndraft: maybe\n---\n", "(2,8): error TEN011")]
    [InlineData("---\ndate: 03/04/2024\n---\n", "(2,7): error TEN011 ... ambiguous")]
    [InlineData("---\ndate: 2023-02-29\n---\n", "(2,7): error TEN011")]
    [InlineData("---\nredirect_to: ' JavaScript:alert(1)'\n---\n", "(2,14): error TEN011")]
    [InlineData("---\nredirect_to: \"java\\tscript:alert(1)\"\n---\n", "(2,14): error TEN011")]
    [InlineData("---\nredirect_to: a.md\n---\n", "(2,14): error TEN011 ... itself")]
    [InlineData("---\ntitel: A\ndata: 1\nheight: 2\n---\n", "(2,1): warning TEN013 ... 'title'")]
    [InlineData("---\npublished: false\n---\n", "(2,1): warning TEN013 ... 'draft: true'")]
    [InlineData("+++\nheadless = true\npublished = 2024-01-01\n+++\n", "(2,1): warning TEN013 ... 'headless'")]
    [InlineData("---\nlayout: nope\n---\n", "(2,9): error TEN021")]
    public void A_mistake_is_one_diagnostic_at_its_place(string text, string expected)
    {
        using var site = new TestSite { ["content/a.md"] = text, ["content/b.md"] = "[a](a.md)" };
        site.Compile().Are("content/a.md" + expected);
    }

    [Theory]
    [InlineData("---\ntitle: Tea: a story\nDraft: yes # for now\n---\n")]
    [InlineData("+++\ndraft = true\ntitle = Tea\n+++\n")]
    [InlineData("---\ndraft: true\n\nNever closed")]
    public async Task A_draft_with_broken_front_matter_stays_a_draft(string text)
    {
        using var site = new TestSite { ["content/a.md"] = text };
        site.Compile().Are("content/a.md( ... warning TEN010");
        (await site.Run("export")).Lines.Are("error: Every page under content/ is a draft");
        await site.Export("--force");
        Assert.Equal(["index.html"], site.Output());
    }

    [Fact]
    public async Task False_is_false_in_a_template_though_other_pages_give_the_key_text()
    {
        using var site = new TestSite
        {
            ["templates/page.html"] = "{{ if page.meta.comments }}on{{ else }}off{{ end }} {{ page.meta.comments | string.upcase }}",
            ["content/a.md"] = "---\ncomments: false\n---\n",
            ["content/b.md"] = "---\ncomments: mail\n---\n",
        };
        Assert.Equal(["off FALSE", "on MAIL"], [await site.Exported("a.html"), site["build/b.html"]]);
    }

    [Fact]
    public void Unreadable_settings_are_one_error_not_one_for_each_link()
    {
        using var site = new TestSite { ["site.toml"] = "urls = 'pretty'\ntitle = Tea", ["content/a.md"] = "[b](/b/)", ["content/b.md"] = "" };
        site.Compile().Are("site.toml(2,9): error TEN030");
    }

    [Theory]
    [InlineData("author", "author: Ann")]
    [InlineData("author", "authors: [{name: Ann}]")]
    [InlineData("Tags", "tags: Ann")]
    public async Task A_taxonomy_may_be_any_spelling_of_a_built_in_key(string taxonomy, string line)
    {
        using var site = new TestSite { ["site.toml"] = $"taxonomies = ['{taxonomy}']", ["content/a.md"] = $"---\n{line}\n---\n" };
        await site.Export();
        Assert.Contains(site.Output(), path => path.EndsWith("/ann/index.html", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("2024-03-01", "2024-03-01")]
    [InlineData("2024-3-1", "2024-03-01")]
    [InlineData("2024/03/01", "2024-03-01")]
    [InlineData("2024-03-01 23:30:00 -0400", "2024-03-01T23:30:00-04:00")]
    [InlineData("2024-03-01T09:30+05:30", "2024-03-01T09:30:00+05:30")]
    [InlineData("2024-03-01t09:30:15.123z", "2024-03-01T09:30:15+00:00")]
    [InlineData("2024-03-01 09:30:00 +0100 CET", "2024-03-01T09:30:00+01:00")]
    [InlineData("February 3, 2024", "2024-02-03")]
    [InlineData("3rd Sept 2024 12:05 am", "2024-09-03T00:05:00+00:00")]
    [InlineData("Fri, 01 Mar 2024 10:00:00 GMT", "2024-03-01T10:00:00+00:00")]
    [InlineData("2024-13-01", null)]
    [InlineData("2024-03-01 25:00", null)]
    [InlineData("0001-01-01T00:00+14:00", null)]
    [InlineData("1/2/24", null)]
    public void Dates_keep_their_offset(string typed, string? expected) => Assert.Equal(expected, Dates.Parse(typed) is { } date ? Dates.Format(date) : null);

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    public async Task Any_encoding_and_line_end_give_the_same_page_and_places(string encoding, string lineEnd)
    {
        const string Text = "---\ntitle: Café\n---\n```\na\nb\n```\né [x](gone.md)";
        using var site = new TestSite { ["site.toml"] = "[diagnostics]\nTEN001 = 'warning'", ["templates/page.html"] = "{{ page.title }}{{ content }}", ["content/clean.md"] = Text };
        site.Write("content/saved.md", Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + Text.Replace("\n", lineEnd)));
        site.Compile().Are("content/clean.md(8,3): warning", "content/saved.md(8,3): warning");
        Assert.Equal(await site.Exported("clean.html"), site["build/saved.html"]);
    }

    [Fact]
    public async Task A_legacy_encoding_is_refused_alike_by_compiler_and_runtime_but_a_real_replacement_character_is_not()
    {
        using var site = new TestSite { ["content/a.md"] = "The \uFFFD character" };
        await site.Export();
        site.Write("content/a.md", Encoding.Latin1.GetBytes("---\ntitle: Café\n---\n"));
        var atRunTime = (await site.Run("export")).Lines[0];
        Assert.Equal([atRunTime], site.Compile());
        Assert.StartsWith("content/a.md(2,11): error TEN041: The byte 0xE9", atRunTime);
    }

    [Fact]
    public async Task Defaults_fill_what_a_page_does_not_set()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[defaults]\nauthor = 'Ann'\ncolour = 'red'\nlayout = 'grid'",
            ["templates/page.html"] = "{{ page.author }} {{ page.meta.colour }}",
            ["content/a.md"] = "",
            ["content/b.md"] = "---\nauthors: [Bo]\nColour: blue\n---\n",
        };
        Assert.Equal(["Ann red", "Bo blue"], [await site.Exported("a.html"), site["build/b.html"]]);
    }

    [Theory]
    [InlineData("urls = 'prety'", "(1,8): error TEN030 ... Did you mean 'pretty'?")]
    [InlineData("titel = 'T'", "(1,1): error TEN030 ... 'title'")]
    [InlineData("title = T", "(1,9): error TEN030")]
    [InlineData("base_url = 'example.org'", "(1,12): error TEN030")]
    [InlineData("[paths]\ncontent = 'docs'", "(2,11): error TEN030 ... <TenContentDir>docs</TenContentDir>")]
    [InlineData("[[rewrite]]\nfrom = '('\nto = ''", "(2,8): error TEN030")]
    [InlineData("[diagnostics]\nTEN999 = 'none'", "(2,1): error TEN030")]
    [InlineData("[diagnostics]\nTEN099 = 'none'", "(2,1): error TEN030 ... cannot be lowered")]
    [InlineData("[defaults]\ndraft = 'perhaps'", "(2,9): error TEN030")]
    public void A_mistake_in_the_config_is_placed(string config, string expected)
    {
        using var site = new TestSite { ["site.toml"] = config, ["content/a.md"] = "" };
        site.Compile().Are("site.toml" + expected);
    }

    [Theory]
    [InlineData("---\ntitle: >\n  A long\n  title\n---\n# A long title", "A long title|")]
    [InlineData("---\ntitle: |\n  A long\n  title\n---\n", "A long title|")]
    [InlineData("# Kettle [![build status](https://example.org/b.svg)](https://example.org/ci)", "Kettle|")]
    [InlineData("# ![logo](https://example.org/l.svg) Kettle", "Kettle|")]
    [InlineData("# ![Kettle](https://example.org/l.svg)", "Kettle|")]
    public async Task A_title_is_one_line_of_words(string text, string expected)
    {
        using var site = new TestSite { ["content/a.md"] = text, ["templates/page.html"] = "{{ page.title }}|{{ content }}" };
        Assert.Equal(expected, await site.Exported("a.html"));
    }
}
