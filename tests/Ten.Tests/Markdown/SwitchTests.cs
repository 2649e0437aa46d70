namespace Ten.Tests.Markdown;

public class SwitchTests(OnePage page) : IClassFixture<OnePage>
{
    [Fact]
    public async Task Each_is_off_until_it_is_asked_for() => Assert.Equal(
        "<p>&quot;A&quot; -- (x) ==y== %%z%% #tag {.w} ^id</p><p>Pot: Clay</p>",
        await page.Html("\"A\" -- \\(x\\) ==y== %%z%% #tag {.w} ^id\n\nPot\n: Clay"));

    [Theory]
    [InlineData("en", "\"It's 'hot'\" -- so --- yes...", "“It’s ‘hot’” – so — yes…")]
    [InlineData("en", "\"*Tea*\" and `\"code\"` in the '90s", "“<em>Tea</em>” and <code>&quot;code&quot;</code> in the ’90s")]
    [InlineData("en", "Pass --force to a 12\" \\\"pot\\\"", "Pass --force to a 12&quot; &quot;pot&quot;")]
    [InlineData("en", "## It's -- hot\n[up](#its----hot)", "<h2 id=\"its----hot\">It’s – hot</h2>")]
    [InlineData("en", "Tell 'em to order 'green' tea", "Tell ’em to order ‘green’ tea")]
    [InlineData("en", "Just 'cause it's 'green' tea", "Just ’cause it’s ‘green’ tea")]
    [InlineData("en", "'Tell 'em,' he said. 'Tis the cups' turn", "‘Tell ’em,’ he said. ’Tis the cups’ turn")]
    [InlineData("en", "Press 'n' for rock 'n' roll", "Press ‘n’ for rock ’n’ roll")]
    [InlineData("de", "\"Tee\"", "„Tee“")]
    [InlineData("fr", "\"Thé\" d'ici", "«\u202FThé\u202F» d’ici")]
    [InlineData("ja", "\"お茶\"です", "「お茶」です")]
    public async Task Punctuation_follows_the_language(string language, string text, string html) =>
        Assert.Contains(html, await page.Html(text, $"language = '{language}'\nmarkdown.smart_punctuation = true"));

    [Theory]
    [InlineData("Pot\n:   A *vessel*.", "<dl><dt>Pot</dt><dd>A <em>vessel</em>.</dd></dl>")]
    [InlineData("Pot\nKettle\n: One\n: Two\n\nCup\n: Three",
        "<dl><dt>Pot</dt><dt>Kettle</dt><dd>One</dd><dd>Two</dd><dt>Cup</dt><dd>Three</dd></dl>")]
    [InlineData("Pot\n\n:   One\n\n    Two\n\nAfter", "<dl><dt>Pot</dt><dd><p>One</p><p>Two</p></dd></dl><p>After</p>")]
    [InlineData(": No term", "<p>: No term</p>")]
    public async Task Definitions_follow_their_terms(string text, string html) =>
        Assert.Equal(html, await page.Html(text, "markdown.definition_lists = true"));

    [Theory]
    [InlineData("## Hot {.big #h}\n[up](#h)", "<h2 id=\"h\" class=\"big\">Hot</h2>")]
    [InlineData("![p](pot.svg){width=300}", "<img src=\"/pot.svg\" width=\"300\"")]
    [InlineData("[b](b.md){title='a\"<b'}", "title=\"a&quot;&lt;b\"")]
    [InlineData("Text\n{.lead #p}\n\n[up](#p)", "<p id=\"p\" class=\"lead\">Text</p>")]
    [InlineData("- a\n- b\n{.tight}", "<ul class=\"tight\">")]
    [InlineData("| a |\n|---|\n| b |\n{.wide}", "<table class=\"wide\">")]
    [InlineData("```\nx\n```\n{#code}", "<div id=\"code\"><pre")]
    [InlineData("GET /a/{id} and {a=b}", "GET /a/{id} and {a=b}")]
    public async Task Attributes_go_to_what_stands_before_them(string text, string html) =>
        Assert.Contains(html, await page.Html(text, "markdown.attributes = true"));

    [Theory]
    [InlineData("[b](b.md){onClick=\"go()\"}", "(1,11): error TEN023 ... event handler")]
    [InlineData("[b](b.md){href=gone.md}", "(1,11): error TEN023")]
    [InlineData("Text\n{style=\"background: url(gone.svg)\"}", "(2,25): error TEN001")]
    [InlineData("Pot\n: See [it](gone.md).", "(2,7): error TEN001")]
    public async Task What_the_switches_read_is_checked(string text, string expected) =>
        (await page.Problems(text, "[markdown]\nattributes = true\ndefinition_lists = true")).Are(expected);

    [Theory]
    [InlineData("So \\(x^2\\).", ">x^2</annotation>")]
    [InlineData("\\[\na\n- b\n\\]", "katex-display")]
    [InlineData("`\\(x\\)`", "<code>\\(x\\)</code>")]
    public async Task Brackets_hold_math(string text, string html) =>
        Assert.Contains(html, await page.Html(text, "markdown.math_brackets = true"));

    [Fact]
    public async Task A_line_end_may_be_a_break() => Assert.Equal(
        "<p>Leaf<br />Water</p><ul><li>a<br />b</li></ul>", await page.Html("Leaf\nWater\n\n- a\n  b", "markdown.line_breaks = true"));
}
