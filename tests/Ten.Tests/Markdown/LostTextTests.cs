namespace Ten.Tests.Markdown;

/// <summary>What would be dropped, hidden or published as raw markup is reported, and prose that resembles it is not.</summary>
public class LostTextTests(OnePage page) : IClassFixture<OnePage>
{
    [Theory]
    [InlineData("See [the guide][gide].\n\n[guide]: b.md", "(1,5): warning TEN006 ... 'guide'")]
    [InlineData("See [the guide][].", "(1,5): warning TEN006")]
    [InlineData("![A pot][pot]", "(1,1): warning TEN006")]
    [InlineData("A claim.[^sorce]\n\n[^source]: A book.", "(1,9): warning TEN006 ... '^source'")]
    [InlineData("Text\n\n[^idle]: A book.", "(3,1): warning TEN016")]
    [InlineData("| a | b |\n|---|---|\n| `x|y` | last |", "(3,10): warning TEN016")]
    [InlineData("| a | `b|c` |\n|---|---|\n| 1 | 2 |", "(1,1): warning TEN025 ... header")]
    [InlineData("## Green {#tea}\n\n## Black {#tea}", "(3,1): warning TEN018")]
    [InlineData("![pot](my pot.svg)", "(1,1): warning TEN025 ... angle brackets")]
    [InlineData("![pot](pot.svg =300x)", "(1,1): warning TEN025 ... size")]
    [InlineData("![a](file:///pictures/a.png)", "(1,1): warning TEN008")]
    [InlineData("<img src=\"C:\\Pictures\\a.png\">", "(1,1): warning TEN008")]
    [InlineData("<p style=\"background: url(/gone.svg)\">A</p>", "(1,27): warning TEN001")]
    public async Task Text_that_would_go_wrong_is_a_warning(string text, string expected) => (await page.Problems(text)).Are(expected);

    [Theory]
    [InlineData("!!! note \"Hot\"\n\n    Steam.", "(1,1)", "> [!note]")]
    [InlineData("??? tip\n    Steam.", "(1,1)", "> [!note]-")]
    [InlineData("=== \"Linux\"\n\n    apt", "(1,1)", "{{< tabs >}}")]
    [InlineData("--8<-- \"a.txt\"", "(1,1)", "{{< include")]
    [InlineData("Intro\n\n:::tip\nWarm.\n:::", "(3,1)", "> [!note]")]
    [InlineData("import Tabs from '@theme/Tabs';", "(1,1)", "MDX")]
    [InlineData("<Badge text=\"new\" />", "(1,1)", "{{< badge >}}")]
    [InlineData("A\n\n<!--truncate-->", "(3,1)", "<!-- more -->")]
    [InlineData("{% include note.html %}", "(1,1)", "shortcode")]
    [InlineData("{% highlight ruby %}\nx\n{% endhighlight %}", "(1,1)", "fence")]
    [InlineData("At {{ site.baseurl }}/a", "(1,4)", "base path")]
    [InlineData("Text\n{: .wide }", "(2,1)", "attributes = true")]
    [InlineData("{{% note %}}", "(1,1)", "{{< name >}}")]
    [InlineData("By {{ .Title }}", "(1,4)", "variable")]
    [InlineData("![p](pot.svg){width=300}", "(1,13)", "attributes = true")]
    [InlineData("Return a List<T> here.", "(1,14)", "backticks")]
    [InlineData("A Vec<U> too.", "(1,6)", "backticks")]
    [InlineData("Use the <script> tag.", "(1,9)", "rest of the page")]
    [InlineData("<br>\nSee [the start](b.md).", "(2,5)", "blank line")]
    [InlineData("<br>\nSo $x^2$ grows.", "(2,4)", "blank line")]
    [InlineData("<details><summary>A</summary>\n- one\n- two\n</details>", "(2,1)", "blank line")]
    public async Task Markup_that_is_not_read_is_a_warning_that_says_what_to_write(string text, string place, string remedy) =>
        (await page.Problems(text)).Are($"{place}: warning TEN025 ... {remedy}");

    [Theory]
    [InlineData("He wrote [sic] and a[0][1] there, as in [1][2] and [a-z][0-9] or [^a-z].")]
    [InlineData("[RFC][PATCH] Warm the pot")]
    [InlineData("Wow!!! And `{% raw %}`, <kbd>K</kbd>, <tea-pot></tea-pot>, a < b, C++ and i++ + ++j.")]
    [InlineData("```\n:::tip\n!!! note\n[a][b] List<T>\n```\n\n    {% include x %}")]
    [InlineData("<pre>\n**bold** [a](b) {% x %}\n</pre>\n\n<!-- [a][b] **c** -->")]
    [InlineData("Title\n===\n\nimport taxes from abroad\n\n${{ secrets.TOKEN }} and {{ x }}")]
    [InlineData("| a | b |\n|---|---|\n| `x\\|y` | last |\n| short |")]
    [InlineData("| a |\n|---|\n| {{ page.date \\| date }} |\n\n<p>From $5 to $6, in $HOME/$USER</p>")]
    [InlineData("$a[i][j]$ and \\[x][y] and f[x](a b)")]
    [InlineData("<svg viewBox=\"0 0 1 1\"><linearGradient id=\"g\"/><path d=\"M0 0\" style=\"fill: url(#g)\"/></svg>")]
    public async Task Prose_and_code_that_look_alike_pass(string text) => (await page.Problems(text)).Are();

    [Theory]
    [InlineData("[a]({{< ref \"b.md\" >}})", "(1,5): error TEN021 ... [text](../blog/tea.md)")]
    [InlineData("[a]({{< relref \"b.md#water\" >}})", "(1,5): error TEN021 ... [text](../blog/tea.md)")]
    [InlineData("{{< highlight go >}}\nx\n{{< /highlight >}}", "(1,1): error TEN021 ... fence")]
    public async Task A_shortcode_of_Hugo_gets_the_form_that_Ten_has(string text, string expected) =>
        (await page.Problems(text)).Are(expected);
}
