using System.Net;
using System.Text.RegularExpressions;
using Ten.Tests.Markdown;

namespace Ten.Tests.Shortcodes;

public class PartTests(OnePage page) : IClassFixture<OnePage>
{
    private const string Tabs =
        "{{< tabs >}}\n{{< tab title=\"A <b>\" >}}\n*One*\n{{< /tab >}}\n{{< tab B >}}\nTwo\n{{< /tab >}}\n{{< /tabs >}}\n";

    [Fact]
    public async Task The_tabs_of_a_group_share_a_name_and_the_first_is_open()
    {
        var html = await page.Html(Tabs + Tabs);
        var names = Regex.Matches(html, "name=\"(.*?)\"").Select(match => match.Groups[1].Value).ToList();
        Assert.Equal([names[0], names[0], names[2], names[2]], names);
        Assert.NotEqual(names[0], names[2]);
        Assert.StartsWith(
            "<div class=\"ten-tabs\"><details class=\"ten-tab\" name=\"N\" open>"
                + "<summary>A &lt;b&gt;</summary><div><p><em>One</em></p></div></details>"
                + "<details class=\"ten-tab\" name=\"N\"><summary>B</summary><div><p>Two</p></div></details></div>",
            html.Replace(names[0], "N"));
    }

    [Theory]
    [InlineData("{{< steps >}}\n1. Boil\n{{< /steps >}}", "<div class=\"ten-steps\"><ol><li>Boil</li></ol></div>")]
    [InlineData(
        "{{< cards >}}\n\n    {{< card title=\"A&\" link=b.md >}}*On*{{< /card >}}\n    {{< card title=B />}}\n{{< /cards >}}",
        "<div class=\"ten-cards\"><div class=\"ten-card\"><p class=\"ten-card-title\"><a href=\"/b.html\">A&amp;</a></p><em>On</em></div>"
            + "<div class=\"ten-card\"><p class=\"ten-card-title\">B</p></div></div>")]
    [InlineData(
        "{{< cards >}}\n{{< card A >}}a{{< /card >}}\n{{< card B >}}b{{< /card >}}\n{{< /cards >}}",
        "<div class=\"ten-cards\"><div class=\"ten-card\"><p class=\"ten-card-title\">A</p>a</div>"
            + "<div class=\"ten-card\"><p class=\"ten-card-title\">B</p>b</div></div>")]
    [InlineData(
        "{{< video src=pour.mp4 poster=pot.svg autoplay=true caption=\"*Slow*\" >}}",
        "<figure><video class=\"ten-video\" controls playsinline preload=\"metadata\" "
            + "src=\"/pour.mp4\" poster=\"/pot.svg\" autoplay muted></video>"
            + "<figcaption><em>Slow</em></figcaption></figure>")]
    public async Task A_part_becomes(string text, string html) => Assert.Equal(html, await page.Html(text));

    [Fact]
    public async Task A_YouTube_frame_holds_only_a_link()
    {
        var html = await page.Html("{{< youtube a-B_1 title=\"<i>Tea</i>\" start=30 >}}");
        var inner = WebUtility.HtmlDecode(Regex.Match(html, "srcdoc=\"(.*?)\"").Groups[1].Value);
        Assert.Contains("<a href='https://www.youtube-nocookie.com/embed/a-B_1?autoplay=1&amp;start=30'", inner);
        Assert.All(["<i>", " src=", "url(", "<script"], text => Assert.DoesNotContain(text, html + inner));
    }

    [Theory]
    [InlineData("A *brown* [pot](b.md)", "<figcaption>A <em>brown</em> <a href=\"/b.html\">pot</a></figcaption>")]
    [InlineData("1. <b>Tea</b> & {{< x >}}", "<figcaption>1. &lt;b&gt;Tea&lt;/b&gt; &amp; {{&lt; x &gt;}}</figcaption>")]
    [InlineData("$x^2$", "katex.min.css")]
    public async Task A_caption_is_one_line_of_Markdown(string caption, string html) =>
        Assert.Contains(html, await page.Html($"{{{{< figure src=pot.svg caption=\"{caption}\" >}}}}"));

    [Theory]
    [InlineData("{{< tabs >}}\n{{< tab A >}}a{{< /tab >}}", "(1,1): error TEN023 ... {{< /tabs >}}")]
    [InlineData("{{< tabs >}}\n{{< tab A >}}\na\n{{< /tabs >}}", "(2,1): error TEN023 ... {{< /tab >}}")]
    [InlineData("{{< tab A >}}a{{< /tab >}}", "(1,1): error TEN023 ... inside 'tabs'")]
    [InlineData("{{< tabs >}}\nStray\n{{< tab A >}}a{{< /tab >}}\n{{< /tabs >}}", "(1,1): error TEN023 ... in no tab")]
    [InlineData("{{< tabs >}}{{< tab >}}a{{< /tab >}}{{< /tabs >}}", "(1,13): error TEN023 ... 'title'")]
    [InlineData("{{< card title=A link=gone.md >}}", "(1,23): error TEN001")]
    [InlineData("{{< card title=A lnk=b.md >}}", "(1,18): error TEN023 ... 'link'")]
    [InlineData("{{< video gone.mp4 >}}", "(1,11): error TEN001")]
    [InlineData("{{< youtube \"https://youtu.be/abc\" >}}", "(1,14): error TEN023 ... no video's id")]
    [InlineData("{{< figure src=pot.svg caption=\"See [it](gone.md)\" >}}", "(1,37): warning TEN001")]
    public async Task A_mistake_is_reported_once_at_its_place(string text, string expected) => (await page.Problems(text)).Are(expected);

    [Fact]
    public async Task The_stylesheet_comes_only_with_a_part_and_a_sites_own_shortcode_wins()
    {
        using var site = new TestSite { ["content/a.md"] = "{{< tab >}}", ["templates/shortcodes/tab.html"] = "[mine]" };
        var html = await site.Exported("a.html");
        Assert.Contains("[mine]", html);
        Assert.DoesNotContain("theme.parts.css", html);

        site["content/b.md"] = "{{< card A >}}";
        Assert.Contains("theme.parts.css", await site.Exported("b.html"));
    }
}
