using Markdig.Helpers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// Finds what is read as an HTML tag and is none, such as the end of <c>List&lt;T&gt;</c>. A browser shows nothing for it.
/// </summary>
internal static class StrayTags
{
    private static readonly HashSet<string> Elements = [.. """
        a abbr acronym address area article aside audio b base bdi bdo big blockquote body br button canvas caption center cite code col
        colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6
        head header hgroup hr html i iframe img input ins kbd label legend li link main map mark marquee math menu meta meter nav nobr
        noscript object ol optgroup option output p param picture pre progress q rb rp rt ruby s samp script search section select slot
        small source span strike strong style sub summary sup svg table tbody td template textarea tfoot th thead time title tr track tt
        u ul var video wbr
        """.Split(' ', '\n', '\r')];

    public static void Check(Body body, Outline outline)
    {
        var tags = TagsIn(body);
        if (tags.Count == 0) return;

        var closed = new HashSet<string>(tags.Where(each => each.Tag.IsClosing).Select(each => each.Tag.Key));
        foreach (var found in tags.Where(each => !each.Tag.IsClosing))
        {
            if (MistakeIn(found, closed.Contains(found.Tag.Key), body) is { } message)
                outline.Report(Rules.ForeignMarkup, outline.At(found.Offset, found.Tag.End - found.Tag.Start), message);
        }
    }

    private static List<Found> TagsIn(Body body)
    {
        var tags = new List<Found>();
        foreach (var node in body.Nodes)
        {
            if (node is HtmlInline inline && HtmlTags.At(inline.Tag, 0) is { } tag) tags.Add(new Found(tag, inline.Tag, inline.Span.Start));
            if (node is not HtmlBlock block) continue;
            var raw = RawHtml.Of(block);
            var html = raw.WithoutTags();
            tags.AddRange(HtmlTags.In(html).Select(each => new Found(each, html, raw.SourceOffset(each.Start))));
        }
        return tags;
    }

    private static string? MistakeIn(Found found, bool isClosed, Body body)
    {
        var (tag, html, offset) = found;
        if (tag.IsComment)
            return tag.IsCommentOf("truncate") ? "Docusaurus' mark does not end the summary here. Write <!-- more -->." : null;

        var hasValues = html.IndexOf('=', tag.Start, tag.End - tag.Start) >= 0;
        var isElement = Elements.Contains(tag.Key);
        var isCapitalized = tag.Name[0].IsAlphaUpper();
        if (isClosed || tag.IsSelfClosing || hasValues)
            return isCapitalized && !isElement && tag.Name.Any(char.IsLower) && !tag.Name.Contains('-') ? OfComponent(tag.Name) : null;

        // Some elements have the names of types, as in Vec<U> and Promise<Object>.
        var isTypeArgument = isCapitalized && SourceText.CharAt(body.Text, offset - 1).IsAlphaNumeric()
            && tag.Key is not ("br" or "p" or "hr" or "li");
        if (tag.IsRawText && !isTypeArgument)
            return $"This <{tag.Key}> is never closed, so a browser would hide the rest of the page. Close it, or put it in backticks.";
        return isElement && !isTypeArgument ? null
            : "These angle brackets are read as an HTML tag, so readers would not see them or the word inside. "
            + "Put them in backticks, or write &lt;.";
    }

    private static string OfComponent(string name) => name is "Tabs" or "TabItem"
        ? "MDX's tabs are not read here, so their titles would be hidden. Write {{< tabs >}} around a {{< tab title=\"...\" >}} for each."
        : $"<{name}> is no HTML element, and components are not run here. Write a shortcode, such as {{{{< {Names.Snake(name)} >}}}}.";

    /// <param name="Html">What the tag's own offsets are in.</param>
    /// <param name="Offset">Where it starts in the body.</param>
    private sealed record Found(HtmlTag Tag, string Html, int Offset);
}
