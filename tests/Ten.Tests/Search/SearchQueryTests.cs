using System.Text.Json;
using Ten.Rendering.Search;

namespace Ten.Tests.Search;

public class SearchQueryTests
{
    /// <summary>The pages are <c>/a.html</c>, <c>/b.html</c> and so on.</summary>
    private static TestSite Site(string language, params string[] pages)
    {
        var site = new TestSite { ["site.toml"] = $"language = '{language}'\n{SearchScript.On}" };
        foreach (var (index, text) in pages.Index()) site[$"content/{(char)('a' + index)}.md"] = text;
        return site;
    }

    [Fact]
    public async Task Titles_come_first_then_headings_then_text()
    {
        using var site = Site("en",
            "Water, a kettle and many other things that one needs for a pot.",
            "Kettle, kettle, kettle.",
            "Text.\n\n## The kettle\n\nMore.",
            "# A kettle for the stove\n\nKettle, kettle, kettle.",
            "# Kettle\n\nText.");
        await site.Finds([
            ("kettle", "/e.html /d.html /c.html#the-kettle /b.html /a.html"),
            ("water KETTLE", "/a.html"),
        ]);
    }

    [Fact]
    public async Task A_rare_word_counts_for_more_than_a_common_one()
    {
        using var site = Site("en", "tea tea tea tea oolong", "tea oolong oolong oolong oolong", "tea", "tea", "tea");
        await site.Finds([("tea oolong", "/b.html /a.html")]);
    }

    [Fact]
    public async Task A_word_finds_its_forms_and_the_last_word_finds_what_starts_with_it()
    {
        using var site = Site("en", "She runs daily.", "Running water.", "A runway.", "Happy flies.");
        await site.Finds([
            ("running", "/b.html /a.html"),
            ("runw", "/c.html"),
            ("running wat", "/b.html"),
            ("happiness fly", "/d.html"),
        ]);
    }

    [Theory]
    [InlineData("fr", "Les crêpes sont mangées à l'École.", "crepe", "manger", "ecole", "ÉCOLES", "cre\u0302pes")]
    [InlineData("de", "Die Häuser der Straße.", "haus", "hauser", "strasse")]
    [InlineData("ru", "Красный чайник ещё горячий.", "красная", "чайники", "еще")]
    [InlineData("tr", "İstanbul ışıkları", "istanbul", "ISIKLARI")]
    [InlineData("el", "ΟΔΟΣ καφές", "οδός", "καφες")]
    [InlineData("ar", "كَتَبَ الدرس", "كتب")]
    [InlineData("ar", "نشرب الشاي بالحديقة مع صديق", "حديقة", "الحديقة", "شاي", "الصديق")]
    [InlineData("fa", "چای ایرانی با كيك", "چاي", "ايراني", "کیک")]
    [InlineData("fr", "Les journaux parlent des chevaux.", "journal", "cheval")]
    [InlineData("en", "It has Wi-Fi and email.", "wifi", "wi-fi", "e-mail")]
    [InlineData("ja", "<ruby>緑<rt>りょく</rt>茶<rp>(</rp><rt>ちゃ</rt><rp>)</rp></ruby>を", "緑茶", "茶を")]
    [InlineData("vi", "Tiếng Việt ở Đà Nẵng", "tieng viet", "da nang")]
    [InlineData("hi", "हिन्दी भाषा", "हिन्दी", "भाष")]
    [InlineData("zh-Hans", "我们在北京用Rust喝绿茶。", "北京", "茶", "喝绿茶", "rust", "北京绿茶")]
    [InlineData("ja", "東京でｺﾞﾊﾝを食べる。ＡＢＣ𠮷野家", "東京", "ゴハン", "食べ", "abc", "𠮷野")]
    [InlineData("ko", "서울에서 차를 마신다", "서울", "차")]
    [InlineData("th", "ฉันชอบดื่มชาเขียวที่กรุงเทพ", "ชาเขียว", "กรุงเทพ", "ดื่ม")]
    public async Task Each_language_finds_its_words(string language, string text, params string[] queries)
    {
        using var site = Site(language, text, "Other 南京 大阪 부산 กาแฟ");
        await site.Finds([.. queries.Select(query => (query, "/a.html"))], language.ToLowerInvariant());
    }

    [Fact]
    public async Task One_typing_mistake_is_forgiven_only_when_nothing_matches()
    {
        using var site = Site("en", "The kettle boils.", "Settle down.", "Version 1.84.");
        await site.Finds([
            ("kettle", "/a.html"),
            ("ektt", ""),
            ("ekttle", "/a.html"),
            ("ketle boils", "/a.html"),
            ("ettle down", "/b.html"),
            ("kettlle", "/a.html"),
            ("dwon", "/b.html"),
            ("kaddle", ""),
            ("1.85", ""),
        ]);
        Assert.Equal([null, "the kettle"], (await site.Ask("kettle", "the kettel")).Select(answer => answer.Correction));
    }

    [Fact]
    public async Task A_corrected_word_finds_what_the_right_one_does()
    {
        using var site = Site("en", "Scheduled pages.", "A schedule.", "Deployment.", "Translations.");
        await site.Finds([("shedule", "/b.html /a.html"), ("depoly", "/c.html"), ("tanslation", "/d.html"), ("dexxoy", "")]);
    }

    [Fact]
    public async Task Without_a_page_that_has_every_word_those_with_the_rarest_are_listed_and_marked_as_such()
    {
        using var site = Site("en", "A dark pot.", "A mode.", "A mode.", "A mode.", "A mode.", "Running water.");
        var answers = await site.Ask("dark mode", "dark pot", "wat running", "zzzz yyyy");

        Assert.Equal([("/a.html", true), ("/a.html", false), ("/f.html", true), ("", false)],
            answers.Select(answer => (answer.Urls, answer.IsPartial)));
    }

    [Fact]
    public async Task A_question_needs_none_of_its_stop_words_but_a_title_still_has_them()
    {
        using var site = Site("en", "# Scheduled posts\n\nGive one a date.", "How do I boil water? I post a question.", "# Tea", "# The tea");
        await site.Finds([
            ("how do I schedule a post", "/a.html"),
            ("how do I", "/b.html"),
            ("the tea", "/d.html /c.html"),
            ("tea", "/c.html /d.html"),
        ]);
    }

    [Fact]
    public async Task A_result_leads_past_the_introduction_to_where_a_word_is_explained()
    {
        var filler = string.Concat(Enumerable.Repeat("Some words about nothing. ", 600));
        using var site = Site("en", $"On `MapTen` and kettles.\n\n## Early\n\n{filler}\n\n## Late\n\nCall `MapTen`. `MapTen` serves.");
        await site.Finds([("MapTen", "/a.html#late"), ("kettles", "/a.html")]);
    }

    [Fact]
    public async Task An_embedded_note_is_found_only_as_itself()
    {
        using var site = Site("en", "Mine.\n\n![[b]]", "Oolong.");
        site["site.toml"] += "[markdown]\nobsidian = true";
        await site.Finds([("oolong", "/b.html"), ("mine", "/a.html")]);
    }

    [Fact]
    public async Task An_article_called_search_is_found_and_the_results_get_another_page()
    {
        using var site = new TestSite { ["site.toml"] = "urls = 'pretty'\n" + SearchScript.On, ["content/search.md"] = "Ranked by BM25." };

        await site.Finds([("BM25", "/search/")]);
        Assert.Contains("action=\"/search/results/\"", site["build/search/index.html"]);
        Assert.Contains("ten-search-page", site["build/search/results/index.html"]);
    }

    [Fact]
    public async Task A_name_is_found_whole_and_by_its_parts()
    {
        using var site = Site("en",
            "Call `Option::is_some_and` or `app.MapTen()` in C#, since v1.2.3.",
            "# Is some map and ten\n\nIn C and C++.",
            "# `is_some_and_then`",
            "# Target and CPU\n\n`target.cpu`, `arm-linux-musl` and `x64-linux-gnu`.",
            "Pass `-C target-cpu=native` to `HTTPServer`, which has long been built for `arm-linux-gnu`.");
        await site.Finds([
            ("is_some_and", "/a.html /c.html"),
            ("mapten", "/a.html"),
            ("map ten", "/b.html /a.html"),
            ("TenMap", "/b.html /a.html"),
            ("C#", "/a.html"),
            ("c++", "/b.html"),
            ("1.2 since", "/a.html"),
            ("target-cpu", "/e.html /d.html"),
            ("arm-linux-gnu", "/e.html /d.html"),
            ("server", "/e.html"),
        ]);
    }

    [Fact]
    public async Task A_result_has_its_section_its_heading_and_a_passage()
    {
        var filler = string.Concat(Enumerable.Repeat("Some words about nothing. ", 600));
        using var site = new TestSite
        {
            ["site.toml"] = SearchScript.On,
            ["content/guide/_index.md"] = "---\ntitle: The guide\n---\n",
            ["content/guide/green tea.md"] =
                $"# Green tea\n\nFirst.\n\n## Early\n\n{filler}\n\n## Thé & co\n\n{filler}Warm the *gai*wan.\n\n## 茶\n\n我们喝绿茶。",
        };
        var found = (await site.Ask("warming gaiwan", "green", "喝绿茶", "喝")).Select(answer => answer.Results.Single()).ToList();

        Assert.Equal(("/guide/green-tea.html#th%C3%A9--co", "The guide", "Green tea", "Thé & co"),
            (found[0].Url, found[0].Section, found[0].Title, found[0].Heading));
        Assert.Matches(@"^….{20,60} nothing\. \[Warm\] the \[gaiwan\]\.$", found[0].Passage);
        Assert.Equal(new Found("/guide/green-tea.html", "The guide", "[Green] tea", Heading: "", "First."), found[1]);
        Assert.Equal(["我们[喝绿茶]。", "我们[喝]绿茶。"], found[2..].Select(each => each.Passage));
    }

    [Fact]
    public async Task A_query_is_no_pattern_and_no_key_of_an_object()
    {
        using var site = Site("en", "A `constructor`, `__proto__` and `<b>(bold)</b>`.", "Other.");
        await site.Finds([
            (".*", ""), ("[", ""), ("\\", ""), ("😀", ""), ("toString", ""), (new string('a', 200), ""),
            ("(bold", "/a.html"), ("constructor", "/a.html"), ("__proto__", "/a.html"),
        ]);
    }

    [Fact]
    public async Task Every_word_of_a_site_with_many_shards_is_found()
    {
        static string Word(int number) => string.Concat($"{number * 7919 % 100_000:D5}".Select(digit => "kéaomtszßi"[digit - '0'])) + "q";
        using var site = new TestSite { ["site.toml"] = SearchScript.On };
        const int pages = 700, wordsInPage = 140;
        for (var page = 0; page < pages; page++)
            site[$"content/p{page}.md"] = string.Join(' ', Enumerable.Range(page * wordsInPage, wordsInPage).Select(Word));
        await site.Export();

        var atEnds = WordsAtTheEndsOfShards(site);
        var sample = Enumerable.Range(0, pages * wordsInPage).Where(number => number % 113 == 0 || atEnds.Contains(Word(number))).ToList();
        var urls = sample.Select(number => $"/p{number / wordsInPage}.html").ToList();
        var answers = await site.Ask([.. sample.Select(Word), .. sample.Select(number => "x" + Word(number))]);
        Assert.Equal(urls, answers.Take(sample.Count).Select(answer => answer.Results[0].Url));
        Assert.All(urls.Zip(answers.Skip(sample.Count)), each => Assert.Contains(each.First, each.Second.Urls));

        // More than one list of shards, for words and for spellings.
        Assert.Matches("\"words\":\\[\\[[^]]+],.*\"spellings\":\\[\\[[^]]+],", site["build/ten/search/index-en.json"]);
    }

    private static HashSet<string> WordsAtTheEndsOfShards(TestSite site)
    {
        JsonElement Read(string? name) => JsonElement.Parse(site[$"build/ten/search/{name}.json"]);
        IEnumerable<JsonElement> FilesIn(JsonElement rows) => rows.EnumerateArray().Select(row => Read(row[1].GetString()));

        // A row is a key, postings, and then the word if it differs from the key.
        static string WordOf(JsonElement row) => row[row.GetArrayLength() > 2 ? 2 : 0].ToString();

        var shards = FilesIn(Read("index-en").GetProperty("words")).SelectMany(FilesIn);
        return [.. shards.SelectMany(rows => new[] { WordOf(rows[0]), WordOf(rows[rows.GetArrayLength() - 1]) })];
    }

    [Fact]
    public async Task The_indexer_and_the_script_split_text_alike()
    {
        string[] pieces =
        [
            "a", "tea", "B", "URL", "Map", "1", "20", ".", "-", "::", ":", "_", "#", "++", " ", "'", "é", "É", "e\u0301",
                "\u0301", "ß", "İ", "Σ", "ﬁ", "Я",
            "茶", "𠮷", "が", "か\u3099", "ー", "・", "ｺﾞ", "Ａ", "１", "한", "ال", "و", "ل", "ที่", "เ", "हि", "كَ", "²", "Ⅳ", "😀", "\uFE0F",
        ];
        var random = new Random(6);
        string[] texts = [.. Enumerable.Range(0, 4000).Select(_ => string.Concat(random.GetItems(pieces, 7))),
            $"a-{new string('b', 81)}-c"];
        using var site = Site("en", "");
        foreach (var (text, ofScript) in texts.Zip(await site.Split(texts)))
        {
            var own = new List<string>();
            new SearchWords((word, _) => own.Add(SearchLetters.Fold(word.ToString()))).Read(text);
            Assert.Equal($"{text}: {string.Join(' ', ofScript.Order(StringComparer.Ordinal))}",
                $"{text}: {string.Join(' ', own.Order(StringComparer.Ordinal))}");
        }
    }
}
