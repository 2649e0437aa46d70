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

    /// <summary>True for the <c>name</c> of anything but an <c>a</c>, which a browser does not scroll to.</summary>
    public bool IsOnlyName { get; init; }
}

/// <summary>Finds links and ids in HTML, whole or in fragments, skipping comments and the bodies of scripts.</summary>
internal static class HtmlScanner
{
    /// <param name="withStyles">Also finds each <c>url()</c> of a <c>style</c> attribute or element.</param>
    public static List<HtmlAttribute> Scan(string html, bool withStyles = false)
    {
        var found = new List<HtmlAttribute>();
        for (var next = HtmlTags.From(html, 0); next is { } tag; next = HtmlTags.After(tag))
            if (tag is { IsComment: false, IsClosing: false }) ScanTag(tag, withStyles, found);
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

    private static void ScanTag(HtmlTag tag, bool withStyles, List<HtmlAttribute> found)
    {
        var html = tag.Html;
        for (var at = tag.NameEnd; at < tag.AttributesEnd && HtmlTags.NextAttribute(html, ref at) is { } attribute;)
        {
            if (!attribute.HasValue) continue;
            if (attribute.Is("srcset") || attribute.Is("imagesrcset"))
            {
                ScanCandidates(html, tag.Start, attribute.TextStart, attribute.TextEnd, found);
            }
            else if (withStyles && attribute.Is("style"))
            {
                ScanStyle(html, tag.Start, attribute.TextStart, attribute.TextEnd, HtmlSyntax.StyleAttribute, found);
            }
            else if (RoleOf(attribute, tag) is { } role && !tag.Is("base"))
            {
                var isOnlyName = attribute.Is("name") && !tag.Is("a") && !tag.Is("map");
                found.Add(new HtmlAttribute(role, attribute.Value.Trim(), tag.Start, attribute.Start, attribute.End) { IsOnlyName = isOnlyName });
            }
        }
        if (withStyles && tag.Is("style")) ScanStyle(html, tag.Start, tag.End, HtmlTags.EndOfRawText(tag), HtmlSyntax.StyleElement, found);
    }

    private static HtmlAttributeRole? RoleOf(TagAttribute attribute, HtmlTag tag)
    {
        if (attribute.Is("href")) return tag.Is("a") || tag.Is("area") ? HtmlAttributeRole.Link : HtmlAttributeRole.Resource;
        if (attribute.Is("id") || (attribute.Is("name") && !tag.Is("meta"))) return HtmlAttributeRole.Id;
        var isLoaded = attribute.Is("src") || attribute.Is("poster") || (attribute.Is("data") && tag.Is("object"));
        return isLoaded ? HtmlAttributeRole.Resource : null;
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
}
