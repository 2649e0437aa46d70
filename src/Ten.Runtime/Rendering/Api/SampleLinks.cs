using Ten.Content.Samples;

namespace Ten.Rendering.Api;

/// <summary>Puts links around the names in highlighted code. The text stays as it is, and the stylesheet draws each hover.</summary>
internal static class SampleLinks
{
    private const int LongestSummary = 160;

    public static string HoverOf(string signature, string summary)
    {
        var sentence = summary.IndexOf(". ", Ordinal) is > 0 and var stop ? summary[..(stop + 1)] : summary;
        if (sentence.Length > LongestSummary) sentence = sentence[..Math.Max(sentence.LastIndexOf(' ', LongestSummary), 0)] + "…";
        return $"{signature}\n{sentence}".TrimEnd();
    }

    public static string Insert(
        string html, string code, IEnumerable<SampleName> names, Func<SampleName, (string Href, string Hover)?> linkOf)
    {
        var offsets = OffsetsOfText(html);
        var (linked, copied) = (new StringBuilder(), 0);
        foreach (var name in names.Where(name => name.Offset + name.Length <= offsets.Count).OrderBy(name => name.Offset))
        {
            // The highlighter may have parted a name, or dropped a character before it.
            var start = offsets[name.Offset];
            var text = code.AsSpan(name.Offset, name.Length);
            if (start < copied || !html.AsSpan(start).StartsWith(text) || linkOf(name) is not var (href, hover)) continue;

            linked.Append(html, copied, start - copied);
            var tag = $"<a href=\"{Markup.Escape(href)}\" data-hover=\"{Markup.Escape(hover).Replace("\n", "&#10;")}\">";
            linked.Append(tag).Append(text).Append("</a>");
            copied = start + name.Length;
        }
        return linked.Append(html, copied, html.Length - copied).ToString();
    }

    /// <summary>Where each character of the code stands in its HTML.</summary>
    private static List<int> OffsetsOfText(string html)
    {
        var offsets = new List<int>();
        var start = HtmlTags.In(html).Where(tag => tag.Is("code")).Select(tag => tag.End).DefaultIfEmpty(html.Length).First();
        for (var at = start; at < html.Length;)
        {
            if (html[at] == '<' && HtmlTags.At(html, at) is { } tag)
            {
                at = tag.End;
                continue;
            }
            offsets.Add(at);
            at = html[at] == '&' ? Math.Max(at, html.IndexOf(';', at)) + 1 : at + 1;
        }
        return offsets;
    }
}
