using System.Text.RegularExpressions;
using Ten.Content.TemplateFiles;

namespace Ten.Tests.Theme;

public class WordTests
{
    public static TheoryData<string> Tags => [.. BuiltInTheme.WordFiles.Keys];

    private static TestSite TwoLanguages(string template, string english = "", string french = "") => new()
    {
        ["site.toml"] = "[languages.fr]",
        ["content/a.md"] = "",
        ["content/a.fr.md"] = "",
        ["templates/page.html"] = template,
        ["templates/words/en.toml"] = english,
        ["templates/words/fr.toml"] = french,
    };

    [Theory]
    [MemberData(nameof(Tags))]
    public void Each_language_of_the_theme_has_every_word_with_its_values(string tag)
    {
        static IEnumerable<(string, int)> Shape(IEnumerable<Word> words) => words.Select(word => (word.Name, word.ValueCount));
        var file = BuiltInTheme.WordFiles[tag];

        Assert.Empty(file.Problems);
        Assert.Equal(Shape(SiteWords.OfTheme.Values), Shape(file.Words.Values));
    }

    [Theory]
    [InlineData("de", "1. März 2024|1 Seite|2 Seiten|5 Seiten|21 Seiten|111 Seiten")]
    [InlineData("pt-BR", "1 de março de 2024|1 página|2 páginas|5 páginas|21 páginas|111 páginas")]
    [InlineData("ru", "1 марта 2024 г.|1 страница|2 страницы|5 страниц|21 страница|111 страниц")]
    [InlineData("zh-TW", "2024年3月1日|1 個頁面|2 個頁面|5 個頁面|21 個頁面|111 個頁面")]
    [InlineData("ar", "1 مارس 2024|صفحة واحدة|صفحتان|5 صفحات|21 صفحة|111 صفحة")]
    [InlineData("fa", "۱ مارس ۲۰۲۴|۱ صفحه|۲ صفحه|۵ صفحه|۲۱ صفحه|۱۱۱ صفحه")]
    public async Task Dates_and_numbers_follow_the_language(string tag, string expected)
    {
        using var site = new TestSite
        {
            ["site.toml"] = $"[languages.{tag}]",
            [$"content/{tag}/a.md"] = "---\ndate: 2024-03-01\n---\n",
            ["templates/page.html"] = "{{ page.date.in_words }}{{ for n in [1, 2, 5, 21, 111] }}|{{ site.words.page_count n }}{{ end }}",
        };

        Assert.Equal(expected, await site.Exported($"{tag}/a.html"));
    }

    [Fact]
    public async Task A_sites_words_lie_over_the_themes_and_stay_text()
    {
        using var site = TwoLanguages(
            "{{ site.words.next }}|{{ site.words.previous }}|{{ site.words.cups 0 '<b>' }}|{{ site.words.days[1] }}",
            english: "next = 'On & on'\ncups = { one = 'a cup', other = '{0} cups of {1}' }\ndays = ['Mon', 'Tue']",
            french: "cups = 'du thé'\ndays = ['lun', 'mar']");

        Assert.Equal("On &amp; on|Previous|0 cups of &lt;b&gt;|Tue", await site.Exported("a.html"));
        Assert.Equal("Suivant|Précédent|du thé|mar", site["build/fr/a.html"]);
    }

    [Fact]
    public async Task The_example_in_the_docs_works()
    {
        using var site = TwoLanguages("");
        var doc = File.ReadAllText(Repository.PathOf("docs/words.md"));
        foreach (Match file in Regex.Matches(doc, "(?s)```\\w+ title=\"(.*?)\"\n(.*?)\n```"))
            site[file.Groups[1].Value] = file.Groups[2].Value;

        Assert.Equal("Infuser: 2 tasses de a", await site.Exported("fr/a.html"));
    }

    [Fact]
    public async Task A_missing_word_is_a_warning_and_is_shown_in_the_default_language()
    {
        using var site = TwoLanguages("{{ site.words.brew }}", english: "brew = 'Brew'");

        site.Compile().Are("templates/words/en.toml(1,1): warning TEN026 ... 'brew' ... templates/words/fr.toml");

        await site.Run("export");
        Assert.Equal("Brew", site["build/fr/a.html"]);
    }

    [Theory]
    [InlineData("{{ site.words.brwe }}", "brew = 'B'", "brew = 'I'", "templates/page.html(1,15): error TEN022 ... 'brew'")]
    [InlineData("", "", "on_this_pgae = 'Ici'", "templates/words/fr.toml(1,1): warning TEN013 ... 'on_this_page'")]
    [InlineData("", "", "brew = ", "templates/words/fr.toml(1, ... error TEN020")]
    [InlineData("", "", "months = ['mars']", "templates/words/fr.toml(1,10): error TEN011 ... twelve")]
    [InlineData("", "", "page_count = { one = 'a' }", "templates/words/fr.toml(1,1): error TEN011 ... 'other'")]
    [InlineData("", "", "page_count = { one = 'a', ohter = 'b' }", "templates/words/fr.toml(1,27): error TEN011 ... 'other'")]
    public void A_mistake_in_a_word_is_reported_at_its_place(string template, string english, string french, string expected)
    {
        using var site = TwoLanguages(template, english, french);

        site.Compile().Are(expected);
    }

    [Fact]
    public async Task A_language_that_the_theme_lacks_is_English_with_one_warning()
    {
        using var site = new TestSite { ["site.toml"] = "title = 'T'\n[languages.sw]", ["content/a.sw.md"] = "", ["content/b.sw.md"] = "" };

        site.Compile().Are("site.toml(2,12): warning TEN026 ... templates/words/sw.toml");
        await site.Run("export");
        Assert.Contains("Skip to content", site["build/sw/a.html"]);

        site["templates/words/sw.toml"] = "home = 'Mwanzo'";
        site.Compile().Are("templates/words/sw.toml(1,1): warning TEN026 ... Add: ");

        site["templates/words/sw.toml"] = BuiltInTheme.Read("words/en.toml");
        site.Compile().Are();
    }

    [Fact]
    public void A_file_that_no_language_reads_is_reported()
    {
        using var site = TwoLanguages("");
        site["templates/words/french.toml"] = "home = 'Maison'";

        site.Compile().Are("templates/words/french.toml(1,1): warning TEN026 ... fr");
    }

    [Theory]
    [InlineData("language = 'fr'", null, "1 March 2024", "Skip to content")]
    [InlineData("language = 'sw'", null, "1 March 2024", "Skip to content")]
    [InlineData("language = 'fr'\n[languages.fr]", null, "1 mars 2024", "Aller au contenu")]
    [InlineData("language = 'fr'", "templates/words/fr.toml", "1 mars 2024", "Aller au contenu")]
    public async Task A_site_that_only_names_its_language_stays_English_until_it_asks(string config, string? file, string date, string word)
    {
        using var site = new TestSite { ["site.toml"] = config, ["content/2024-03-01-a.md"] = "" };
        if (file is not null) site[file] = "";

        var html = await site.Exported("a.html");

        Assert.Contains(date, html);
        Assert.Contains(word, html);
    }

    [Fact]
    public async Task Months_callouts_and_lists_follow_the_language_of_the_page()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "language = 'ru'\nlanguages.ru = {}\nlanguages.sv = {}",
            ["templates/words/sv.toml"] = "",
            ["templates/page.html"] = "{{ page.date | date.to_string '%B %Y' }}|{{ page.date | date.to_string '%-d %B' }}|{{ content }}",
            ["templates/section/default.html"] = "{{ section.pages | array.join ',' }} {{ ['Ö', 'P'] | array.sort | array.join ',' }}",
            ["content/a.md"] = "---\ndate: 2024-05-09\n---\n> [!danger]\n\n> [!recipe]",
            ["content/sv/ord/_index.md"] = "---\nsort_by: title\n---",
            ["content/sv/ord/Ägg.md"] = "",
            ["content/sv/ord/Zink.md"] = "",
        };
        var html = await site.Exported("a.html");
        Assert.All(["май 2024|9 мая|", ">Опасно<", ">Recipe<"], text => Assert.Contains(text, html));
        Assert.Equal("Zink,Ägg P,Ö", site["build/sv/ord/index.html"]);
    }

    [Fact]
    public async Task Only_the_first_page_of_a_list_names_its_translations()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/'\nlanguages.fr = {}" };
        site["content/blog/_index.md"] = site["content/blog/_index.fr.md"] = "---\npaginate: 1\n---";
        site["content/blog/a.md"] = site["content/blog/b.md"] = "";
        Assert.Contains("rel=\"alternate\" hreflang=\"fr\"", await site.Exported("blog/index.html"));
        Assert.DoesNotContain("rel=\"alternate\" hreflang", site["build/blog/page/2/index.html"]);
    }
}
