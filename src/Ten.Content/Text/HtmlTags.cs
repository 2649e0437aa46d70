namespace Ten.Content.Text;

/// <summary>The one reader of HTML tags. It takes whole pages and fragments, and reads quotes as a browser does.</summary>
internal static class HtmlTags
{
    /// <summary>The tags in the order of the text, without what only looks like one inside a script or a comment.</summary>
    public static IEnumerable<HtmlTag> In(string html)
    {
        for (var next = From(html, 0); next is { } tag; next = After(tag))
            yield return tag;
    }

    /// <summary>The first tag that starts at an offset or later.</summary>
    public static HtmlTag? From(string html, int offset)
    {
        for (var at = html.IndexOf('<', offset); at >= 0; at = html.IndexOf('<', at + 1))
            if (At(html, at) is { } tag) return tag;
        return null;
    }

    public static HtmlTag? After(HtmlTag tag) => From(tag.Html, tag is { IsRawText: true, Opens: true } ? EndOfRawText(tag) : tag.End);

    /// <summary>Where the text of a script, or of an element like it, ends.</summary>
    public static int EndOfRawText(HtmlTag opening)
    {
        var at = opening.Html.IndexOf("</" + opening.Name, opening.End, OrdinalIgnoreCase);
        return at < 0 ? opening.Html.Length : at;
    }

    /// <summary>The offset after an element's end tag. Null if it is never closed.</summary>
    public static int? EndOfElement(HtmlTag opening)
    {
        if (!opening.Opens) return opening.End;
        var (name, depth) = (opening.Name, 1);
        for (var next = After(opening); next is { } tag; next = After(tag))
        {
            if (!tag.Is(name) || tag.IsSelfClosing) continue;
            depth += tag.IsClosing ? -1 : 1;
            if (depth == 0) return tag.End;
        }
        return null;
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
        if (start + 1 >= html.Length) return null;
        if (html[start + 1] is '!' or '?') return CommentAt(html, start);
        var at = start + (html[start + 1] == '/' ? 2 : 1);
        if (at == html.Length || html[at] is not (>= 'a' and <= 'z' or >= 'A' and <= 'Z')) return null;

        while (at < html.Length && html[at] is > ' ' and not ('>' or '/')) at++;
        var (nameEnd, attributesEnd) = (at, at);
        while (NextAttribute(html, ref at) is { } attribute) attributesEnd = attribute.End;
        return new HtmlTag(html, start, nameEnd, attributesEnd, End: Math.Min(at + 1, html.Length));
    }

    /// <param name="at">Inside a tag. It moves past the attribute or, where there is none, to the tag's last character.</param>
    public static TagAttribute? NextAttribute(string html, ref int at)
    {
        while (at < html.Length && html[at] is <= ' ' or '/') at++;
        if (at == html.Length || html[at] == '>') return null;

        var nameStart = at++;
        while (at < html.Length && html[at] is > ' ' and not ('>' or '/' or '=')) at++;
        var nameEnd = at;
        var equals = SkipSpace(html, at);
        if (equals == html.Length || html[equals] != '=') return new TagAttribute(html, nameStart, nameEnd, at, at, IsQuoted: false);

        var start = at = SkipSpace(html, equals + 1);
        var isQuoted = at < html.Length && html[at] is '"' or '\'';
        if (isQuoted)
        {
            var close = html.IndexOf(html[at], at + 1);
            at = close < 0 ? html.Length : close + 1;
            if (close < 0) return null;
        }
        while (!isQuoted && at < html.Length && html[at] is > ' ' and not '>') at++;
        return new TagAttribute(html, nameStart, nameEnd, start, at, isQuoted);
    }

    public static bool IsName(string html, int start, int end, string name) =>
        end - start == name.Length && string.Compare(html, start, name, 0, name.Length, OrdinalIgnoreCase) == 0;

    private static HtmlTag CommentAt(string html, int start)
    {
        var closing = string.CompareOrdinal(html, start, "<!--", 0, 4) == 0 ? "-->" : ">";
        var close = html.IndexOf(closing, start + 2, Ordinal);
        return new HtmlTag(html, start, NameEnd: start, AttributesEnd: start, End: close < 0 ? html.Length : close + closing.Length);
    }

    private static int SkipSpace(string html, int at)
    {
        while (at < html.Length && html[at] <= ' ') at++;
        return at;
    }
}
