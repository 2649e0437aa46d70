using Ten.Content.Markdown;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Views;

/// <summary>What the theme adds to a page's HTML. The body itself stays as it is, for feeds and for a site's own templates.</summary>
internal static class LinkedContent
{
    /// <summary>A picture up to this wide can still be read when it shrinks to fit a phone.</summary>
    private const int MaxShrinkingWidth = 440;

    public static string Of(string html, IReadOnlyList<RenderedHeading> headings, Words words) =>
        FrameWidePictures(LinkHeadings(html, headings, words));

    // The link stands beside the heading, not in it, so that a screen reader's list of headings stays clean.
    private static string LinkHeadings(string html, IReadOnlyList<RenderedHeading> headings, Words words)
    {
        if (headings.Count == 0) return html;
        var linked = new StringBuilder(html.Length + 128 * headings.Count);
        var copied = 0;
        foreach (var heading in headings)
        {
            if (Find(html, heading, copied) is not var (start, end)) continue;
            var label = Markup.Escape(words.Text("link_to", heading.Text));
            linked.Append(html, copied, start - copied).Append("<div class=\"ten-heading\">").Append(html, start, end - start);
            linked.Append($"<a href=\"#{Urls.Encode(heading.Id)}\" aria-label=\"{label}\"></a></div>");
            copied = end;
        }
        return linked.Append(html, copied, html.Length - copied).ToString();
    }

    private static (int Start, int End)? Find(string html, RenderedHeading heading, int from)
    {
        var (id, open, close) = ($" id=\"{Markup.Escape(heading.Id)}\"", $"<h{heading.Level} ", $"</h{heading.Level}>");
        for (var at = html.IndexOf(id, from, Ordinal); at >= 0; at = html.IndexOf(id, at + 1, Ordinal))
        {
            var start = html.LastIndexOf('<', at);
            if (start < from || string.CompareOrdinal(html, start, open, 0, open.Length) != 0) continue;
            var end = html.IndexOf(close, at, Ordinal);
            return end < 0 ? null : (start, end + close.Length);
        }
        return null;
    }

    // A stylesheet can neither read a picture's width nor give the keyboard a way to scroll it.
    private static string FrameWidePictures(string html)
    {
        StringBuilder? framed = null;
        var copied = 0;
        for (var start = html.IndexOf("<svg ", Ordinal); start >= 0; start = html.IndexOf("<svg ", Math.Max(copied, start + 1), Ordinal))
        {
            if (HtmlTags.At(html, start) is not { } svg || WidthOfPicture(svg) is not (> MaxShrinkingWidth and var width)) continue;
            if (HtmlTags.EndOfElement(svg) is not { } end) continue;
            framed ??= new StringBuilder(html.Length + 128);
            framed.Append(html, copied, start - copied)
                .Append($"<span class=\"ten-picture\" tabindex=\"0\" style=\"--ten-drawn: {width}px\">");
            framed.Append(html, start, end - start).Append("</span>");
            copied = end;
        }
        return framed?.Append(html, copied, html.Length - copied).ToString() ?? html;
    }

    /// <summary>Null unless the tag starts one of Ten's diagrams or drawings.</summary>
    private static int? WidthOfPicture(HtmlTag svg)
    {
        if (svg.ValueOf("class")?.Split(' ') is not ["diagram" or "drawing", ..]) return null;
        var digits = string.Concat((svg.ValueOf("width") ?? "").TakeWhile(char.IsDigit));
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var width) ? width : null;
    }
}
