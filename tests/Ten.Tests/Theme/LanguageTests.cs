using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ten.Tests.Theme;

public class LanguageTests
{
    private const string Dated = "---\ndate: 2024-03-01\ntags: [tea]\n---\n";

    private static TestSite Site(string more = "") => new()
    {
        ["site.toml"] =
            $"title = 'Tea'\nbase_url = 'https://example.org/sub/'\n{more}\n[languages.fr]\ntitle = 'Thé'\n[languages.ar]\nname = 'عربي'",
        ["content/blog/_index.md"] = "# Posts",
        ["content/blog/a.md"] = Dated + "Water",
        ["content/blog/a.fr.md"] = Dated + "Eau",
        ["content/blog/_a.ar.md"] = Dated + "Secret",
        ["content/about.md"] = "# About\n\n## Team",
        ["content/about.fr.md"] = "# À propos\n\n## Équipe",
        ["content/only.md"] = "# Only",
    };

    private static IEnumerable<string> Alternates(string markup) =>
        Regex.Matches(markup, "link rel=\"alternate\" hreflang=\"(.*?)\" href=\"(.*?)\"")
            .Select(link => $"{link.Groups[1]} {link.Groups[2]}");

    [Fact]
    public async Task Templates_see_the_site_in_the_readers_language()
    {
        using var site = Site();
        site["templates/content/post.html"] =
            "{{ page.language }}|{{ site.title }}|{{ site.url }}|{{ site.home.url }}|{{ nav | array.map 'url' | array.join ' ' }}"
            + "|{{ page.tags[0].url }}|{{ site.taxonomies[0].title }}|{{ site.feeds[0].url }}|{{ site.pages.size }}"
            + "|{{ for t in page.translations }}{{ t.language }} {{ t.name }} {{ t.url }}{{ end }}"
            + "|{{ for l in site.languages }}[{{ l }} {{ l.name }} {{ l.direction }} {{ l.current }}]{{ end }}";

        Assert.Equal(
            "fr|Thé|/sub/fr/|/sub/fr/|/sub/fr/about.html /sub/fr/blog/|/sub/fr/tags/tea/|Étiquettes|/sub/fr/rss.xml|2|en English /sub/blog/a.html"
            + "|[en English ltr false][fr Français ltr true][ar عربي rtl false]",
            await site.Exported("fr/blog/a.html"));
    }

    [Fact]
    public async Task The_switcher_leads_to_the_same_page_or_else_home_and_reveals_no_draft()
    {
        using var site = Site();

        var switcher = (await site.Exported("fr/blog/a.html")).Between("ten-languages", "</nav>");

        Assert.Equal(["/sub/blog/a.html", "/sub/fr/blog/a.html", "/sub/ar/"], switcher.Links());
        Assert.Equal(["/sub/tags/tea/", "/sub/fr/tags/tea/", "/sub/ar/"],
            site["build/tags/tea/index.html"].Between("ten-languages", "</nav>").Links());
    }

    [Fact]
    public async Task The_head_and_the_sitemap_name_each_translation()
    {
        using var site = Site();
        string[] expected = ["fr https://example.org/sub/fr/blog/a.html", "en https://example.org/sub/blog/a.html"];

        Assert.Equal(expected, Alternates(await site.Exported("fr/blog/a.html")));
        Assert.Equal(expected, Alternates(site["build/sitemap.xml"].Between("<loc>https://example.org/sub/fr/blog/a.html", "</url>")));
        Assert.Empty(Alternates(site["build/only.html"] + site["build/404.html"]));
        Assert.Contains(XDocument.Parse(site["build/sitemap.xml"]).Descendants(),
            each => each.Name == "{http://www.w3.org/1999/xhtml}link");
    }

    [Fact]
    public async Task What_Ten_writes_itself_is_in_the_language_too()
    {
        using var site = Site();

        Assert.Contains("<title>Page introuvable · Thé</title>", await site.Exported("fr/404.html"));
        Assert.Contains("<html lang=\"ar\" dir=\"rtl\">", site["build/ar/index.html"]);
        Assert.Contains("<a href=\"/sub/fr/\">Accueil</a>", site["build/fr/blog/a.html"]);
        Assert.Matches("(?s)<title>Thé</title>.*<language>fr</language>.*Eau", site["build/fr/rss.xml"]);
        Assert.DoesNotContain("Eau", site["build/rss.xml"]);
    }

    [Fact]
    public async Task A_shared_menu_stays_in_the_readers_language_where_it_can()
    {
        using var site = Site("menu = [{ url = '@/about.md' }, { url = '/blog/' }, { url = '@/only.md' }]");

        var menu = (await site.Exported("fr/about.html")).Header().Between("<nav", "</nav>");

        Assert.Equal(["/sub/fr/about.html", "/sub/fr/blog/", "/sub/only.html"], menu.Links());
        Assert.Contains("aria-current=\"page\">À propos<", menu);
    }

    [Fact]
    public void A_menus_anchor_is_checked_on_the_page_that_each_language_reaches()
    {
        using var site = Site("menu = [{ url = '@/about.md#team' }]");

        site.Compile().Are("site.toml(3,17): error TEN002 ... about.fr.md");
    }

    [Fact]
    public async Task A_language_may_have_its_own_menu_of_pages_that_only_it_has()
    {
        using var site = Site();
        site["site.toml"] = "[[languages.fr.menu]]\nurl = '@/seul.md'";
        site.Delete("content/blog");
        site["content/seul.fr.md"] = "# Seul";

        Assert.Equal(["/fr/seul.html"], (await site.Exported("fr/about.html")).Header().Between("<nav", "</nav>").Links());
        Assert.Contains("/only.html", site["build/about.html"].Header().Links());
    }
}
