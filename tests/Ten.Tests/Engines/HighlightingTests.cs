using System.Net;
using System.Text.RegularExpressions;
using Ten.Content.Markdown;
using Ten.Engines;
using Ten.Engines.Highlighting;

namespace Ten.Tests.Engines;

public partial class HighlightingTests
{
    private const string Tea = """
        { "name": "Tea", "scopeName": "source.tea", "aliases": ["chai"], "fileTypes": [".leaf"],
          "patterns": [{ "match": "brew", "name": "keyword.control.tea" }] }
        """;

    [Theory]
    [InlineData("C#", "return 1;", "keyword", "return")]
    [InlineData("rs,linenos", "let s = \"<b>\";", "string", "&quot;&lt;b&gt;&quot;")]
    [InlineData("py", "def tea(): pass", "function", "tea")]
    [InlineData("JS", "let a = 12;", "number", "12")]
    [InlineData("ts", "let a: Cup;", "type", "Cup")]
    [InlineData("golang", "/* a\nb */", "comment", "b */")]
    [InlineData("sh", "ls | wc", "function", "wc")]
    [InlineData("TOML", "a = 1 # c", "comment", "# c")]
    [InlineData("yml", "key: 1", "property", "key")]
    [InlineData("json", "[true]", "constant", "true")]
    [InlineData("sql", "SELECT 1", "keyword", "SELECT")]
    [InlineData("diff", "+new", "inserted", "+new")]
    [InlineData("html", "<script>const a = 1</script>", "keyword", "const")]
    [InlineData("html", "<style>a { color: red }</style>", "property", "color")]
    [InlineData("css", "a { top: 1px }", "number", "1px")]
    [InlineData("xml", "<!-- a--b -->\n<cup/>", "tag", "cup")]
    [InlineData("objc", "x = f(\"a\");", "string", "&quot;a&quot;")]
    [InlineData("julia", "x = f(1)", "function", "f")]
    [InlineData("md", "```rust\nfn a() {}\n```", "keyword", "fn")]
    [InlineData("nix", "{ buildPhase = ''\n  # build it\n  make\n''; }", "comment", "# build it")]
    [InlineData("nix", "{ postInstall = ''\n  echo 'open # c''; n = 12; }", "number", "12")]
    [InlineData("nix", "{ about = ''# text''; }", "string", "&#39;&#39;# text&#39;&#39;")]
    public void Tokens_get_semantic_classes(string info, string code, string cssClass, string text) =>
        Assert.Contains($"<span class=\"{cssClass}\">{text}</span>", Render(code, info));

    [Theory]
    [InlineData("""{ "begin": "<<(\\S+)", "end": "^\\1$", "contentName": "string" }""", "<<a.\nab\na.\nc", "<<a.\nstring(ab)\na.\nc")]
    [InlineData("""{ "begin": ">", "while": "^>", "name": "comment" }""", "> a\n> b\nc", "comment(> a)\ncomment(> b)\nc")]
    [InlineData("""{ "begin": "a", "end": "$", "patterns": [{ "match": "\\Gb", "name": "string" }] }""", "abb ab", "astring(b)b ab")]
    [InlineData("""{ "match": "\\Aa", "name": "string" }""", "aa\na", "string(a)a\na")]
    [InlineData("""{ "match": "(\\w+)!", "name": "${1:/downcase}" }""", "String! tea!", "string(String!) tea!")]
    [InlineData("""{ "match": "(a(b)c)d", "captures": { "1": { "name": "string" }, "2": { "name": "comment" } } }""", "abcd", "string(a)comment(b)string(c)d")]
    [InlineData("""{ "match": "x(.)", "captures": { "1": { "patterns": [{ "match": "a+", "name": "string" }] } } }""", "xaa", "xstring(a)a")]
    [InlineData("""{ "begin": "<", "end": ">", "applyEndPatternLast": 1, "patterns": [{ "match": ">>" }], "name": "string" }""", "<>>a>b", "string(<>>a>)b")]
    [InlineData("""{ "begin": "(?=a)", "end": "b", "patterns": [{ "include": "$self" }], "name": "string" }""", "a\nb c", "string(a)\nstring(b) c")]
    [InlineData("""{ "begin": "a", "end": "b", "patterns": [{ "include": "source.none" }], "name": "string" }""", "ab", "ab")]
    public void A_rule_works_as_in_TextMate(string rule, string code, string expected) =>
        Assert.Equal(expected, Marked(code, $$"""{ "patterns": [{{rule}}] }"""));

    [Theory]
    [InlineData("L:source.t - string", "comment(a) string('a')")]
    [InlineData("source.t string, none", "keyword(a) string(')comment(a)string(')")]
    [InlineData("(none | string.in-quotes)", "keyword(a) string(')comment(a)string(')")]
    public void An_injection_applies_where_its_selector_fits(string selector, string expected) => Assert.Equal(expected, Marked("a 'a'", $$"""
        { "scopeName": "source.t", "injections": { "{{selector}}": { "match": "a", "name": "comment" } },
          "patterns": [{ "match": "a", "name": "keyword" }, { "begin": "'", "end": "'", "name": "string.in-quotes" }] }
        """));

    [Fact]
    public void Of_two_injections_at_one_place_the_first_by_priority_wins() => Assert.Equal("a keyword(b)", Marked("a b", """
        { "scopeName": "source.t", "patterns": [],
          "injections": { "R:source.t": { "match": "b", "name": "comment" }, "L:source.t": { "match": "b", "name": "keyword" } } }
        """));

    [Theory]
    [InlineData(@"\b(if|else)\b", "elif", "fi")]
    [InlineData(@"ab?c{0,2}d+\.", "add.", "a d")]
    [InlineData(@"(?<=a)(?!b)[]c](?=\x41)", "a]A", "a A")]
    [InlineData(@"[^a][a-c[(]]\p{L}\(", "zbz(", "zbz")]
    public void A_regex_is_not_run_on_a_line_that_lacks_its_text(string regex, string holding, string lacking)
    {
        Assert.True(Needs.Of(regex).AreMetBy(new CodeLine(holding)));
        Assert.False(Needs.Of(regex).AreMetBy(new CodeLine(lacking)));
    }

    [Fact]
    public void No_line_that_a_regex_matches_is_passed_over()
    {
        string[] pieces =
        [
            "a", "b", "A", "é", "😀", " ", "#", "-", "&&", "]", "[", "[^", "(", ")", ")", "(?:", "(?i)", "(?x)", "(?!", "(?=", "(?<=", "(?<n>",
            "|", "?", "*", "+", "{0}", "{,1}", "{1,0}", "{", "}", ".", "^", @"\.", @"\(", @"\]", @"\b", @"\1", @"\x61", @"\g<n>", "[:alpha:]",
        ];
        var (random, matches) = (new Random(1), 0);
        for (var round = 0; round < 20_000; round++)
        {
            var regex = string.Concat(random.GetItems(pieces, random.Next(1, 7)));
            var line = new CodeLine(string.Concat(random.GetItems(["a", "b", "A", "é", "😀", ".", "(", "]", "{", "-", " "], 4)));
            if (new Onigwrap.ORegex(regex, ignoreCase: false) is not { Valid: true } compiled || compiled.SafeSearch(line.Text) is null)
                continue;
            matches++;
            Assert.True(Needs.Of(regex).AreMetBy(line), $"{regex} in {line.Text}");
        }

        Assert.InRange(matches, 500, 20_000);
    }

    [Fact]
    public void Every_built_in_language_loads_and_keeps_the_text()
    {
        const string Code = "a = f(\"é😀\", 1) { <x y='z'> } # c\n\n\t// d & e";
        var languages = BuiltInGrammars.All.Where(grammar => grammar.Languages.Length > 0).ToList();

        Assert.True(languages.Count >= 200);
        Assert.All(languages, grammar =>
        {
            var (html, fellBack) = new Highlighter(GrammarCatalog.For([]), grammar.Scope).Highlight(Code, TimeSpan.FromMinutes(1));
            Assert.False(fellBack, grammar.Scope);
            Assert.Equal(Code, WebUtility.HtmlDecode(Tag().Replace(html, "")));
        });
    }

    [Theory]
    [InlineData("", "", "<pre tabindex=\"0\"><code></code></pre>")]
    [InlineData("", "a\r\n<b>\n", "<pre tabindex=\"0\"><code>a\n&lt;b&gt;\n</code></pre>")]
    [InlineData("no\"such", "a", "<pre tabindex=\"0\"><code class=\"language-no&quot;such\">a\n</code></pre>")]
    [InlineData("title=<i>", "a", "<figure class=\"code-figure\"><figcaption>&lt;i&gt;</figcaption><pre tabindex=\"0\"><code>a\n</code></pre></figure>")]
    public void An_unknown_language_is_plain_code(string info, string code, string expected)
    {
        var cache = new RenderCache(null);
        var renderer = new CodeRenderer(cache, []);

        Assert.Equal(expected, renderer.Code(code, FenceOptions.Parse(info)));
        Assert.Equal(0, cache.EngineRuns);
    }

    [Fact]
    public void Lines_are_numbered_and_marked() =>
        Assert.Contains(
            "<span class=\"line\" data-line=\" 9\">a\n</span><span class=\"line marked\" data-line=\"10\">b\n</span></code>",
            Render("a\nb\n", "text,linenos,linenostart=9,hl_lines=2"));

    [Fact]
    public void A_very_long_line_stays_plain_and_the_next_does_not()
    {
        var line = string.Concat(Enumerable.Repeat("let a;", 1_000));

        Assert.Contains($">{line}\n<span class=\"keyword\">let</span>", Render(line + "\nlet b;", "js"));
    }

    [Theory]
    [InlineData("rust")]
    [InlineData("toml")]
    public void A_line_that_takes_too_long_is_plain_and_is_not_cached(string language)
    {
        var cache = new RenderCache(null);
        var fence = FenceOptions.Parse(language);
        var makeshifts = 0;
        var renderer = new CodeRenderer(cache, []) { OnMakeshift = () => makeshifts++ };

        Assert.DoesNotContain("<span", (renderer with { LineTimeLimit = TimeSpan.Zero }).Code("a = 1", fence));
        Assert.Contains("<span", renderer.Code("a = 1", fence));
        Assert.Equal(1, makeshifts);
    }

    [Fact]
    public void Threads_do_not_disturb_each_other()
    {
        var blocks = Enumerable.Range(0, 100).Select(number => $"/* {number}\n*/ let a = `{number}`;").ToList();

        Assert.Equal(blocks.Select(code => Render(code, "js")), blocks.AsParallel().AsOrdered().Select(code => Render(code, "js")));
    }

    [Theory]
    [InlineData("mine")]
    [InlineData("TEA")]
    [InlineData("chai")]
    [InlineData("leaf")]
    public void A_site_grammar_answers_to_all_its_names(string language) =>
        Assert.Contains("<span class=\"keyword\">brew</span>", Render("brew it", language, new SiteGrammar("templates/grammars/mine.tmLanguage.json", Tea)));

    [Fact]
    public void A_site_grammar_replaces_a_built_in_one_and_an_edit_to_it_shows()
    {
        var cache = new RenderCache(null);
        string With(string json) => new CodeRenderer(cache, [new SiteGrammar("rust.json", json)]).Code("brew", FenceOptions.Parse("rust"));

        Assert.Contains("\"keyword\"", With(Tea));
        Assert.Contains("\"string\"", With(Tea.Replace("keyword.control", "string")));
    }

    [Theory]
    [InlineData("{ not json", "JSON")]
    [InlineData("[]", "JSON")]
    [InlineData("""{ "patterns": [{ "match": "(" }] }""", "regular expression")]
    [InlineData("""{ "patterns": [{ "include": "$self" }] }""", "without end")]
    [InlineData("""{ "patterns": [{ "match": "a", "captures": { "0": { "patterns": [{ "include": "$self" }] } } }] }""", "without end")]
    public void A_faulty_site_grammar_fails_only_its_own_blocks(string json, string reason)
    {
        var grammar = new SiteGrammar("templates/grammars/bad.json", json);

        var failure = Assert.Throws<RenderFailure>(() => Render("a", "bad", grammar));
        Assert.StartsWith("templates/grammars/bad.json: ", failure.Message);
        Assert.Contains(reason, failure.Message);
        Assert.Contains("<span", Render("1", "json", grammar));
    }

    private static string Render(string code, string info, params SiteGrammar[] grammars) =>
        new CodeRenderer(new RenderCache(null), grammars).Code(code, FenceOptions.Parse(info));

    /// <summary>Writes each span as <c>class(text)</c>.</summary>
    private static string Marked(string code, string grammar)
    {
        var html = Span().Replace(Render(code, "t", new SiteGrammar("t.json", grammar)), "$1($2)");
        return WebUtility.HtmlDecode(Tag().Replace(html, "")).TrimEnd();
    }

    [GeneratedRegex("<span class=\"(\\w+)\">(.*?)</span>")]
    private static partial Regex Span();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
