namespace Ten.Content.Text;

internal enum HtmlAttributeRole { Link, Resource, Id }

/// <summary>An attribute that links or can be linked to. The offsets include the value's quotes.</summary>
internal readonly record struct HtmlAttribute(HtmlAttributeRole Role, string Value, int TagStart, int Start, int End)
{
    /// <summary>True for one URL of a <c>srcset</c>, which has no quotes of its own.</summary>
    public bool IsPart { get; init; }
}

/// <summary>Finds links and ids in HTML, whole or in fragments, skipping comments and the bodies of scripts and styles.</summary>
internal static class HtmlScanner
{
    private static readonly string[] RawTextTags = ["script", "style", "textarea", "title"];

    public static List<HtmlAttribute> Scan(string html)
    {
        var found = new List<HtmlAttribute>();
        for (var at = html.IndexOf('<'); at >= 0 && at + 1 < html.Length; at = html.IndexOf('<', Math.Min(at, html.Length)))
        {
            if (html[at + 1] == '!' && string.CompareOrdinal(html, at, "<!--", 0, 4) == 0) at = After(html, "-->", at + 2);
            else if (html[at + 1] is >= 'a' and <= 'z' or >= 'A' and <= 'Z') at = ScanTag(html, at, found);
            else at++;
        }
        return found;
    }

    /// <summary>Replaces the values for which <paramref name="replacement"/> gives a new one.</summary>
    public static string Rewrite(string html, Func<HtmlAttribute, string?> replacement)
    {
        StringBuilder? result = null;
        var copied = 0;
        foreach (var attribute in Scan(html))
        {
            if (attribute.Role == HtmlAttributeRole.Id || replacement(attribute) is not { } value) continue;
            var quote = attribute.IsPart ? "" : "\"";
            (result ??= new()).Append(html, copied, attribute.Start - copied).Append(quote).Append(Markup.Escape(value)).Append(quote);
            copied = attribute.End;
        }
        return result?.Append(html, copied, html.Length - copied).ToString() ?? html;
    }

    private static int ScanTag(string html, int start, List<HtmlAttribute> found)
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
        foreach (var tag in RawTextTags)
            if (Is(html, start + 1, tagLength, tag)) return After(html, "</" + tag, at);
        return at;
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
            if (at > start) found.Add(new(HtmlAttributeRole.Resource, Markup.Unescape(html.Substring(start, at - start)), tagStart, start, at) { IsPart = true });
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
