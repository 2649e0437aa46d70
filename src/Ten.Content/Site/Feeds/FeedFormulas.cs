namespace Ten.Content.Site.Feeds;

/// <summary>
/// KaTeX writes a formula twice, and its stylesheet hides one. A feed reader has no stylesheet, so it gets the MathML
/// alone.
/// </summary>
internal static class FeedFormulas
{
    private const string Drawn = "<span class=\"katex-html\"";
    private const string Close = "</span>";

    public static string Once(string html)
    {
        StringBuilder? kept = null;
        var copied = 0;
        for (var start = html.IndexOf(Drawn, Ordinal); start >= 0; start = html.IndexOf(Drawn, copied, Ordinal))
        {
            if (EndOfSpan(html, start) is not { } end) break;
            (kept ??= new StringBuilder(html.Length)).Append(html, copied, start - copied);
            copied = end;
        }
        return kept?.Append(html, copied, html.Length - copied).ToString() ?? html;
    }

    private static int? EndOfSpan(string html, int start)
    {
        var depth = 0;
        for (var at = start; at >= 0; at = html.IndexOf('<', at + 1))
        {
            if (string.CompareOrdinal(html, at, "<span", 0, "<span".Length) == 0) depth++;
            else if (string.CompareOrdinal(html, at, Close, 0, Close.Length) == 0) depth--;
            if (depth == 0) return at + Close.Length;
        }
        return null;
    }
}
