using System.Text.RegularExpressions;

namespace Ten.Content.Site.Feeds;

/// <summary>
/// KaTeX writes a formula twice, and its stylesheet hides one. A feed reader has no stylesheet, so it gets the MathML
/// alone.
/// </summary>
internal static class FeedFormulas
{
    private const string Drawn = "<span class=\"katex-html\"";

    private static readonly Regex Source = new("(?<=<annotation encoding=\"application/x-tex\">)[^<]*");

    public static string Once(string html)
    {
        StringBuilder? kept = null;
        var copied = 0;
        for (var start = html.IndexOf(Drawn, Ordinal); start >= 0; start = html.IndexOf(Drawn, copied, Ordinal))
        {
            if (HtmlTags.At(html, start) is not { } span || HtmlTags.EndOfElement(span) is not { } end) break;
            (kept ??= new StringBuilder(html.Length)).Append(html, copied, start - copied);
            copied = end;
        }
        var once = kept?.Append(html, copied, html.Length - copied).ToString() ?? html;

        // A reader that knows no MathML shows the formula's source.
        return once.Contains("</annotation>") ? Source.Replace(once, tex => TexComments.Without(tex.Value)) : once;
    }
}
