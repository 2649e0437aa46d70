namespace Ten.Import.Tests;

public sealed class JekyllTests : IDisposable
{
    private const string Empty = "---\n---\n";
    private const string Settings = "title: Tea\nurl: https://example.org\nbaseurl: /shop\n";

    private readonly OldSiteFiles _old = new() { ["_config.yml"] = Settings, ["index.md"] = Empty };

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("", "a/B.md", "", "/a/B.html")]
    [InlineData("permalink: pretty", "a/b.md", "", "/a/b/")]
    [InlineData("", "a.md", "permalink: /about", "/about.html")]
    [InlineData("", "_posts/2020-01-02-Hi_There.md", "categories: Tea cups", "/tea/cups/2020/01/02/Hi_There.html")]
    [InlineData("", "news/_posts/old/2020-1-2-a b.markdown", "", "/news/2020/01/02/a-b.html")]
    [InlineData("timezone: America/New_York", "_posts/2020-01-02-a.md", "date: 2020-01-02 01:00:00 +0000", "/2020/01/01/a.html")]
    [InlineData("permalink: /:short_year/:i_month/:slug/", "_posts/2020-01-02-a.md", "slug: Big_Pot", "/20/1/big-pot/")]
    [InlineData("collections: {docs: {output: true}}", "_docs/a/b.md", "", "/docs/a/b.html")]
    [InlineData("collections_dir: c\ncollections: {docs: {output: true, permalink: /:name/}}", "c/_docs/a/My_B.md", "", "/my-b/")]
    [InlineData("defaults: [{scope: {path: a}, values: {permalink: /x/:basename/}}]", "a/b.md", "", "/x/b/")]
    public void A_page_keeps_its_url(string settings, string file, string front, string url)
    {
        _old["_config.yml"] = Settings + settings;
        _old[file] = $"---\n{front}\n---\nText\n";
        using var site = _old.Import();

        Assert.Equal("page", site.Model.Routes.Find(url)?.Kind);
        Assert.Contains(url, site.Locked);
    }

    [Fact]
    public void The_urls_of_plugins_are_kept()
    {
        _old["_config.yml"] = Settings + "plugins: [jekyll-feed]\npermalink: /:title/\npaginate: 1\njekyll-archives: {enabled: [tags]}";
        _old["_posts/2020-01-02-a.md"] = "---\ntags: tea\nredirect_from: [/old, /older/]\n---\n";
        _old["_posts/2020-01-03-b.md"] = Empty;
        using var site = _old.Import();

        Assert.Equal(["/", "/a/", "/b/", "/feed.xml", "/old.html", "/older/", "/page2/", "/tag/tea/"], site.Locked);
    }

    [Fact]
    public void What_was_private_stays_private()
    {
        _old["_config.yml"] = Settings
            + "exclude: [notes, '*.secret']\ncollections: [people]\ndefaults: [{scope: {type: posts}, values: {published: false}}]";
        string[] hidden =
            ["notes/a.md", "a.secret", "_people/a.md", "_drafts/a.md", "_posts/2020-01-02-a.md", "_x/a.md", ".env", "Gemfile"];
        foreach (var file in hidden)
            _old[file] = Empty;
        _old["a.md"] = "---\npublished: false\n---\n";
        _old["b.md"] = "---\ntitle: a: b\npublished: false\n---\n";
        _old["c.md"] = Empty + "A{% comment %}Secret{% endcomment %}\n";
        using var site = _old.Import();

        Assert.Equal(["content/c.md", "content/index.md"], site.Published);
        Assert.Equal(Empty + "A\n", site["content/c.md"]);
    }

    [Fact]
    public void A_document_keeps_its_url_from_a_page()
    {
        _old["_posts/2020-01-02-a.md"] = _old["z.md"] = "---\npermalink: /same/\n---\n";
        using var site = _old.Import();

        Assert.Equal("content/blog/2020-01-02-a.md", site.SourceOf("/same/"));
    }

    [Fact]
    public void GitHub_Pages_makes_pages_of_plain_Markdown()
    {
        _old["Gemfile"] = "gem \"github-pages\"";
        _old["guide/README.md"] = _old["guide/a.md"] = _old["LICENSE.md"] = "Text\n";
        using var site = _old.Import();

        Assert.Equal(["/", "/guide/", "/guide/a.html"], site.Locked);
    }

    [Theory]
    [InlineData(
        "[a]({% post_url 2020-01-02-a %}) [i]({{ site.baseurl }}{% link index.md %})",
        "[a](@/blog/2020-01-02-a.md) [i](@/index.md)")]
    [InlineData("[a]({{ '/index.html' | absolute_url }}) is {{ '/' | absolute_url }}", "[a](/index.html) is https://example.org/shop/")]
    [InlineData("{{ site.title | upcase }} {{ site.data.pots[0].name }}", "TEA Clay")]
    [InlineData(
        "{% for pot in site.data.pots %}{% if pot.size > 1 and pot.name %}{{ pot.name }}{% else %}-{% endif %}{% endfor %}",
        "-Iron")]
    [InlineData("{% highlight ruby linenos %}\nputs 1\n{% endhighlight %}", "```ruby linenos\nputs 1\n```")]
    [InlineData(
        "{% raw %}\n```\n{% include a.html %} {{ site.title }}\n```\n{% endraw %}\n",
        "```\n{% include a.html %} {{ site.title }}\n```\n")]
    [InlineData("```\n{% if a %}{{ b }}{% endif %}\n{: .note }\n```", "```\n{% if a %}{{ b }}{% endif %}\n{: .note }\n```")]
    [InlineData("{% include tip.md %}", "{{< include file=\"@/includes_/_includes/tip.md\" as=\"markdown\" >}}")]
    [InlineData("A {% include badge.html text=site.title %}", "A {{< badge text=\"Tea\" >}}")]
    [InlineData("{: .note .warning }\nHot\ntea\n\n> Cold\n{: .prompt-tip }", "> [!warning]\n> Hot\n> tea\n\n> [!tip]\n> Cold")]
    [InlineData(
        "## Tea\n{: #own}\n\n{:.wide}\nText [a](/){:target=\"_blank\"}",
        "## Tea {#own}\n\nText [a](/){target=\"_blank\"}\n{.wide}")]
    [InlineData("<div markdown=\"1\">\n  **a**\n</div>", "<div>\n\n**a**\n\n</div>")]
    [InlineData("<div>\n\n    <p>a</p>\n</div>", "<div>\n    <p>a</p>\n</div>")]
    [InlineData("## A -- b\n\nSo $$x$$.", "## A -- b {#a--b}\n\nSo $x$.")]
    [InlineData("| a | b |\n| c | d |\n", "|   |   |\n|---|---|\n| a | b |\n| c | d |\n")]
    [InlineData("| a | b |\n|:-|-:|\n| c | d |\n|=|=|\n| e | f |\n", "| a | b |\n|:-|-:|\n| c | d |\n| e | f |\n")]
    [InlineData("```sh\nls\n```\n{: file='a.sh'}", "```sh title=\"a.sh\"\nls\n```")]
    [InlineData("{:mid: .wide}\nText\n{: mid}", "Text\n{.wide}")]
    [InlineData(@"So \\(x\_1\\) is [a](/a b.html)", "So $x_1$ is [a](/a%20b.html)")]
    [InlineData("<em>\n  See [a](/).\n</em>", "<em>See [a](/).\n</em>")]
    [InlineData("{% assign big = site.data.pots | where_exp: 'p', 'p.size > 1' %}{{ big[0].name | truncate: 2, '' }}{{ no }}", "Ir")]
    [InlineData("{% for n in (1..5) %}{% if n == 2 %}{% continue %}{% elsif n > 3 %}{% break %}{% endif %}{{ n }}{% endfor %}", "13")]
    [InlineData("{% for post in site.posts %}{% include card.html %}{% endfor %}", "- [A](/2020/01/02/a.html)")]
    [InlineData("{% include base_path %}\n[Home]({{ base_path }}/)", "[Home](/)")]
    [InlineData("<br>\n1) [a](/)\n\n<div>\n</div>\n## B", "<br>\n\n1) [a](/)\n\n<div>\n</div>\n\n## B")]
    [InlineData(@"$a\_1 \\{b^\*\\}$ and $$c\_d$$.", @"$a_1 \{b^*\}$ and $c\_d$.")]
    public void Markup_becomes_Tens(string before, string after)
    {
        _old["_posts/2020-01-02-a.md"] = Empty;
        _old["_data/pots.yml"] = "- {name: Clay, size: 1}\n- {name: Iron, size: 2}\n";
        _old["_includes/tip.md"] = "A tip\n";

        Assert.Equal(Empty + after, _old.Converted("a.md", Empty + before, "content/a.md"));
    }

    [Fact]
    public void Liquid_that_is_not_known_stays_and_is_listed()
    {
        const string Text = Empty + "{{ site.title }}\n\n{% for file in site.static_files %}{{ file.path }}{% endfor %}\n";
        _old["a.md"] = Text;
        using var site = _old.Import();

        Assert.Equal(Text.Replace("{{ site.title }}", "Tea"), site["content/a.md"]);
        Assert.Contains("`content/a.md:5`: This Liquid depends", site.Report);
    }

    [Fact]
    public void An_HTML_page_loses_its_list_of_posts_to_Tens()
    {
        _old.Delete("index.md");
        _old["index.html"] = Empty
            + "<h1>{{ site.title }}</h1>\n{% for post in site.posts %}{{ post.title }}{% endfor %}\n{% raw %}{{ a }}{% endraw %}";
        using var site = _old.Import();

        Assert.Equal(Empty + "<h1>Tea</h1>\n{{ \"{{\" }} a }}", site["content/index.html"]);
        Assert.Contains("`(old) index.html:4`", site.Report);
    }

    [Fact]
    public void Menus_data_and_defaults_are_carried_over()
    {
        _old["_config.yml"] = Settings + "defaults: [{scope: {type: posts}, values: {author: Ann}}]";
        _old["_data/navigation.yml"] = "main:\n- {title: Start, url: /}\n";
        _old["_posts/2020-01-02-a.md"] = Empty;
        using var site = _old.Import();

        Assert.Contains("[[menu]]\ntitle = \"Start\"\nurl = \"@/index.md\"", site["site.toml"]);
        Assert.Contains("[defaults.\"blog/**\"]\nauthor = \"Ann\"", site["site.toml"]);
        Assert.Equal(_old["_data/navigation.yml"], site["data/navigation.yml"]);
    }

    [Fact]
    public void An_include_that_shows_data_is_written_out()
    {
        _old["_data/pots.yml"] = "[Clay, Iron]";
        _old["_includes/list.html"] = "<ul>\n\n    {% for item in include.of %}<li>{{ item }}</li>{% endfor %}\n</ul>\n";

        var text = _old.Converted("a.md", Empty + "{% include list.html of=site.data.pots %}\n", "content/a.md");

        Assert.Equal(Empty + "<ul>\n<li>Clay</li><li>Iron</li>\n</ul>\n", text);
    }

    [Fact]
    public void A_comment_in_Liquid_that_is_not_known_stays_private()
    {
        _old["a.md"] = Empty + "{% if site.github %}A{% comment %}Secret{% endcomment %}{% endif %}";
        using var site = _old.Import();

        Assert.Equal(Empty + "{% if site.github %}A{% endif %}", site["content/a.md"]);
    }

    [Fact]
    public void Chirpys_tabs_pictures_and_permalinks_are_carried_over()
    {
        _old["_config.yml"] = Settings + "collections: {tabs: {output: true, permalink: /:title/}}\n"
            + "defaults: [{scope: {type: posts}, values: {permalink: /posts/:title/}}]";
        _old["_tabs/tags.md"] = "---\nlayout: tags\n---\n";
        _old["_posts/2020-01-02-a.md"] = "---\ntitle: A\ntags: [tea]\nmedia_subpath: /img\n---\n![](pot.png)\n";
        _old["img/pot.png"] = "";
        using var site = _old.Import();

        Assert.Equal(_old["_posts/2020-01-02-a.md"].Replace("(pot", "(/img/pot"), site["content/posts/2020-01-02-a.md"]);
        Assert.Equal(["/", "/posts/a/", "/tags/"], site.Locked);
        Assert.Null(site.SourceOf("/tags/"));
        Assert.Contains("[[menu]]\ntitle = \"Tags\"\nurl = \"/tags/\"", site["site.toml"]);
    }

    [Fact]
    public void The_callouts_that_the_settings_name_are_converted()
    {
        _old["_config.yml"] = Settings + "callouts: {new: {title: New}}";

        var text = _old.Converted("a.md", Empty + "{: .new }\nA\n\n{: .new-title }\n> Own\n>\n> B\n", "content/a.md");

        Assert.Equal(Empty + "> [!new] New\n> A\n\n> [!new] Own\n> B\n", text);
    }

    [Fact]
    public void A_page_whose_include_includes_itself_is_copied_and_listed()
    {
        _old["_includes/a.md"] = "{% include a.md %}\n";
        _old["a.md"] = Empty + "{% include a.md %}\n";
        using var site = _old.Import();

        Assert.Equal(_old["a.md"], site["content/a.md"]);
        Assert.Contains("includes itself", site.Report);
    }
}
