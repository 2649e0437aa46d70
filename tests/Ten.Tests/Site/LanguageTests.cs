namespace Ten.Tests.Site;

public class LanguageTests
{
    private const string Declared = "[languages.fr]\nname = 'Français'\n[languages.pt-BR]\nname = 'Português'\n";

    private static TestSite Site(params string[] files)
    {
        var site = new TestSite { ["site.toml"] = Declared, ["templates/page.html"] = "{{ content }}{{ for t in page.translations }}[{{ t.url }}]{{ end }}" };
        foreach (var file in files) site["content/" + file] = "Text";
        return site;
    }

    private static List<string> Pages(TestSite site) => site.Output().FindAll(path => !path.EndsWith("404.html", StringComparison.Ordinal));

    [Fact]
    public async Task Both_layouts_in_any_case_give_the_same_URLs()
    {
        using var site = Site("en/a.md", "a.FR.md", "pt-br/a.md", "blog/_index.fr.md", "blog/b.pt-BR.md");
        Assert.EndsWith("[/a.html][/pt-BR/a.html]", await site.Exported("fr/a.html"));
        Assert.Equal(
            ["a.html", "fr/a.html", "fr/blog/index.html", "fr/index.html", "index.html", "pt-BR/a.html", "pt-BR/blog/b.html", "pt-BR/blog/index.html", "pt-BR/index.html"],
            Pages(site));
    }

    [Fact]
    public async Task A_default_language_with_a_prefix_gets_the_root_as_a_redirect()
    {
        using var site = Site("a.md", "robots.txt");
        site["site.toml"] += "[languages.en]\nprefix = true";
        Assert.Contains("href=\"/en/\"", await site.Exported("index.html"));
        Assert.All(["en/a.html", "en/404.html", "404.html", "robots.txt"], path => Assert.True(site.Has("build/" + path), path));
    }

    [Fact]
    public async Task Links_stay_in_the_readers_language_and_anchors_are_checked_there()
    {
        using var site = Site("docs/c.md", "docs/pot.svg");
        (site["content/docs/b.md"], site["content/docs/b.fr.md"]) = ("## Tea", "## Thé");
        (site["content/docs/key.md"], site["content/fr/cle.md"]) = ("---\ntranslation_key: k\n---\n", "---\ntranslation_key: k\n---\n");
        site["content/fr/docs/a.md"] = "[1](b.md#thé) [2](@/docs/c.md) [3](key.md) [4](b.en.md#tea) ![](pot.svg)";
        var links = System.Text.RegularExpressions.Regex.Matches(await site.Exported("fr/docs/a.html"), "(?:href|src)=\"([^\"#]*)").Select(match => match.Groups[1].Value);
        Assert.Equal(["/fr/docs/b.html", "/docs/c.html", "/fr/cle.html", "/docs/b.html", "/docs/pot.svg"], links);

        site["content/fr/docs/a.md"] = "[1](b.md#tea)";
        site.Compile().Are("content/fr/docs/a.md(1,1): error TEN002: 'content/docs/b.fr.md'");
    }

    [Fact]
    public async Task Drafts_and_their_translations_do_not_reveal_one_another()
    {
        using var site = Site("a.md", "_a.fr.md", "post/index.fr.md", "post/pot.svg", "hidden/b.fr.md", "soon/plan.svg");
        site["content/post/index.md"] = site["content/hidden/_index.md"] = site["content/soon/index.fr.md"] = "---\ndraft: true\n---\n";
        Assert.DoesNotContain("[", await site.Exported("a.html") + site["build/fr/post/index.html"]);
        Assert.Equal(["a.html", "fr/index.html", "fr/post/index.html", "index.html", "post/pot.svg", "pt-BR/index.html"], Pages(site));
    }

    [Fact]
    public void Two_files_for_one_page_and_an_undeclared_language_are_reported()
    {
        using var site = Site("a.fr.md", "fr/a.md", "b.de.md", "node.js.md");
        site["content/c.md"] = site["content/d.md"] = "---\ntranslation_key: k\n---\n";
        site.Compile().Are("content/b.de.md(1,1): warning TEN032 ... [languages.de]", "content/d.md(2,18): error TEN003", "content/fr/a.md(1,1): error TEN003");
    }

    [Fact]
    public void Translations_are_typed_and_share_their_keys()
    {
        using var site = Site();
        (site["content/blog/hello.md"], site["content/blog/hello.fr.md"]) = ("---\nrating: 4\n---\n", "---\nrating: 5\n---\n");
        site["Probe.cs"] = """
            static class Probe
            {
                public static string Run() =>
                    $"{Pages.Fr.Blog.Hello.Language} {Pages.Fr.Blog.Hello.Translations[0].Url} {Pages.Blog.All.Concat(Pages.Fr.Blog.All).Sum(page => page.Meta.Rating)} {Routes.Fr.Blog.Hello}";
            }
            """;
        Assert.Equal("fr /blog/hello.html 9 /fr/blog/hello.html", site.Probe());
    }

    [Fact]
    public async Task The_command_lists_what_each_language_lacks()
    {
        using var site = Site("a.md", "a.fr.md", "b.md", "b.fr.md", "b.pt-br.md", "c.fr.md");
        Assert.Equal(
            ["en (en) lacks 1 of 3 pages:", "  content/c.fr.md", "Français (fr) has every page.", "Português (pt-BR) lacks 2 of 3 pages:", "  content/a.md", "  content/c.fr.md"],
            (await site.Run("translations")).Lines.Select(line => line.Replace("English (", "en (")));
    }

    [Fact]
    public async Task A_server_answers_an_unknown_URL_in_its_language()
    {
        using var site = Site("a.md");
        site["content/404.fr.md"] = "Introuvable";
        await using var served = await site.Serve();
        Assert.Contains("Introuvable", await served.Text("/fr/gone"));
        Assert.DoesNotContain("Introuvable", await served.Text("/gone"));
    }

    [Fact]
    public async Task Snippets_and_pictures_serve_translations()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "languages.fr = {}",
            ["content/setup_.fr.md"] = "Branchez-la.",
            ["content/brewing/index.md"] = "---\ntranslation_key: brewing\n---\n",
            ["content/brewing/img/pot.svg"] = "<svg/>",
            ["content/fr/infusion/index.md"] =
                "---\ntranslation_key: brewing\n---\n![](img/pot.svg) {{< include file=\"@/setup_.fr.md\" as=\"markdown\" >}}",
        };
        var html = await site.Exported("fr/infusion/index.html");
        Assert.All(["\"/brewing/img/pot.svg\"", "Branchez-la."], text => Assert.Contains(text, html));
        Assert.DoesNotContain(site.Output(), path => path.Contains("setup"));
    }

    [Fact]
    public async Task CSharp_and_templates_see_the_same_translations()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "languages.fr = {}\nlanguages.de = {}",
            ["content/docs/_index.md"] = "",
            ["content/docs/a.md"] = "---\ntags: [tea]\n---",
            ["content/docs/a.fr.md"] = "---\ntags: [tea]\n---",
            ["content/docs/a.de.md"] = "---\nredirect_to: /docs/\n---",
            ["templates/base.html"] = "{{ page.translations | array.join ' ' }}={{ others page }}",
            ["H.cs"] = "static class H { [TemplateHelper] static string Others(Page p) => string.Join(' ', p.Translations.Select(t => t.Url)); }",
        };
        Assert.Equal("/fr/docs/a.html=/fr/docs/a.html", await site.Exported("docs/a.html"));
        Assert.Equal("/fr/docs/ /de/docs/=/fr/docs/ /de/docs/", site["build/docs/index.html"]);
        Assert.Equal("/fr/tags/tea/=/fr/tags/tea/", site["build/tags/tea/index.html"]);
    }
}
