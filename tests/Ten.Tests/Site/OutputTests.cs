namespace Ten.Tests.Site;

public class OutputTests
{
    [Fact]
    public async Task A_template_writes_any_text_unescaped_and_links_to_it_are_checked()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "---\ntitle: Tea & \"milk\"\n---\n[1](feed.json) [2](/feed.json) [3](feed.json.scriban)",
            ["content/feed.json.scriban"] = "{ \"title\": {{ site.pages[0].title | json }}, \"raw\": '{{ site.pages[0].title }}' }",
            ["content/_soon.txt.scriban"] = "",
        };
        Assert.EndsWith("'Tea & \"milk\"' }", await site.Exported("feed.json"));
        Assert.Equal(["a.html", "feed.json", "index.html"], site.Output());

        await using var served = await site.Serve();
        using var response = await served.Client.GetAsync("/feed.json");
        Assert.Equal("application/json", response.Content.Headers.ContentType?.MediaType);

        site["content/feed.json.scriban"] = "{{ site.titel }}";
        site.Compile().Are("content/feed.json.scriban(1,9): error TEN022");
    }

    [Fact]
    public async Task A_method_writes_text_bytes_or_JSON()
    {
        using var site = new TestSite
        {
            ["content/blog/a.md"] = "First *words* &amp; $x^2$.\n\n## Part\n\nMore. [all](/all.json) [text](/t)",
            ["Outputs.cs"] = """
                static class Outputs
                {
                    [Output("/all.json")] static object All() => Pages.Blog.All.Select(page => new { page.Text, page.Headings[0].Id, Page = page });
                    [Output("t")] static async Task<Html> Text() { await Task.Yield(); return Pages.Blog.A.Summary; }
                    [Output("/b.bin")] static ValueTask<byte[]> Bytes() => new([1, 2]);
                }
                """,
        };
        Assert.StartsWith("""[{"text":"First words & x^2.\nPart\nMore. all text","id":"part","page":{"title":"a","url":"/blog/a.html",""", await site.Exported("all.json"));
        Assert.StartsWith("<p>First <em>words</em>", site["build/t"]);
        Assert.Equal([1, 2], await File.ReadAllBytesAsync(site.PathOf("build/b.bin")));
    }

    [Theory]
    [InlineData("[Output(\"/a.txt\")] static string A() => \"\";", "TEN003 ... 'content/a.txt.scriban' and 'O.cs'")]
    [InlineData("[Output(\"/b\")] static string A() => \"\"; [Output(\"/b\")] static string B() => \"\";", "TEN003")]
    [InlineData("[Output(\"../b\")] static string A() => \"\";", "TEN031")]
    [InlineData("[Output(\"/b\")] static string A(int n) => \"\";", "TEN062")]
    [InlineData("[Output(\"/b\")] static Task A() => Task.CompletedTask;", "TEN062")]
    public void An_unusable_output_is_an_error_in_its_file(string members, string expected)
    {
        using var site = new TestSite { ["content/a.txt.scriban"] = "", ["O.cs"] = $"static class O {{ {members} }}" };
        site.Compile().Are("O.cs(1, ... error " + expected);
    }

    [Theory]
    [InlineData("static class S { [Shortcode] static Html Again(Page page) => page.Content; }", "")]
    [InlineData("namespace Ten.Generated; partial class APage { protected override Task<object?> Variables(string? slug) => Task.FromResult<object?>(Text); }", "{{ page.vars }}")]
    public async Task A_text_that_needs_itself_is_an_error_and_no_hang(string code, string shortcode)
    {
        using var site = new TestSite { ["content/a.md"] = "{{< again >}}", ["S.cs"] = code };
        if (shortcode.Length > 0) site["templates/shortcodes/again.html"] = shortcode;
        (await site.Run("export")).Lines.Are(" ... error TEN040", "error:");
    }
}
