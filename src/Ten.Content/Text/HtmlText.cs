using System.Text.RegularExpressions;

namespace Ten.Content.Text;

/// <summary>The words of some HTML, as a reader would copy them.</summary>
internal static class HtmlText
{
    // KaTeX writes a formula three times: as MathML, as its TeX, and as spans that are hidden from a screen reader.
    private static readonly Regex Unread = new(
        """
        <!--.*?--> | <(?<tag>script|style|svg|template|title)\b.*?</\k<tag>>
        | <math\b.*?<annotation[^>]*>(?<kept>.*?)</annotation>.*?</math>
        | <span\ class="katex-html"(?>(?<open><span)|(?<-open></span>)|(?!</span>).)*</span>
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private static readonly Regex Tag = new("""</?(?<name>[a-zA-Z][\w-]*)(?:"[^"]*"|'[^']*'|[^'">])*>""");

    public static string Of(string html)
    {
        var text = Tag.Replace(Unread.Replace(html, "${kept}"), tag => tag.Groups["name"].Value.ToLowerInvariant() switch
        {
            "td" or "th" => " ",
            "p" or "div" or "li" or "br" or "tr" or "pre" or "dt" or "dd" or "summary" or "figcaption" or ['h', >= '1' and <= '6'] => "\n",
            _ => "",
        });
        return string.Join("\n", Markup.Unescape(text).Split('\n').Select(line => line.Trim()).Where(line => line.Length > 0));
    }
}
