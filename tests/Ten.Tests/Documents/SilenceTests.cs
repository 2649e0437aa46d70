namespace Ten.Tests.Documents;

/// <summary>Front matter and file names that would otherwise go wrong without a word.</summary>
public class SilenceTests
{
    private static List<string> Compile(string text, string name = "a.md", string settings = "")
    {
        using var site = new TestSite { ["content/" + name] = text, ["site.toml"] = settings };
        return site.Compile();
    }

    [Theory]
    [InlineData("title: Plans\ndraft: true\n---\nText", "(1,1): error")]
    [InlineData("title = \"Plans\"\ndraft = true\n+++\nText", "(1,1): error")]
    [InlineData("Title: Plans\nDraft: true\n\nText", "(1,1): error")]
    [InlineData("----\nunlisted: true\n----\n", "(1,1): error")]
    [InlineData("--\ndraft: true\n--\n", "(1,1): error")]
    [InlineData("\u2014\ndraft: true\n\u2014\n", "(1,1): error")]
    [InlineData("\u200B---\ndraft: true\n---\n", "(1,1): error")]
    [InlineData("---toml\ndraft = true\n---\n", "(1,1): error")]
    [InlineData("<!-- lint -->\n\n---\ndraft: true\n---\n", "(3,1): error")]
    [InlineData("# Plans\n\n---\ntags:\n  - tea\n---\n", "(3,1): warning")]
    [InlineData("---\ntitle: A\n---\n---\ndraft: true\n---\n", "(4,1): error")]
    [InlineData("title: Plans\ndate: 2024-03-01\n\nText", "(1,1): warning")]
    public void Keys_without_a_proper_fence_are_reported(string text, string expected) => Compile(text).Are($"content/a.md{expected} TEN015");

    [Theory]
    [InlineData("Note: this is prose.\n\n---\n\nMore.")]
    [InlineData("Title: The Book of Tea\nAuthor: Okakura\n\nA review.")]
    [InlineData("Date: 3 March\n---\nMinutes.")]
    [InlineData("Write this:\n\n```yaml\n---\ndraft: true\n---\n```")]
    [InlineData("Write this:\n\n    ---\n    draft: true\n    ---\n")]
    [InlineData("Intro\n\n---\n\nAuthor: Lu Yu\n\n---\n")]
    [InlineData("---\ntitle: Notes   # a remark\nweight: 2 #first\ndescription: 'No. #4'\n---\n")]
    [InlineData("---\nurl: https://example.org/\ncascade: gentle\n---\n")]
    [InlineData("{\"a\": 1} is JSON.")]
    public void Ordinary_text_draws_no_warning(string text) => Compile(text).Are();

    [Theory]
    [InlineData("title: Notes #4", "(2,14): warning TEN016 ... '#4'")]
    [InlineData("tags:\n  - #tea", "(3,5): warning TEN016 ... '#tea'")]
    [InlineData("colour: #fff", "(2,9): warning TEN016")]
    [InlineData("title:\u00A0Tea", "(2,7): error TEN010 ... no-break space")]
    [InlineData("date: 2024-01-01\ntitle:\u00A0Tea", "(3,7): error TEN010 ... no-break space")]
    [InlineData("publishDate: 2099-01-01", "(2,1): warning TEN017 ... scheduled = true")]
    [InlineData("expiry_date: 2001-01-01", "(2,1): warning TEN017 ... scheduled = true")]
    [InlineData("cascade:\n  toc: true", "(2,1): warning TEN017 ... [defaults]")]
    [InlineData("cascade:\n  - target: {kind: page}\n    draft: true", "(2,1): error TEN017")]
    [InlineData("url: /old/", "(2,1): warning TEN017 ... 'path'")]
    [InlineData("_build: {render: never}", "(2,1): warning TEN017 ... 'draft: true'")]
    public void Front_matter_that_misleads_is_reported(string keys, string expected) => Compile($"---\n{keys}\n---\n").Are("content/a.md" + expected);

    [Theory]
    [InlineData("2024-3-7-pots.md", true)]
    [InlineData("2024-02-30-pots.md", true)]
    [InlineData("2024_03_07_pots/index.md", true)]
    [InlineData("20240307-pots.md", true)]
    [InlineData("2024-in-review.md", false)]
    [InlineData("1.2.3-notes.md", false)]
    [InlineData("202403071230-note.md", false)]
    public void A_name_that_nearly_has_a_date_is_reported(string name, bool isReported) =>
        Compile("Text", name).Are(isReported ? [$"content/{name}(1,1): warning TEN017"] : []);

    [Fact]
    public async Task JSON_front_matter_is_read_and_checked()
    {
        using var site = new TestSite { ["content/a.md"] = "{\n\t\"title\": \"Caf\\u00e9 }\",\n\t\"tags\": [\"tea\"]\n}\n\nText", ["content/b.md"] = "{\"draft\": true}\nSecret" };
        Assert.Contains("<title>Café }", await site.Exported("a.html"));
        Assert.Equal(["a.html", "index.html", "tags/index.html", "tags/tea/index.html"], site.Output());

        site["content/a.md"] = "{\n  \"title\": \"A\"\n  \"weight\": 1\n}\n";
        site.Compile().Are("content/a.md(3,3): error TEN010 ... ',' or '}'");
    }

    [Fact]
    public void A_glob_that_matches_nothing_is_reported()
    {
        using var site = new TestSite
        {
            ["content/blog/a.md"] = "",
            ["Post.cs"] = "[FrontMatter(\"content/blog/**\")] record Post;",
            ["site.toml"] = "[defaults.'blgo/**']\ntoc = true",
        };
        site.Compile().Are("site.toml(1,11): warning TEN017 ... 'blog/**'", "Post.cs(1, ... warning TEN017 ... Did you mean 'blog/**'");
    }

    [Fact]
    public void One_cause_on_many_pages_is_one_warning_with_a_count()
    {
        using var site = new TestSite();
        foreach (var name in "abcde") site[$"content/{name}.md"] = "---\ntitel: x\n---\n";
        site.Compile().Are("content/a.md(2,1): warning TEN013 ... In 5 files");
    }

    [Fact]
    public async Task True_links_pass()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[links]\nignore = ['**#comment-*']",
            ["static/_redirects"] = "# moved\n/old /b.html 301\n/news/:year/* /b.html\n/* /404.html 404",
            ["content/notes/b.md"] = "---\naliases: [../posts/b, ./c.html]\n---\n## Part",
            ["content/a.md"] = "[1](notes/b.md#comment-7) [2](/old/) [3](/news/2024/x/y) [4](notes/b.md#part:~:text=Pa) [5](/posts/b/) [6](/notes/c.html)",
        };
        await site.Export();

        site["content/a.md"] = "[1](notes/b.md#coment-7) [2](/older/)";
        site.Compile().Are("content/a.md(1,1): error TEN002", "content/a.md(1,26): error TEN001");
    }
}
