using Ten.Content.Markdown;

namespace Ten.Import.Tests;

/// <summary>The new site shows what the old one showed: no more, and no less.</summary>
public sealed class FidelityTests : IDisposable
{
    private const string Hugo = "baseURL = 'https://example.org/'\n";
    private const string MkDocs = "site_name: Tea\nmarkdown_extensions: [attr_list, footnotes, admonition, pymdownx.arithmatex]\n";

    private readonly OldSiteFiles _old = new();

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("{{ if false }}{{ .Inner }}{{ end }}", false)]
    [InlineData("{{/* .Inner */}}", false)]
    [InlineData("<!-- {{ .Inner }} -->", false)]
    [InlineData("{{ $_ := .Inner }}<hr>{{ with .Get 0 }}{{ . }}{{ end }}", false)]
    [InlineData("{{ $_ := .Inner }}{{ .Page.Store.Set \"todo\" true }}", false)]
    [InlineData("{{ warnf \"%s\" .Inner }}", false)]
    [InlineData("{{ if .Inner }}{{ end }}", false)]
    [InlineData("{{- if hugo.IsServer -}}<p>{{ .Inner }}</p>{{- end -}}", false)]
    [InlineData("{{ if hugo.IsProduction }}<hr>{{ else }}{{ .Inner }}{{ end }}", false)]
    [InlineData("{{ if hugo.IsServer }}<hr>{{ else }}{{ .Inner }}{{ end }}", true)]
    [InlineData("{{ $text := .InnerDeindent | markdownify }}<p>{{ $text }}</p>", true)]
    [InlineData("{{ with .Inner }}{{ . }}{{ end }}", true)]
    [InlineData("{{ $_ := .Inner }}{{ range .Scratch.Get \"tabs\" }}{{ .content }}{{ end }}", true)]
    [InlineData("{{ $_ := .Inner }}{{ range $tab := $.Store.Get \"tabs\" }}{{ $tab.content }}{{ end }}", true)]
    [InlineData("{{ partial \"box\" (dict \"text\" .Inner) }}", true)]
    public void A_body_is_kept_only_if_Hugos_template_printed_it(string template, bool isKept)
    {
        _old["hugo.toml"] = Hugo;
        _old["layouts/shortcodes/todo.html"] = template;
        var text = _old.Converted("content/a.md", "Open\n\n{{< todo >}}\nSecret\n{{< /todo >}}\n", "content/a.md");

        Assert.StartsWith("Open", text);
        Assert.Equal(isKept, text.Contains("Secret"));
    }

    [Theory]
    [InlineData("{# {{ body }} #}", false)]
    [InlineData("<p class=\"body\">{% if config.mode == \"serve\" %}{{ body }}{% endif %}</p>", false)]
    [InlineData("{% set text = body | markdown %}{{ text | safe }}", true)]
    public void A_body_is_kept_only_if_Zolas_template_printed_it(string template, bool isKept)
    {
        _old["config.toml"] = "base_url = 'https://example.org'\n";
        _old["templates/shortcodes/todo.html"] = template;
        var text = _old.Converted("content/a.md", "+++\n+++\n{% todo() %}\nSecret\n{% end %}\n", "content/a.md");

        Assert.Equal(isKept, text.Contains("Secret"));
    }

    [Fact]
    public void Files_that_Hugo_held_back_are_kept_and_not_published()
    {
        _old["hugo.toml"] = Hugo;
        _old["content/trip/index.md"] = "---\n_build:\n  publishResources: false\n---\n[Map](map.txt)\n";
        _old["content/wip/_index.md"] = "---\ndraft: true\n---\n";
        _old["content/soon/_index.md"] = "---\ndate: 2030-01-01\n---\n";
        _old["content/trip/map.txt"] = _old["content/trip/route.gpx"] = _old["content/wip/a/b.txt"] = _old["content/soon/c.txt"] = "Text";
        using var site = _old.Import();

        Assert.Equal(["content/trip/map.txt"], site.Published.Where(path => !path.EndsWith(".md", StringComparison.Ordinal)));
        Assert.Equal("Text", site["content/unpublished_/trip/route.gpx"]);
        Assert.Contains("content/wip/a/b.txt", site.Report);
    }

    [Fact]
    public void A_stand_in_shows_its_picture_with_its_alt_text_and_caption()
    {
        _old["hugo.toml"] = Hugo;
        _old["layouts/shortcodes/pic.html"] = "<img src=\"{{ .Get \"src\" }}\">{{ with .Get \"caption\" }}{{ . | markdownify }}{{ end }}";
        _old["content/a.md"] = "{{< pic src=\"https://example.com/a b.png\" alt=A caption=B title=C >}}\n\n"
            + "{{< pic src=\"https://example.com/7\" >}}\n";
        using var site = _old.Import();

        var template = site["templates/shortcodes/pic.html"];
        Assert.Contains("<img src=\"{{ get_url args.src }}\" alt=\"{{ if args.alt }}{{ args.alt }}{{ end }}\">", template);
        Assert.Contains("{{ markdown args.caption inline: true }}", template);
        Assert.Contains(" {{ args.title }} ", template);
        Assert.Empty(site.Problems);
    }

    [Fact]
    public void A_language_has_taxonomies_of_its_own()
    {
        _old["hugo.toml"] = Hugo + "[languages.en.taxonomies]\nseason = 'seasons'\n";
        _old["content/a.md"] = "---\nseasons: [spring]\n---\n";
        using var site = _old.Import();

        Assert.Equal(["/", "/a/", "/seasons/", "/seasons/spring/"], site.LockedPages);
    }

    [Theory]
    [InlineData("_config.yml", "a.md", "image:\n  path: /img/pot.svg", "img/pot.svg", "thumbnail_url: \"/img/pot.svg\"")]
    [InlineData("_config.yml", "a.md", "image: pot.svg\nmedia_subpath: /img/", "img/pot.svg", "thumbnail_url: \"/img/pot.svg\"")]
    [InlineData("hugo.toml", "content/a.md", "cover:\n  image: img/pot.svg", "static/img/pot.svg", "thumbnail_url: \"/img/pot.svg\"")]
    [InlineData("_config.yml", "a.md", "description: A caf&eacute;", "pot.svg", "description: \"A café\"")]
    public void Front_matter_means_what_it_meant(string settings, string page, string front, string picture, string line)
    {
        _old[settings] = settings == "hugo.toml" ? Hugo : "title: Tea\n";
        _old[picture] = "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"4\" height=\"4\"></svg>";

        Assert.Contains(line, _old.Converted(page, $"---\n{front}\n---\nText\n", "content/a.md"));
    }

    [Theory]
    [InlineData("## Plain <3\n\nIn markdown files, if a <b or markdown is.", "In markdown files, if a &lt;b or markdown is.")]
    [InlineData("See [the spade] [dig], [a] [b].\n\n[dig]: https://example.com/", "the spade</a>, [a] [b].")]
    [InlineData("<blockquote><p>A</p></blockquote> <script src=\"https://example.com/a.js\"></script>\n## More", "More</h2>")]
    [InlineData(
        "<aside markdown=\"1\">\n  A\n  <p markdown=\"1\" class=\"by\">\nBy [Ann](https://example.com/)\n  </p>\n</aside>",
        "<p class=\"by\">By <a href=\"https://example.com/\">Ann</a></p>")]
    public void Kramdown_reads_as_it_did(string before, string html)
    {
        _old["_config.yml"] = "title: Tea\n";

        Assert.Contains(html, Html(_old.Converted("a.md", $"---\n---\n{before}\n", "content/a.md")));
    }

    [Theory]
    [InlineData("- A[^why]\n- B\n\n  [^why]:\n    Dry.", "\n[^why]:\n    Dry.")]
    [InlineData("$$\n\\sum_{j=7}^{n} j\n$$\n\n$a_{k=0}$ \\(b_{i=1}\\)", "$$\n\\sum_{j=7}^{n} j\n$$\n\n$a_{k=0}$ \\(b_{i=1}\\)")]
    [InlineData("=== \"1. `a_b.toml` **x**\"\n\n    A", "title=\"1. a_b.toml x\"")]
    [InlineData(
        "<div class=\"grid cards\" markdown>\n\n- __[Mulch][bark]__ – Thick\n\n</div>\n\n[bark]: https://example.com/",
        "{{< card title=\"Mulch\" link=\"https://example.com/\" >}}\nThick")]
    [InlineData("!!! note\n\n    [map]: https://example.com/\n\n    [Zone][map]", "> [!note]\n>\n> [map]: https://example.com/")]
    [InlineData("A\n\n## Old { data-search-exclude }\n\n## New { #b hidden }", "## Old\n\n## New {#b}")]
    [InlineData("<p><img src=\"https://example.com/a.svg#only-dark\" alt=\"A\"></p>", "<p></p>")]
    public void Python_Markdown_reads_as_it_did(string before, string after)
    {
        _old["mkdocs.yml"] = MkDocs;

        Assert.Contains(after, _old.Converted("docs/a.md", before + "\n", "content/a.md"));
    }

    [Fact]
    public void A_short_header_is_padded()
    {
        _old["hugo.toml"] = Hugo;

        Assert.Contains("<td>Peas</td>", Html(_old.Converted("content/a.md", "| A | B |\n| - | - | - |\n| Peas | 4 |\n", "content/a.md")));
    }

    [Fact]
    public void PaperMods_home_page_greets_and_lists_the_posts()
    {
        _old["hugo.toml"] = Hugo + "theme = 'PaperMod'\nparams.homeInfoParams = { Title = 'Hello', Content = 'Notes' }\n";
        _old["content/posts/a.md"] = "---\ndate: 2024-03-01\nweight: 1\n---\n";
        using var site = _old.Import();

        Assert.Contains("layout: \"blog\"", site["content/_index.md"]);
        Assert.EndsWith("## Hello\n\nNotes", site["content/_index.md"]);
        Assert.Contains("pinned: true", site["content/posts/a.md"]);
    }

    [Fact]
    public void An_archive_that_Zolas_theme_filled_leads_to_the_posts()
    {
        _old["config.toml"] = "base_url = 'https://example.org'\n";
        _old["content/archive/_index.md"] = "+++\ntemplate = 'archive.html'\n+++\n";
        _old["content/blog/_index.md"] = "+++\n+++\n";
        _old["content/blog/a.md"] = "+++\ndate = 2024-05-01\n+++\nText\n";
        using var site = _old.Import();

        Assert.Equal("content/blog/_index.md", site.SourceOf("/archive/"));
    }

    [Fact]
    public void A_code_element_is_JSX_too()
    {
        _old["docusaurus.config.js"] = "module.exports = {url: 'https://example.org', presets: [['classic', {}]]};";
        var text = _old.Converted("docs/a.md", "<code style={{color: 'red'}}>{'<b>'}</code>\n", "content/docs/a.md");

        Assert.Contains("<code style=\"color: red\">&lt;b&gt;</code>", text);
    }

    [Fact]
    public void A_formula_in_a_div_becomes_a_block()
    {
        _old["_config.yml"] = "title: Tea\n";

        Assert.Contains("<div>\n\n$$\na^2\n$$\n\n</div>", _old.Converted("a.md", "---\n---\n<div>$$a^2$$</div>\n", "content/a.md"));
    }

    [Fact]
    public void An_attribute_list_runs_over_lines()
    {
        _old["_config.yml"] = "title: Tea\n";
        var text = _old.Converted("a.md", "---\n---\n![A](https://example.com/a.png){: .big\n  size=\"B\n\" }\n", "content/a.md");

        Assert.EndsWith("a.png){.big size=\"B\"}\n", text);
    }

    private static string Html(string markdown) =>
        Markdig.Markdown.ToHtml(markdown, MarkdownDialect.Pipeline(Markup.Prose.Dialect));
}
