namespace Ten.Import.Tests;

public sealed class MkDocsTests : IDisposable
{
    private const string Settings = "site_name: Tea\nsite_url: !ENV [URL, 'https://example.org/']\n";

    private readonly OldSiteFiles _old = new() { ["mkdocs.yml"] = Settings, ["docs/index.md"] = "# Home\n" };

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("", "a/B_c.md", "", "/a/B_c/")]
    [InlineData("", "a/README.md", "", "/a/")]
    [InlineData("", "a.md", "slug: b", "/a/")]
    [InlineData("use_directory_urls: false", "a/b.md", "", "/a/b.html")]
    [InlineData("plugins: [blog]", "blog/posts/a.md", "title: Hi, you\ndate: {created: 2020-01-02}", "/blog/2020/01/02/hi-you/")]
    [InlineData("plugins: [i18n: {languages: [{locale: en, default: true}, {locale: fr}]}]", "a.fr.md", "", "/fr/a/")]
    public void A_page_keeps_its_url(string settings, string file, string front, string url)
    {
        _old["mkdocs.yml"] = Settings + settings;
        _old["docs/" + file] = $"---\n{front}\n---\n";
        using var site = _old.Import();

        Assert.Equal("page", site.Model.Routes.Find(url)?.Kind);
        Assert.Contains(url, site.Locked);
    }

    [Fact]
    public void Redirects_are_kept()
    {
        _old["mkdocs.yml"] = Settings + "plugins:\n- redirects:\n    redirect_maps: {old.md: index.md, x/index.md: 'https://example.com/'}";
        using var site = _old.Import();

        Assert.Equal(["/", "/old/", "/x/"], site.Locked);
        Assert.Equal("content/index.md", site.SourceOf("/old/"));
    }

    [Fact]
    public void What_was_private_stays_private()
    {
        _old["mkdocs.yml"] = Settings + "exclude_docs: |\n  *.py\n  /notes/\n  !keep.py\ndraft_docs: |\n  soon/\n";
        foreach (var file in new[] { "a/x.py", "keep.py", "notes/a.md", "a/soon/a.md", "a/soon/pot.png", ".hidden.md", "README.md" })
            _old["docs/" + file] = "";
        using var site = _old.Import();

        Assert.Equal(["content/index.md", "content/keep.py"], site.Published);
    }

    [Fact]
    public void The_navigation_gives_the_order_and_the_labels()
    {
        _old["base.yml"] = "nav:\n- index.md\n- Guide:\n  - First: guide/z.md\n  - guide/a.md\n";
        _old["mkdocs.yml"] = Settings + "INHERIT: base.yml";
        _old["docs/guide/a.md"] = _old["docs/guide/z.md"] = "# Title\n";
        using var site = _old.Import();

        Assert.Equal("---\ntitle: \"Guide\"\nweight: 2\n---\n", site["content/guide/_index.md"]);
        Assert.Equal("---\nweight: 3\nnav_label: \"First\"\n---\n# Title\n", site["content/guide/z.md"]);
        Assert.Contains("[[menu.children]]\ntitle = \"First\"\nurl = \"@/guide/z.md\"", site["site.toml"]);
    }

    [Theory]
    [InlineData(
        "!!! warning \"Hot\"\n\n    One\n\n    ???+ tip\n        Two\nAfter",
        "> [!warning] Hot\n> One\n>\n> > [!tip]+\n> > Two\n\nAfter")]
    [InlineData(
        "1. Item\n\n    ??? note\n        ```\n        a\n\n        ```",
        "1. Item\n\n    > [!note]-\n    > ```\n    > a\n    >\n    > ```")]
    [InlineData(
        "=== \"A\"\n    a\n\n=== \"B\"\n\n    b",
        "{{< tabs >}}\n{{< tab title=\"A\" >}}\na\n{{< /tab >}}\n{{< tab title=\"B\" >}}\nb\n{{< /tab >}}\n{{< /tabs >}}")]
    [InlineData("/// tip | Title\nText\n///", "> [!tip] Title\n> Text")]
    [InlineData(
        "```\n!!! note\n    a\n```\n\nText\n\n    === \"A\"\n        a",
        "```\n!!! note\n    a\n```\n\nText\n\n    === \"A\"\n        a")]
    [InlineData(
        "```cs title=\"P\"\n--8<-- \"src/Pot.cs:brew\"\n```",
        "{{< include file=\"@/includes_/src/Pot.cs\" region=\"brew\" lang=\"cs\" title=\"P\" >}}")]
    [InlineData("```\n--8<-- \"src/Pot.cs:2:3\"\n```", "{{< include file=\"@/includes_/src/Pot.cs\" lines=\"2-3\" >}}")]
    [InlineData("```\nFirst();\n--8<-- \"src/Pot.cs:brew\"\n;--8<-- \"x\"\n```", "```\nFirst();\nBrew();\n--8<-- \"x\"\n```")]
    [InlineData("--8<-- \"tip.txt\"", "{{< include file=\"@/includes_/tip.txt\" as=\"markdown\" >}}")]
    [InlineData(
        "[Go](index.md){: .md-button } ++ctrl+c++ :material-check: `#!py a`",
        "[Go](index.md){.md-button} <kbd>Ctrl</kbd>+<kbd>C</kbd> `a`")]
    [InlineData("Text\n\n## A & b\n\n## A & b\n\n## Thé", "Text\n\n## A & b {#a-b}\n\n## A & b {#a-b_1}\n\n## Thé {#the}")]
    [InlineData(
        "<div class=\"grid cards\" markdown>\n\n-   :material-tea:{ .lg } __Tea__\n\n    ---\n\n    Hot\n\n</div>",
        "{{< cards >}}\n{{< card title=\"Tea\" >}}\nHot\n{{< /card >}}\n{{< /cards >}}")]
    [InlineData("**a**{ .x } ![](/a b.png) ![](/b.png#only-dark)", "**a** ![](/a%20b.png) ")]
    [InlineData("Text\n\n    :::python\n    a()\n\n    b()\n", "Text\n\n```python\na()\n\nb()\n```\n")]
    public void Markup_becomes_Tens(string before, string after)
    {
        _old["mkdocs.yml"] = Settings + "markdown_extensions: [attr_list, pymdownx.snippets, pymdownx.keys, pymdownx.inlinehilite]";
        _old["src/Pot.cs"] = "class Pot {\n  // --8<-- [start:brew]\n  Brew();\n  // --8<-- [end:brew]\n}\n";
        _old["tip.txt"] = "!!! tip\n    Text\n";

        Assert.Equal(after, _old.Converted("docs/a.md", before, "content/a.md"));
    }

    [Fact]
    public void A_snippet_outside_the_repository_is_not_read()
    {
        using var elsewhere = new ScratchFolder { ["secret.txt"] = "Secret" };
        _old["mkdocs.yml"] = Settings + "markdown_extensions: [pymdownx.snippets]";
        _old["docs/a.md"] = $"--8<-- \"../{Path.GetFileName(elsewhere.Root)}/secret.txt\"\n";
        using var site = _old.Import();

        Assert.Equal(["a.md", "index.md"], site.Folder.Files("content"));
        Assert.Contains("`content/a.md:1`: This snippet was not found.", site.Report);
    }

    [Fact]
    public void Appended_definitions_and_critic_marks_are_converted()
    {
        _old["mkdocs.yml"] = Settings + "markdown_extensions: [pymdownx.critic, pymdownx.keys, pymdownx.snippets: {auto_append: [x.md]}]";
        _old["x.md"] = "[tea]: https://example.org/tea\n[unused]: /\n";

        var text = _old.Converted("docs/a.md", "{++Green++} [tea]\n", "content/a.md");

        Assert.Equal("<ins>Green</ins> [tea]\n\n[tea]: https://example.org/tea\n", text);
    }

    [Fact]
    public void A_title_that_a_heading_replaced_labels_the_page() =>
        Assert.Equal("---\nnav_label: A\n---\n# B\n", _old.Converted("docs/a.md", "---\ntitle: A\n---\n# B\n", "content/a.md"));

    [Fact]
    public void A_heading_in_an_included_text_keeps_its_id()
    {
        _old["mkdocs.yml"] = Settings + "markdown_extensions: [pymdownx.snippets]";
        _old["README.md"] = "## Thé\n";

        Assert.Equal("## Thé {#the}\n", _old.Converted("docs/a.md", "--8<-- \"README.md\"\n", "content/includes_/README.md"));
    }

    [Fact]
    public void A_blogs_authors_and_pagers_and_the_index_of_tags_keep_their_urls()
    {
        _old["mkdocs.yml"] = Settings + "plugins: [tags, blog: {pagination_per_page: 1, authors_profiles: true}]";
        _old["docs/tags.md"] = "# Tags\n\n<!-- material/tags -->\n";
        _old["docs/blog/.authors.yml"] = "authors: {ann: {name: Ann Lee}}";
        _old["docs/blog/posts/a.md"] = _old["docs/blog/posts/b.md"] = "---\ndate: 2020-01-02\nauthors: [ann]\ntags: [tea]\n---\n";
        using var site = _old.Import();

        Assert.All(["/blog/author/ann/", "/blog/archive/2020/page/2/", "/tags/"], url => Assert.Contains(url, site.Locked));
        Assert.Null(site.SourceOf("/tags/"));
        Assert.Contains("authors: [\"Ann Lee\"]", site["content/blog/posts/a.md"]);
    }
}
