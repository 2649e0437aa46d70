namespace Ten.Import.Tests;

public sealed class ZolaTests : IDisposable
{
    private const string Empty = "+++\n+++\n";
    private const string Address = "base_url = 'https://example.org'\n";

    private readonly OldSiteFiles _old = new() { ["config.toml"] = Address, ["content/_index.md"] = Empty };

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("", "Blog/Héhé (2).md", "", "/Blog/hehe-2/")]
    [InlineData("", "日本.md", "", "/ri-ben/")]
    [InlineData("", "blog/2020-01-02_My_Post/index.md", "", "/blog/my-post/")]
    [InlineData("", "a.md", "slug = 'Big Pot'", "/big-pot/")]
    [InlineData("", "a.md", "path = 'x/Y'", "/x/Y/")]
    [InlineData("slugify.paths = 'safe'", "Héhé.md", "", "/Héhé/")]
    [InlineData("slugify.paths_keep_dates = true", "2020-01-02-a.md", "", "/2020-01-02-a/")]
    [InlineData("[languages.fr]", "blog/a.fr.md", "", "/fr/blog/a/")]
    public void A_page_keeps_its_url(string settings, string file, string front, string url)
    {
        _old["config.toml"] = Address + settings;
        _old["content/" + file] = $"+++\n{front}\n+++\n";
        using var site = _old.Import();

        Assert.Equal("page", site.Model.Routes.Find(url)?.Kind);
        Assert.Contains(url, site.Locked);
    }

    [Fact]
    public void Terms_feeds_and_aliases_keep_their_urls()
    {
        _old["config.toml"] = Address + "generate_feeds = true\ntaxonomies = [{ name = 'tags', feed = true }]";
        _old["content/a.md"] = "+++\ndate = 2020-01-02\naliases = ['old', 'older.html']\n[taxonomies]\ntags = ['Tea', 'Thé']\n+++\n";
        using var site = _old.Import();

        string[] urls = ["/", "/a/", "/atom.xml", "/old/", "/older.html", "/tags/", "/tags/tea/", "/tags/tea/atom.xml", "/tags/the/"];
        Assert.Equal(urls, site.Locked);
    }

    [Fact]
    public void The_default_language_may_have_its_settings_in_its_own_table()
    {
        _old["config.toml"] = Address + "[languages.en]\ngenerate_feeds = true\ntaxonomies = [{ name = 'tags' }]";
        _old["content/a.md"] = "+++\ntaxonomies.tags = ['Tea']\n+++\n";
        using var site = _old.Import();

        Assert.Equal(["/", "/a/", "/atom.xml", "/tags/", "/tags/tea/"], site.Locked);
    }

    [Fact]
    public void What_was_private_stays_private()
    {
        _old["config.toml"] = Address + "ignored_content = ['*.secret.md']";
        _old["content/x/a.secret.md"] = _old["content/soon/a.md"] = _old["content/loose/pot.png"] = Empty;
        _old["content/soon/_index.md"] = "+++\ndraft = true\n+++\n";
        _old["content/data/_index.md"] = "+++\nrender = false\n+++\nSecret\n";
        using var site = _old.Import();

        Assert.Equal(["content/_index.md", "content/data/_index.md"], site.Published);
        Assert.DoesNotContain("Secret", site["content/data/_index.md"]);
    }

    [Theory]
    [InlineData(
        "## What's next\n\n[a](#what-s-next)\n\nSet_ext\n---\n",
        "## What's next {#what-s-next}\n\n[a](#what-s-next)\n\nSet_ext {#set-ext}\n---\n")]
    [InlineData("## Tea 🦀 ##\n## Tea\n## Tea", "## Tea 🦀 {#tea-crab} ##\n## Tea\n## Tea")]
    [InlineData("{{ youtube(id=\"w7Ft2ymGmfc\") }}", "{{< youtube id=\"w7Ft2ymGmfc\" >}}")]
    [InlineData("{% quote(by='Ann', big=true) %}\nText\n{% end %}", "{{< quote by=\"Ann\" big=\"true\" >}}\nText\n{{< /quote >}}")]
    [InlineData("```\n{{/* quote(by='Ann') */}} {{ other(a=1) }}\n```", "```\n{{ quote(by='Ann') }} {{ other(a=1) }}\n```")]
    [InlineData("```rust,hide_lines=1\nuse a;\nb();\n```", "```rust\nb();\n```")]
    [InlineData("{% <ui.box big={true}> %}\nText\n{% </ui.box> %}", "{{< ui-box big=\"true\" >}}\nText\n{{< /ui-box >}}")]
    [InlineData("{{<youtube id=\"w7Ft2ymGmfc\" />}}", "{{< youtube id=\"w7Ft2ymGmfc\" >}}")]
    [InlineData("{% raw %}\n```\n{{<a />}}\n```\n{% endraw %}\n", "```\n{{<a />}}\n```\n")]
    public void Markup_becomes_Tens(string before, string after) =>
        Assert.Equal(Empty + after, _old.Converted("content/a.md", Empty + before, "content/a.md"));
}
