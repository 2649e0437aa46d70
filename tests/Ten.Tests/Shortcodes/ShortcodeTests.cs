namespace Ten.Tests.Shortcodes;

public class ShortcodeTests
{
    private static TestSite Site(string text) => new()
    {
        ["templates/page.html"] = "{{ content }}",
        ["templates/shortcodes/note.html"] = "<aside class=\"{{ args.kind }}\">{{ content }}</aside>\n",
        ["templates/shortcodes/toc.html"] = "{{ page.headings | array.join ',' }}",
        ["Codes.cs"] = """
            enum Size { Small, Large }
            static class Codes
            {
                [Shortcode] static Html Stars(int count, Size size = Size.Small) => Html.Format($"<i class=\"{size}\">{new string('*', count)}{"<"}</i>");
                [Shortcode] static Html SeeAlso(PageLink to, Html content, Page page) => Html.Format($"{page.Title}: <a href=\"{to}\">{content}</a>");
                [Shortcode] static string Plain(Html? body) => $"<b>{body}";
                [Shortcode] static string Fails() => throw new InvalidOperationException("No tea");
                #region sample
                    // kept
                #endregion
            }
            """,
        ["content/b.md"] = "",
        ["content/pot.png"] = "",
        ["content/a.md"] = text,
    };

    [Theory]
    [InlineData("{{< note kind=\"a<b\" >}}\n*see* [b](b.md)\n{{< /note >}}", "<aside class=\"a&lt;b\"><p><em>see</em> <a href=\"/b.html\">b</a></p></aside>\n")]
    [InlineData("{{< note >}}one{{< /note >}}", "<aside class=\"\">one</aside>\n")]
    [InlineData("{{< note >}}one\n\ntwo{{< /note >}}", "<aside class=\"\"><p>one</p>\n<p>two</p></aside>\n")]
    [InlineData("{{< note kind=a >}}\n{{< note kind=b >}}\n- x\n{{< /note >}}\n{{< /note >}}", "<aside class=\"a\"><aside class=\"b\"><ul>\n<li>x</li>\n</ul></aside></aside>\n")]
    [InlineData("<div>\n{{< plain >}}\n</div>", "<div>\n&lt;b&gt;\n</div>\n")]
    [InlineData("a {{< stars 2 size=large >}} b", "<p>a <i class=\"Large\">**&lt;</i> b</p>\n")]
    [InlineData("{{< stars\n  count=1 >}}", "<i class=\"Small\">*&lt;</i>\n")]
    [InlineData("{{< stars\n  count=1\n>}}", "<i class=\"Small\">*&lt;</i>\n")]
    [InlineData("> {{< stars 1\n> >}}\n\n\\{{< x", "<blockquote>\n<i class=\"Small\">*&lt;</i>\n</blockquote>\n<p>{{&lt; x</p>\n")]
    [InlineData("{{< see-also to=\"b.md\" >}}*B*{{< /see-also >}}", "a: <a href=\"/b.html\"><em>B</em></a>\n")]
    [InlineData("{{< toc >}}\n## One", "One\n<h2 id=\"one\">One</h2>\n")]
    [InlineData("`{{< x >}}` {{</* x */>}}", "<p><code>{{&lt; x &gt;}}</code> {{&lt; x &gt;}}</p>\n")]
    public async Task A_shortcode_becomes(string text, string html)
    {
        using var site = Site(text);
        Assert.Equal(html, await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("{{< figure src=pot.png caption=\"A <pot>\" >}}", "<img src=\"/pot.png\" ... A &lt;pot&gt;")]
    [InlineData("{{< figure src=pot.png attr=Ann attrlink=b.md link=b.md rel=me loading=eager >}}", "rel=\"me\" ... loading=\"eager\" ... <cite><a href=\"/b.html\">Ann</a></cite>")]
    [InlineData("{{< details \"More\" open=true >}}\nText\n{{< /details >}}", "<details open><summary>More</summary> ... <p>Text</p>")]
    [InlineData("{{< include file=\"/Codes.cs\" region=sample title=\"A b\" >}}", "A b ... <code class=\"language-cs ... ><span class=\"comment\">// kept</span>")]
    public async Task A_built_in_shortcode_holds(string text, string parts)
    {
        using var site = Site(text);
        var html = await site.Exported("a.html");
        Assert.All(parts.Split(" ... "), part => Assert.Contains(part, html));
    }

    [Theory]
    [InlineData("x\n{{< noet >}}", "(2,1): error TEN021 ... 'note'")]
    [InlineData("{{< note knid=a >}}", "(1,10): error TEN023 ... 'kind'")]
    [InlineData("{{< stars >}}", "(1,1): error TEN023 ... 'count'")]
    [InlineData("{{< stars many >}}", "(1,11): error TEN023 ... whole number")]
    [InlineData("{{< stars 1 >}}lost{{< /stars >}}", "(1,1): error TEN023 ... no body")]
    [InlineData("{{< see_also to=gone.md >}}x{{< /see_also >}}", "(1,17): error TEN001")]
    [InlineData("{{< see_also to=b.md >}}never closed", "(1,1): error TEN023 ... needs a body")]
    [InlineData("{{< figure >}}", "(1,1): error TEN023 ... 'src'")]
    [InlineData("a {{< note kind=a }}", "(1,3): error TEN020 ... does not end")]
    [InlineData("{{< /note >}}", "(1,1): error TEN020")]
    [InlineData("{{< note kind=\"a >}}", "(1,1): error TEN020 ... quote")]
    [InlineData("{{< include gone.cs >}}", "(1,13): error TEN001")]
    [InlineData("{{< include /Codes.cs region=sampel >}}", "(1,30): error TEN002 ... 'sample'")]
    [InlineData("{{< include ../../secret >}}", "(1,13): error TEN031")]
    public void A_mistake_is_a_compiler_error(string text, string expected)
    {
        using var site = Site(text);
        site.Compile().Are("content/a.md" + expected);
    }

    [Fact]
    public async Task An_exception_is_placed_at_the_shortcode_and_a_lowered_unknown_one_is_text()
    {
        using var site = Site("x {{< fails >}}");
        (await site.Run("export")).Lines.Are("content/a.md(1,3): error TEN063 ... No tea ... Codes.cs:7", "error:");
        (site["content/a.md"], site["site.toml"]) = ("{{< nope a=\"b\" >}}", "diagnostics.TEN021 = 'none'");
        Assert.Equal("{{&lt; nope a=&quot;b&quot; &gt;}}\n", await site.Exported("a.html"));
    }
}
