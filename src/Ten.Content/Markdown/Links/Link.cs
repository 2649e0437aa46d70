using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <summary>A resource is what raw HTML loads. Unlike an image it may be a page, as in a frame.</summary>
internal enum LinkKind { Link, Image, Wikilink, WikiImage, Resource }

/// <param name="Target">As written, with Markdown and HTML escapes undone.</param>
/// <param name="Place">The whole link.</param>
/// <param name="TargetPlace">The target's own text; for a reference link, that is in its definition.</param>
internal sealed record Link(string Target, LinkKind Kind, Place Place, Place TargetPlace)
{
    /// <summary>True for a link whose fault is only a warning, since a site that has one must still build.</summary>
    public bool IsAdvisory { get; init; }

    /// <summary>True for a wikilink whose target's text is shown in its place.</summary>
    public bool IsEmbed { get; init; }

    /// <summary>For an embed: the ids of the headings and blocks of its own page that it lies within.</summary>
    public EquatableArray<string> Within { get; init; }

    public bool IsWiki => Kind is LinkKind.Wikilink or LinkKind.WikiImage;

    public static Link From(Scalar value)
    {
        var (line, column, length) = value.Place;
        return new(value.Text, LinkKind.Link, value.Place, length == value.Text.Length + 2
            ? new(line, column + 1, length - 2)
            : value.Place);
    }
}
