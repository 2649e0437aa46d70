using Ten.Content.Runs;
using Ten.Content.Values;

namespace Ten.Content.Documents;

/// <summary>All that the site as a whole needs to know of one Markdown, HTML or XML file. It holds no Markdown body.</summary>
/// <param name="Source">The path under <c>content/</c>, as the disk spells it.</param>
internal sealed record Document(string Source, ulong Hash)
{
    public MapValue FrontMatter { get; init; } = MapValue.Empty;

    public bool HasFrontMatter { get; init; }

    /// <summary>The text of the H1 that the body starts with.</summary>
    public string? LeadingHeading { get; init; }

    /// <summary>Every id that a link's fragment may name.</summary>
    public IReadOnlyList<string> Anchors { get; init; } = [];

    /// <summary>The headings whose id is not made from their text, by which a wikilink still names them.</summary>
    public IReadOnlyList<RenamedHeading> RenamedHeadings { get; init; } = [];

    public IReadOnlyList<Link> Links { get; init; } = [];

    public IReadOnlyList<ShortcodeCall> Shortcodes { get; init; } = [];

    public IReadOnlyList<RunFence> Runs { get; init; } = [];

    public int WordCount { get; init; }

    public bool HasMath { get; init; }

    /// <summary>For an HTML or XML file: its template, with the front matter blanked out so that places stay true.</summary>
    public string? Template { get; init; }

    /// <summary>Those found by reading this file alone.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>True when the front matter could not be read, so that a missing key says nothing.</summary>
    public bool IsDamaged { get; init; }

    public SiteFile File => SiteFile.Content(Source);

    public bool IsMarkdown => ContentFiles.IsMarkdown(Source);

    public bool IsXml => Source.EndsWith(".xml", OrdinalIgnoreCase);
}

/// <param name="Anchor">The id that its text would have given it.</param>
internal sealed record RenamedHeading(string Anchor, string Id);

/// <summary>A resource is what raw HTML loads. Unlike an image it may be a page, as in a frame.</summary>
internal enum LinkKind { Link, Image, Wikilink, WikiImage, Resource }

/// <param name="Target">As written, with Markdown and HTML escapes undone.</param>
/// <param name="Place">The whole link.</param>
/// <param name="TargetPlace">The target's own text; for a reference link, that is in its definition.</param>
internal sealed record Link(string Target, LinkKind Kind, Place Place, Place TargetPlace)
{
    public bool IsWiki => Kind is LinkKind.Wikilink or LinkKind.WikiImage;

    public static Link From(Scalar value)
    {
        var (line, column, length) = value.Place;
        return new(value.Text, LinkKind.Link, value.Place, length == value.Text.Length + 2 ? new(line, column + 1, length - 2) : value.Place);
    }
}

internal sealed record ShortcodeCall(string Name, Place Place, Place NamePlace, MapValue Arguments, bool HasBody);
