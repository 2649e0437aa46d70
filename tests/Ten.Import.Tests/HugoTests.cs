namespace Ten.Import.Tests;

public sealed class HugoTests : IDisposable
{
    private const string Address = "baseURL = 'https://example.org/'\n";

    private readonly OldSiteFiles _old = new() { ["hugo.toml"] = Address, ["content/_index.md"] = "Home\n" };

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("", "My Docs/What's Up.md", "", "/my-docs/whats-up/")]
    [InlineData("disablePathToLower = true", "Docs/A.md", "", "/Docs/A/")]
    [InlineData("removePathAccents = true", "é.md", "", "/e/")]
    [InlineData("uglyURLs = true", "docs/a.md", "", "/docs/a.html")]
    [InlineData("", "docs/a/index.md", "slug: My Slug!", "/docs/my-slug/")]
    [InlineData("", "docs/a.md", "url: /Else/x.html", "/Else/x.html")]
    [InlineData(
        "permalinks.posts = '/:year/:month/:title/'",
        "posts/a.md",
        "title: Hi, you\ndate: 2021-03-31T23:00:00-08:00",
        "/2021/03/hi-you/")]
    [InlineData("permalinks.page.posts = '/:sections/:06/:slugorfilename'", "posts/x/a.md", "date: 2021-03-04", "/posts/21/a/")]
    [InlineData("frontmatter.date = [':filename']", "posts/2021-03-04-a.md", "", "/posts/a/")]
    [InlineData("defaultContentLanguageInSubdir = true\nlanguages.en = {}\nlanguages.fr = {}", "a.md", "", "/en/a/")]
    [InlineData("languages.en = {}\nlanguages.fr = {}", "a.fr.md", "url: b", "/fr/b/")]
    [InlineData("permalinks.a = '/:title/'", "a/b.md", "title: C++ & a+b", "/c-a-b/")]
    [InlineData("permalinks.a = '/:year/:slug.html'", "a/b.md", "title: B", "/1/b.html/")]
    [InlineData("", "a/B/INDEX.md", "", "/a/b/")]
    public void A_page_keeps_its_url(string settings, string file, string front, string url)
    {
        _old["hugo.toml"] = Address + settings;
        _old["content/" + file] = $"---\n{front}\n---\nText\n";
        using var site = _old.Import();

        Assert.Equal("page", site.Model.Routes.Find(url)?.Kind);
        Assert.Contains(url, site.Locked);
    }

    [Fact]
    public void Sections_terms_aliases_and_feeds_keep_their_urls()
    {
        _old["content/blog/a.md"] = "---\ndate: 2020-01-01\ntags: [Node.js, Tea]\naliases: [old, /Older.html]\n---\n";
        using var site = _old.Import();

        string[] urls = ["/", "/Older.html", "/blog/", "/blog/a/", "/blog/old/", "/categories/", "/tags/", "/tags/node.js/", "/tags/tea/"];
        Assert.Equal(urls, site.LockedPages);
        Assert.Equal(["/blog/index.xml", "/index.xml", "/tags/tea/index.xml"], site.Locked.Except(site.LockedPages));
        Assert.Contains("redirect_to: \"/tags/node-js/\"", site[site.SourceOf("/tags/node.js/") ?? ""]);
        Assert.Contains("redirect them.\n  - `/tags/node.js/index.xml`", site.Report);
    }

    [Fact]
    public void Each_language_may_have_a_folder_and_settings_of_its_own()
    {
        _old.Delete("hugo.toml");
        _old.Delete("content");
        _old["config/_default/hugo.yaml"] = "baseURL: https://example.org/\n";
        _old["config/_default/languages.toml"] =
            "[en]\ncontentDir = 'content/en'\n[fr]\ncontentDir = 'content/fr'\nlanguageName = 'Français'\n";
        _old["config/_default/menus.fr.toml"] = "[[main]]\nname = 'Thé'\npageRef = '/a'\n";
        _old["content/en/a.md"] = _old["content/fr/a.md"] = "Text\n";
        using var site = _old.Import();

        Assert.Equal("content/a.fr.md", site.SourceOf("/fr/a/"));
        Assert.Contains("name = \"Français\"\n\n[[languages.fr.menu]]\ntitle = \"Thé\"\nurl = \"@/a.fr.md\"", site["site.toml"]);
    }

    [Fact]
    public void What_was_private_stays_private()
    {
        _old["hugo.toml"] = Address + "ignoreFiles = ['\\.secret\\.md$']";
        _old["content/x.secret.md"] = _old["content/leaf/notes.md"] = _old["content/hidden/a.md"] = _old["content/old/a.md"] = "Secret\n";
        _old["content/leaf/index.md"] = "Public\n";
        _old["content/draft/index.md"] = _old["content/old/_index.md"] = "---\ndraft: true\n---\n";
        _old["content/draft/pot.png"] = _old["content/headless/pot.png"] = "";
        _old["content/headless/index.md"] = "---\nheadless: true\n---\n";
        _old["content/never.md"] = "---\nbuild:\n  render: never\n---\n";
        _old["content/hidden/_index.md"] = "---\ncascade:\n  draft: true\n---\n";
        using var site = _old.Import();

        Assert.Equal(["content/_index.md", "content/leaf/index.md"], site.Published);
    }

    [Fact]
    public void Schedules_are_carried_over_and_their_urls_are_not_recorded()
    {
        _old["content/soon.md"] = "---\npubdate: 2030-01-01\n---\n";
        _old["content/gone.md"] = "---\nunpublishdate: 2020-01-01\n---\n";
        using var site = _old.Import();

        Assert.Contains("[publishing]\nscheduled = true", site["site.toml"]);
        Assert.Contains("publish_date: 2030-01-01", site["content/soon.md"]);
        Assert.Contains("expiry_date: 2020-01-01", site["content/gone.md"]);
        Assert.Equal(["/", "/categories/", "/tags/"], site.LockedPages);
    }

    [Fact]
    public void A_cascade_is_a_default_where_a_glob_can_say_it()
    {
        _old["content/docs/_index.md"] = "---\ncascade:\n- params: {colour: red}\n- size: 2\n  target: {path: /docs/a}\n---\n";
        _old["content/docs/a.md"] = _old["content/docs/b.md"] = "Text\n";
        using var site = _old.Import();

        Assert.Contains("[defaults.\"docs/**\"]\ncolour = \"red\"\n", site["site.toml"]);
        Assert.Equal("---\nsize: 2\n---\nText\n", site["content/docs/a.md"]);
        Assert.Equal("Text\n", site["content/docs/b.md"]);
    }

    [Fact]
    public void A_page_keeps_its_url_from_an_alias_and_from_an_earlier_page()
    {
        _old["content/a.md"] = _old["content/b.md"] = "---\nurl: /same/\n---\n";
        _old["content/c.md"] = "---\naliases: [/same/, /free/]\n---\n";
        using var site = _old.Import();

        Assert.Equal("content/b.md", site.SourceOf("/same/"));
        Assert.Equal("content/c.md", site.SourceOf("/free/"));
        Assert.DoesNotContain("content/a.md", site.Published);
    }

    [Theory]
    [InlineData("[b]({{< ref \"b.md#top\" >}}) at {{% relref \"/docs/b\" %}}", "[b](@/docs/b.md#top) at /docs/b/")]
    [InlineData("{{< highlight go \"linenos=table,hl_lines=2\" >}}\na\nb\n{{< /highlight >}}", "```go linenos hl_lines=\"2\"\na\nb\n```")]
    [InlineData(
        "- a\n\n  {{% alert title=\"T\" color=\"warning\" %}}\n  Hot\n  {{% /alert %}}\n  b",
        "- a\n\n  > [!warning] T\n  > Hot\n\n  b")]
    [InlineData(
        "{{< tabs items=\"A,B\" >}}\n  {{< tab >}}a{{< /tab >}}\n    {{< tab >}}b{{< /tab >}}\n{{< /tabs >}}",
        "{{< tabs >}}\n{{< tab title=\"A\" >}}\na\n{{< /tab >}}\n{{< tab title=\"B\" >}}\nb\n{{< /tab >}}\n{{< /tabs >}}")]
    [InlineData("{{< youtube w7Ft2ymGmfc >}} {{< vimeo 5 >}}", "{{< youtube id=\"w7Ft2ymGmfc\" >}} [Video on Vimeo](https://vimeo.com/5)")]
    [InlineData("{{< mermaid >}}\ngraph LR\n  A --> B\n{{< /mermaid >}}", "```mermaid\ngraph LR\n  A --> B\n```")]
    [InlineData(
        "```\n{{%/* note */%}}\n```\n`{{</* note */>}}` {{</* note */>}}",
        "```\n{{% note %}}\n```\n`{{< note >}}` {{</* note */>}}")]
    [InlineData("## !!\n\n## Tea", "## !! {#heading}\n\n## Tea")]
    [InlineData("## A -- b\n\n## C {.big}", "## A -- b {#a--b}\n\n## C {.big}")]
    [InlineData("{{< code lang=go >}}\n*a*\n{{< /code >}}", "```go\n*a*\n```")]
    [InlineData("{{< columns >}}\na\n<--->\nb\n{{< /columns >}}", "a\n\nb")]
    [InlineData("{{< button href=\"/docs/b/\" >}}Go{{< /button >}}", "<a href=\"/docs/b/\">Go</a>")]
    [InlineData("{{< readfile file=\"b.md\" >}}", "{{< include file=\"@/includes_/content/docs/b.md\" as=\"markdown\" >}}")]
    [InlineData(
        "{{< filetree/folder name=a >}}\n    {{< filetree/file name=b >}}\n    {{< filetree/file name=c >}}\n{{< /filetree/folder >}}",
        "- `a`\n  - `b`\n  - `c`")]
    public void Markup_becomes_Tens(string before, string after)
    {
        _old["content/docs/b.md"] = "Text\n";

        Assert.Equal(after, _old.Converted("content/docs/a.md", before, "content/docs/a.md"));
    }

    [Fact]
    public void A_shortcode_of_the_sites_own_gets_a_template()
    {
        _old["layouts/shortcodes/note.html"] = "{{ .Inner }}";
        _old["content/a.md"] = "{{% note \"Hi\" data-kind=big if=1 %}}\n**Text**\n{{% /note %}}\n";
        using var site = _old.Import();

        Assert.Equal("{{< note \"Hi\" data-kind=\"big\" if=\"1\" >}}\n**Text**\n{{< /note >}}\n", site["content/a.md"]);
        Assert.Contains("{{ content }}", site["templates/shortcodes/note.html"]);
        Assert.Contains("Stands in for `layouts/shortcodes/note.html`", site.Report);
        Assert.Empty(site.Problems);
    }

    [Fact]
    public void Mounts_and_every_spelling_of_a_draft_keep_pages_private()
    {
        _old["hugo.toml"] = Address + "module.mounts = [{ source = 'content', target = 'content', excludeFiles = 'notes/**' }]";
        _old["content/notes/a.md"] = "Secret\n";
        _old["content/one.md"] = "---\ndraft: 1\n---\n";
        using var site = _old.Import();

        Assert.Equal(["content/_index.md"], site.Published);
    }

    [Fact]
    public void An_HTML_page_with_shortcodes_becomes_Markdown()
    {
        const string Page = "---\n---\n{{% lead %}}\n\n    <b>Tea</b>\n{{% /lead %}}\n";

        Assert.Equal("---\n---\n{{< lead >}}\n\n<b>Tea</b>\n{{< /lead >}}\n", _old.Converted("content/a.html", Page, "content/a.md"));
    }

    [Fact]
    public void Pages_that_the_theme_filled_lead_to_Tens_own()
    {
        _old["content/posts/a.md"] = "---\ndate: 2020-01-01\n---\n";
        _old["content/search.md"] = "---\nlayout: search\nmenu: main\ntitle: Find\n---\n";
        _old["content/archives.md"] = "---\nlayout: archives\n---\n";
        using var site = _old.Import();

        Assert.Equal("content/posts/_index.md", site.SourceOf("/archives/"));
        Assert.Null(site.SourceOf("/search/"));
        Assert.Contains("/search/", site.Locked);
        Assert.Contains("title = \"Find\"\nurl = \"/search/\"", site["site.toml"]);
    }

    [Fact]
    public void A_page_at_a_files_url_leaves_room_for_its_redirect()
    {
        _old["content/a.md"] = "---\nurl: /a.php\n---\n";
        using var site = _old.Import();

        Assert.Equal("content/a.md", site.SourceOf("/a-php/"));
        Assert.Contains("url=./a-php/", site["static/a.php"]);
    }

    [Fact]
    public void A_link_to_a_page_that_is_not_due_does_not_stop_the_export()
    {
        _old["content/soon.md"] = "---\ndate: 2030-01-01\n---\n";
        _old["content/a.md"] = "[Soon](/soon/)\n";
        using var site = _old.Import();

        Assert.Contains("TEN004 = \"warning\"", site["site.toml"]);
    }
}
