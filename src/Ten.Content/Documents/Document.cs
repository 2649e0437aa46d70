using Ten.Content.Markdown;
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

    /// <summary>True if it has an embed, a tag or a mark, which need the theme's stylesheet for parts.</summary>
    public bool UsesParts { get; init; }

    /// <summary>For an HTML or XML file: its template, with the front matter blanked out so that places stay true.</summary>
    public string? Template { get; init; }

    /// <summary>Those found by reading this file alone.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>True when the front matter could not be read, so that a missing key says nothing.</summary>
    public bool IsDamaged { get; init; }

    /// <summary>True when the body is past a limit or is not text, so that nothing may parse it again.</summary>
    public bool CannotBeRendered => Problems.Any(problem => problem.Rule.IsAlwaysError);

    public SiteFile File => SiteFile.Content(Source);

    public bool IsMarkdown => ContentFiles.IsMarkdown(Source);

    public bool IsXml => Source.EndsWith(".xml", OrdinalIgnoreCase);
}
