namespace Ten.Tests.Site;

public class FallbackTests
{
    private static TestSite Site(string settings = "") => new()
    {
        ["site.toml"] = $"base_url = 'https://example.org/x/'\nllms.enabled = true\nsearch.enabled = true\n{settings}\nlanguages.fr.fallback = true",
        ["content/docs/_index.md"] = "---\ntitle: Manual\n---",
        ["content/docs/boil.md"] = "---\nweight: 1\ndate: 2024-01-01\naliases: [/old/]\n---\n[Pour](pour.md) [How](pour.md#how) ![](pot.svg) oolong",
        ["content/docs/pour.md"] = "---\nweight: 2\n---\n## How",
        ["content/docs/pour.fr.md"] = "---\nweight: 2\n---\n[Bouillir](boil.md)",
        ["content/docs/pot.svg"] = "<svg/>",
    };

    [Fact]
    public async Task A_page_without_a_translation_is_published_in_that_language_too()
    {
        using var site = Site();
        var html = await site.Exported("fr/docs/boil.html");
        string[] parts =
        [
            "<html lang=\"fr\"", "pas encore traduite", "<div lang=\"en\" dir=\"ltr\">", "<a href=\"/x/fr/docs/pour.html\">Pour</a>",
            "<a href=\"/x/docs/pour.html#how\">", "src=\"/x/docs/pot.svg\"", "rel=\"canonical\" href=\"https://example.org/x/docs/boil.html\"",
        ];
        Assert.All(parts, part => Assert.Contains(part, html));
        Assert.Contains("<a href=\"/x/fr/docs/boil.html\">Bouillir</a>", site["build/fr/docs/pour.html"]);
        Assert.Contains("href=\"/x/fr/docs/boil.html\"", site["build/fr/docs/index.html"]);
        Assert.Contains("href=\"/x/fr/docs/boil.html\" lang=\"fr\">", site["build/docs/boil.html"]);
        Assert.Contains(site.Files("build/ten/search"), path => site["build/ten/search/" + path].Contains("\"/fr/docs/boil.html\""));
    }

    [Fact]
    public async Task What_machines_read_has_only_true_translations()
    {
        using var site = Site();
        await site.Export();
        Assert.All(["sitemap.xml", "fr/rss.xml", "llms.txt"], path => Assert.DoesNotContain("fr/docs/boil", site["build/" + path]));
        Assert.All(["docs/boil.html", "fr/docs/boil.html"], path => Assert.DoesNotContain("alternate\" hreflang", site["build/" + path]));
        Assert.Contains("alternate\" hreflang=\"fr\"", site["build/docs/pour.html"]);
        Assert.Contains("lacks 2 of 3 pages", (await site.Run("translations")).Output);
    }

    [Fact]
    public async Task A_hidden_translation_falls_back_and_a_hidden_original_does_not()
    {
        using var site = Site("publishing.scheduled = true");
        site["content/docs/boil.fr.md"] = "---\ndraft: true\n---\nSecret";
        (site["content/later.md"], site["content/later.fr.md"]) = ("Now", "---\ndate: 2999-01-01\n---\nSecret");
        (site["content/_plans.md"], site["content/soon.md"]) = ("Secret", "---\ndate: 2999-01-01\n---\nSecret");
        site["content/about.md"] = site["content/fr/a-propos.md"] = "---\ntranslation_key: about\n---";

        Assert.Contains("oolong", await site.Exported("fr/docs/boil.html"));
        Assert.Contains("Now", site["build/fr/later.html"]);
        Assert.False(site.Has("build/fr/about.html"));
        Assert.All(site.Files("build"), path => Assert.DoesNotContain("Secret", site["build/" + path]));

        await site.Export("--drafts");
        Assert.Contains("Secret", site["build/fr/docs/boil.html"]);
    }

    [Fact]
    public async Task Code_sees_the_page_that_stands_in_and_its_slugs()
    {
        using var site = Site("languages.en.prefix = true");
        site["templates/page.html"] = "{{ about page }} {{ page.vars.n }} {{ page.canonical }}";
        site["H.cs"] = "static class H { [TemplateHelper] static string About(Page p) => $\"{p.Url} {p.Language} {p.Source}\"; }";
        site["content/docs/boil.ten.cs"] = """
            namespace Ten.Generated;
            partial class DocsBoilPage
            {
                protected override Task<object?> Variables(string? slug) => Task.FromResult<object?>(new { N = 7 });
                protected override Task<IEnumerable<string>> Slugs() => Task.FromResult<IEnumerable<string>>(["fast"]);
            }
            """;
        site["content/docs/boil.md"] = "";
        Assert.Equal("/x/fr/docs/boil.html fr docs/boil.md 7 https://example.org/x/en/docs/boil.html", await site.Exported("fr/docs/boil.html"));
        Assert.EndsWith("https://example.org/x/en/docs/boil/fast.html", site["build/fr/docs/boil/fast.html"]);
    }

    [Fact]
    public void The_default_language_cannot_fall_back()
    {
        using var site = new TestSite { ["site.toml"] = "[languages.en]\nfallback = true", ["content/a.md"] = "" };
        site.Compile().Are("site.toml(2,12): error TEN030");
    }
}
