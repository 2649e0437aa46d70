namespace Ten.Content.Text;

/// <summary>Finds the files that CSS names with <c>url()</c>.</summary>
internal static class StyleUrls
{
    private static readonly string[] Quotes = ["\"", "'", "&quot;", "&#39;", "&#34;", "&apos;"];

    /// <summary>Each URL without its quotes. One that names a part of the page, such as an SVG gradient, is no file.</summary>
    public static IEnumerable<(int Start, int End)> In(string css, int from, int to)
    {
        for (var at = from; at < to; at++)
        {
            if (css[at] == '/' && Has(css, at, "/*")) at = IndexOf(css, "*/", at + 2, to);
            if (at >= to || css[at] is not ('u' or 'U') || !Has(css, at, "url(")) continue;

            var start = at + "url(".Length;
            while (start < to && css[start] <= ' ') start++;
            var quote = QuoteAt(css, start);
            start += quote?.Length ?? 0;
            var end = at = IndexOf(css, quote ?? ")", start, to);
            if (end == to) yield break;

            while (end > start && css[end - 1] <= ' ') end--;
            if (end > start && css[start] != '#' && !Has(css, start, "%23")) yield return (start, end);
        }
    }

    /// <summary>Spells a URL so that it can stand in <c>url()</c> with or without quotes.</summary>
    public static string Escape(string url) => string.Concat(url.Select(c =>
        c is '(' or ')' or '"' or '\'' or '<' or '\\' or <= ' ' ? "%" + ((int)c).ToString("X2", CultureInfo.InvariantCulture) : c.ToString()));

    private static string? QuoteAt(string css, int at) => Array.Find(Quotes, quote => Has(css, at, quote));

    private static bool Has(string css, int at, string text) => string.Compare(css, at, text, 0, text.Length, OrdinalIgnoreCase) == 0;

    private static int IndexOf(string css, string text, int from, int to)
    {
        var at = from < to ? css.IndexOf(text, from, to - from, Ordinal) : -1;
        return at < 0 ? to : at;
    }
}
