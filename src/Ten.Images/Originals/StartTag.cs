namespace Ten.Images.Originals;

/// <summary>One start tag in some HTML or SVG.</summary>
/// <param name="AttributesEnd">Where another attribute can go.</param>
internal sealed record StartTag(int Start, int AttributesEnd, int End, Dictionary<string, string> Attributes)
{
    /// <summary>The first tag of a name, with or without an XML prefix. Null if there is none that ends.</summary>
    public static StartTag? First(string markup, string name) => HtmlTags.In(markup)
        .Where(tag => !tag.IsClosing && markup[tag.End - 1] == '>')
        .Where(tag => tag.Is(name) || tag.Name.EndsWith(":" + name, OrdinalIgnoreCase))
        .Select(Of)
        .FirstOrDefault();

    private static StartTag Of(HtmlTag tag)
    {
        var attributes = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        for (var at = tag.NameEnd; HtmlTags.NextAttribute(tag.Html, ref at) is { } attribute;)
            attributes.TryAdd(tag.Html[attribute.NameStart..attribute.NameEnd], attribute.Value);
        return new StartTag(tag.Start, tag.AttributesEnd, tag.End, attributes);
    }
}
