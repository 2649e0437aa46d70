namespace Ten.Content.Text;

/// <summary>The words of some HTML, as a reader would copy them.</summary>
internal static class HtmlText
{
    public static string Of(string html)
    {
        var (text, at) = (new StringBuilder(), 0);
        while (HtmlTags.From(html, at) is { } tag)
        {
            text.Append(html, at, tag.Start - at).Append(Gap(tag));
            at = tag.Opens && IsUnread(tag) ? HtmlTags.EndOfElement(tag) ?? tag.End : tag.End;
            if (HiddenHtml.Hides(tag)) at = HiddenHtml.EndOf(tag);
            if (!tag.Opens || !tag.Is("math") || TexOf(tag) is not var (tex, end)) continue;
            text.Append(TexComments.Without(tex));
            at = end;
        }

        var lines = Markup.Unescape(text.Append(html, at, html.Length - at).ToString()).Split('\n');
        return string.Join("\n", lines.Select(line => line.Trim()).Where(line => line.Length > 0));
    }

    // KaTeX writes a formula three times: as MathML, as its TeX, and as spans that are hidden from a screen reader.
    private static bool IsUnread(HtmlTag tag) =>
        tag.Key is "script" or "style" or "svg" or "title" || tag.ValueOf("class") == "katex-html";

    private static (string Tex, int End)? TexOf(HtmlTag math)
    {
        if (HtmlTags.EndOfElement(math) is not { } end) return null;
        for (var next = HtmlTags.After(math); next is { } tag && tag.Start < end; next = HtmlTags.After(tag))
        {
            if (tag.Is("annotation") && HtmlTags.After(tag) is { } closing) return (tag.Html.Substring(tag.End, closing.Start - tag.End), end);
        }
        return null;
    }

    private static string Gap(HtmlTag tag) => tag.Key switch
    {
        "td" or "th" => " ",
        "p" or "div" or "li" or "br" or "tr" or "pre" or "dt" or "dd" or "summary" or "figcaption" or ['h', >= '1' and <= '6'] => "\n",
        _ => "",
    };
}
