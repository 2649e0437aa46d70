using Ten.Tests.Markdown;

namespace Ten.Tests.Shortcodes;

/// <summary>In these texts, <c>(</c> and <c>)</c> stand for the two tags of a shortcode that writes an <c>aside</c>.</summary>
public class NestingTests(OnePage page) : IClassFixture<OnePage>
{
    private static string WithTags(string text) => text.Replace("(", "{{< note >}}").Replace(")", "{{< /note >}}");

    private async Task<string> Html(string text) => (await page.Html(WithTags(text))).Replace("<aside>", "(").Replace("</aside>", ")");

    [Theory]
    [InlineData("(\n- a\n- b\n  )\n\nAfter", "(<ul><li>a</li><li>b</li></ul>)<p>After</p>")]
    [InlineData("(\n- a\n  - b\n    )", "(<ul><li>a<ul><li>b</li></ul></li></ul>)")]
    [InlineData("(\n1. a )\n2. b", "(<ol><li>a</li></ol>)<ol start=\"2\"><li>b</li></ol>")]
    [InlineData("(\n> a\n> )\nAfter", "(<blockquote><p>a</p></blockquote>)<p>After</p>")]
    [InlineData("- a\n  (\n  b\n)", "<ul><li>a</li></ul>(<p>b</p>)")]
    [InlineData("- a\n  (\n  b\n  )\n- c", "<ul><li>a(b)</li><li>c</li></ul>")]
    [InlineData("((\na\n\nb))", "((<p>a</p><p>b</p>))")]
    [InlineData("a (b\n\nc) d", "<p>a</p>(<p>b</p><p>c</p>)<p>d</p>")]
    public async Task No_element_crosses_a_pair(string text, string html) => Assert.Equal(html, await Html(text));

    [Fact]
    public async Task A_tag_on_the_line_after_a_table_ends_it() =>
        Assert.EndsWith("<td>b</td></tr></tbody></table></div>)", await Html("(\n| a |\n|---|\n| b |\n)"));

    [Theory]
    [InlineData("| ( | ) |\n|---|---|", "(1,18)")]
    [InlineData("## (\n)", "(2,1)")]
    public async Task A_pair_that_cannot_be_put_right_is_a_warning(string text, string place) =>
        (await page.Problems(WithTags(text))).Are($"{place}: warning TEN020");

    [Theory]
    [InlineData("(\n    (\n    *a*\n    )\n)", "((<p><em>a</em></p>))")]
    [InlineData("(\n  (\n    a\n\n    b\n  )\n  (\n    c\n  )\n)", "((<p>a</p><p>b</p>)(<p>c</p>))")]
    [InlineData("(\n\t(\n\t\t(\n\t\t\ta\n\t\t)\n\t)\n)\n\n- b\n  - c", "(((<p>a</p>)))<ul><li>b<ul><li>c</li></ul></li></ul>")]
    [InlineData("(\n    (\n- a\n  - b\n    )\n    (\nc\n    )\n)", "((<ul><li>a<ul><li>b</li></ul></li></ul>)(<p>c</p>))")]
    [InlineData("- (\n      (\n      a\n\n      b\n      )\n  )", "<ul><li>((<p>a</p><p>b</p>))</li></ul>")]
    [InlineData("> (\n>     (\n>     a\n>     )\n> )", "<blockquote>((<p>a</p>))</blockquote>")]
    public async Task Pairs_nest_when_indented(string text, string html) => Assert.Equal(html, await Html(text));

    [Theory]
    [InlineData("(\n    (\n    ```\n    a\n      b\n    ```\n    )\n)", ">a  b<")]
    [InlineData("(\n\n    code\n)", ">code<")]
    [InlineData("(\n\n    {{< sample >}}\n)", ">{{&lt; sample &gt;}}<")]
    public async Task Code_inside_a_pair_stays_code(string text, string code) => Assert.Matches($"<pre.*{code}", await Html(text));

    [Fact]
    public async Task A_link_in_an_indented_pair_has_its_true_place() =>
        (await page.Problems("{{< note >}}\n    {{< note >}}\n        [a](gone.md)\n    {{< /note >}}\n{{< /note >}}"))
            .Are("(3,9): error TEN001");
}
