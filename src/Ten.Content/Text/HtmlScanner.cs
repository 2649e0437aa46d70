namespace Ten.Content.Text;

internal enum HtmlAttributeRole { Link, Resource, Id }

/// <summary>Where a value stands, which decides how another one is written in its place.</summary>
internal enum HtmlSyntax
{
    /// <summary>It is the whole value of an attribute.</summary>
    Attribute,

    /// <summary>One URL of a <c>srcset</c>.</summary>
    Candidate,

    /// <summary>A <c>url()</c> in a <c>style</c> attribute.</summary>
    StyleAttribute,

    /// <summary>A <c>url()</c> in a <c>style</c> element, where entities mean nothing.</summary>
    StyleElement,
}

/// <summary>An attribute that links or can be linked to. The offsets include the value's quotes.</summary>
internal readonly record struct HtmlAttribute(HtmlAttributeRole Role, string Value, int TagStart, int Start, int End)
{
    public HtmlSyntax Syntax { get; init; }
}

/// <summary>Finds links and ids in HTML, whole or in fragments, skipping comments and the bodies of scripts.</summary>
internal static class HtmlScanner
{
    private static readonly string[] RawTextTags = ["script", "style", "textarea", "title"];

    /// <param name="withStyles">Also finds each <c>url()</c> of a <c>style</c> attribute or element.</param>
    public static List<HtmlAttribute> Scan(string html, bool withStyles = false)
    {
        var found = new List<HtmlAttribute>();
        for (var at = html.IndexOf('<'); at >= 0 && at + 1 < html.Length; at = html.IndexOf('<', Math.Min(at, html.Length)))
        {
            if (html[at + 1] == '!' && string.CompareOrdinal(html, at, "<!--", 0, 4) == 0) at = After(html, "-->", at + 2);
            else if (html[at + 1] is >= 'a' and <= 'z' or >= 'A' and <= 'Z') at = ScanTag(html, at, withStyles, found);
            else at++;
        }
        return found;
    }

    /// <summary>Replaces the values for which <paramref name="replacement"/> gives a new one.</summary>
    public static string Rewrite(string html, Func<HtmlAttribute, string?> replacement)
    {
        StringBuilder? result = null;
        var copied = 0;
        foreach (var attribute in Scan(html, withStyles: true))
        {
            if (attribute.Role == HtmlAttributeRole.Id || replacement(attribute) is not { } value) continue;
            result ??= new StringBuilder();
            result.Append(html, copied, attribute.Start - copied).Append(Written(value, attribute.Syntax));
            copied = attribute.End;
        }
        return result?.Append(html, copied, html.Length - copied).ToString() ?? html;
    }

    private static string Written(string value, HtmlSyntax syntax) => syntax switch
    {
        HtmlSyntax.Attribute => $"\"{Markup.Escape(value)}\"",
        HtmlSyntax.Candidate => Markup.Escape(value),
        HtmlSyntax.StyleAttribute => Markup.Escape(StyleUrls.Escape(value)),
        _ => StyleUrls.Escape(value),
    };

    private static int ScanTag(string html, int start, bool withStyles, List<HtmlAttribute> found)
    {
        var at = NameEnd(html, start + 1);
        var tagLength = at - start - 1;
        while (at < html.Length && html[at] != '>')
        {
            var name = at;
            at = NameEnd(html, at);
            var nameLength = at - name;
            if (nameLength == 0) { at++; continue; }
            at = SkipSpace(html, at);
            if (at == html.Length || html[at] != '=') continue;

            var value = at = SkipSpace(html, at + 1);
            var quoted = at < html.Length && html[at] is '"' or '\'';
            if (quoted && (at = html.IndexOf(html[at], at + 1) + 1) == 0) return html.Length;
            while (!quoted && at < html.Length && html[at] > ' ' && html[at] != '>') at++;

            if (Is(html, name, nameLength, "srcset") || Is(html, name, nameLength, "imagesrcset"))
            {
                ScanCandidates(html, start, quoted ? value + 1 : value, quoted ? at - 1 : at, found);
                continue;
            }
            if (withStyles && Is(html, name, nameLength, "style"))
            {
                ScanStyle(html, start, quoted ? value + 1 : value, quoted ? at - 1 : at, HtmlSyntax.StyleAttribute, found);
                continue;
            }
            var isAnchor = Is(html, start + 1, tagLength, "a") || Is(html, start + 1, tagLength, "area");
            HtmlAttributeRole? role =
                Is(html, name, nameLength, "href") ? (isAnchor ? HtmlAttributeRole.Link : HtmlAttributeRole.Resource)
                : Is(html, name, nameLength, "id") || (Is(html, name, nameLength, "name") && !Is(html, start + 1, tagLength, "meta")) ? HtmlAttributeRole.Id
                : Is(html, name, nameLength, "src") || Is(html, name, nameLength, "poster") ? HtmlAttributeRole.Resource
                : Is(html, name, nameLength, "data") && Is(html, start + 1, tagLength, "object") ? HtmlAttributeRole.Resource
                : null;
            if (role is null || Is(html, start + 1, tagLength, "base")) continue;
            var text = quoted ? html.Substring(value + 1, at - value - 2) : html.Substring(value, at - value);
            found.Add(new(role.Value, Markup.Unescape(text).Trim(), start, value, at));
        }
        if (withStyles && Is(html, start + 1, tagLength, "style"))
            ScanStyle(html, start, at, After(html, "</style", at), HtmlSyntax.StyleElement, found);
        foreach (var tag in RawTextTags)
            if (Is(html, start + 1, tagLength, tag)) return After(html, "</" + tag, at);
        return at;
    }

    private static void ScanStyle(string html, int tagStart, int from, int to, HtmlSyntax syntax, List<HtmlAttribute> found)
    {
        foreach (var (start, end) in StyleUrls.In(html, from, to))
        {
            var typed = html.Substring(start, end - start);
            var url = syntax == HtmlSyntax.StyleAttribute ? Markup.Unescape(typed) : typed;
            found.Add(new HtmlAttribute(HtmlAttributeRole.Resource, url, tagStart, start, end) { Syntax = syntax });
        }
    }

    // A URL runs to white space and may hold commas, as a data URL does. Its width or density runs to the next comma.
    private static void ScanCandidates(string html, int tagStart, int at, int end, List<HtmlAttribute> found)
    {
        while (at < end)
        {
            while (at < end && html[at] is <= ' ' or ',') at++;
            var start = at;
            while (at < end && html[at] > ' ') at++;
            while (at > start && html[at - 1] == ',') at--;
            var url = Markup.Unescape(html.Substring(start, at - start));
            if (at > start) found.Add(new HtmlAttribute(HtmlAttributeRole.Resource, url, tagStart, start, at) { Syntax = HtmlSyntax.Candidate });
            while (at < end && html[at] != ',') at++;
        }
    }

    private static bool Is(string html, int start, int length, string name) =>
        length == name.Length && string.Compare(html, start, name, 0, length, OrdinalIgnoreCase) == 0;

    private static int NameEnd(string html, int at)
    {
        while (at < html.Length && html[at] is > ' ' and not ('>' or '/' or '=')) at++;
        return at;
    }

    private static int SkipSpace(string html, int at)
    {
        while (at < html.Length && html[at] <= ' ') at++;
        return at;
    }

    private static int After(string html, string end, int from) =>
        html.IndexOf(end, from, OrdinalIgnoreCase) is >= 0 and var at ? at + end.Length : html.Length;
}
