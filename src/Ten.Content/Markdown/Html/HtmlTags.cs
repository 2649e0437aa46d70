namespace Ten.Content.Markdown;

/// <summary>A start tag, an end tag or a comment.</summary>
/// <param name="Name">As typed; empty for a comment.</param>
/// <param name="End">The offset after it.</param>
internal readonly record struct HtmlTag(string Name, int Start, int End, bool IsClosing, bool IsSelfClosing)
{
    public string Key => Name.ToLowerInvariant();

    public bool IsComment => Name.Length == 0;

    /// <summary>True for an element that has no end tag.</summary>
    public bool IsVoid => Key is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta"
        or "param" or "source" or "track" or "wbr";

    /// <summary>True for an element inside which a browser looks for no tags.</summary>
    public bool IsRawText => Key is "script" or "style" or "textarea" or "title";

    /// <summary>True for an element whose text is code, not prose.</summary>
    public bool IsCode => IsRawText || Key is "pre" or "code" or "kbd" or "samp" or "tt";

    public bool Opens => !IsComment && !IsClosing && !IsSelfClosing && !IsVoid;
}

/// <summary>Reads the tags of some HTML, whole or in fragments.</summary>
internal static class HtmlTags
{
    public static IEnumerable<HtmlTag> In(string html)
    {
        for (var at = html.IndexOf('<'); at >= 0; at = html.IndexOf('<', at))
        {
            if (At(html, at++) is not { } tag) continue;
            yield return tag;
            at = tag is { IsRawText: true, Opens: true } ? html.IndexOf("</" + tag.Name, tag.End, OrdinalIgnoreCase) : tag.End;
            if (at < 0) yield break;
        }
    }

    /// <summary>The comments, and the elements whose text is code.</summary>
    public static IEnumerable<(int Start, int End)> CodeIn(string html)
    {
        HtmlTag? open = null;
        foreach (var tag in In(html))
        {
            if (open is null && tag.IsComment) yield return (tag.Start, tag.End);
            if (open is null && tag is { IsCode: true, Opens: true }) open = tag;
            if (open is not { } opening || !tag.IsClosing || tag.Key != opening.Key) continue;
            yield return (opening.Start, tag.End);
            open = null;
        }
        if (open is { } unclosed) yield return (unclosed.Start, html.Length);
    }

    /// <summary>The tag that starts at an offset. One that never ends takes the rest of the text.</summary>
    public static HtmlTag? At(string html, int start)
    {
        if (string.CompareOrdinal(html, start, "<!--", 0, 4) == 0)
        {
            var close = html.IndexOf("-->", start + 2, Ordinal);
            return new HtmlTag(Name: "", start, End: close < 0 ? html.Length : close + 3, IsClosing: false, IsSelfClosing: false);
        }

        var isClosing = SourceText.CharAt(html, start + 1) == '/';
        var nameStart = start + (isClosing ? 2 : 1);
        if (SourceText.CharAt(html, nameStart) is not (>= 'a' and <= 'z' or >= 'A' and <= 'Z')) return null;
        var at = nameStart;
        while (at < html.Length && html[at] is > ' ' and not ('>' or '/')) at++;
        var name = html.Substring(nameStart, at - nameStart);

        for (var quote = '\0'; at < html.Length && (quote != '\0' || html[at] != '>'); at++)
        {
            if (html[at] == quote) quote = '\0';
            else if (quote == '\0' && html[at] is '"' or '\'' && html[at - 1] is '=' or ' ') quote = html[at];
        }
        return new HtmlTag(name, start, End: Math.Min(at + 1, html.Length), isClosing, IsSelfClosing: html[at - 1] == '/');
    }
}
