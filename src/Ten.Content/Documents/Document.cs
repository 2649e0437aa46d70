using Ten.Content.Markdown;
using Ten.Content.Values;

namespace Ten.Content.Documents;

/// <summary>All that the site as a whole needs to know of one page, whatever its source. It holds no Markdown body.</summary>
/// <param name="Source">The path under <c>content/</c>, as the disk spells it. A page without a file is treated as if it lay there.</param>
/// <param name="Hash">It changes whenever the body does.</param>
internal sealed record Document(string Source, ulong Hash)
{
    /// <summary>Null for a file under <c>content/</c>.</summary>
    public Origin? Origin { get; init; }

    public BodyKind Kind { get; init; } = ContentFiles.BodyKindOf(Source);

    public MapValue FrontMatter { get; init; } = MapValue.Empty;

    public bool HasFrontMatter { get; init; }

    /// <summary>The text of the H1 that the body starts with.</summary>
    public string? LeadingHeading { get; init; }

    /// <summary>Every id that a link's fragment may name.</summary>
    public IReadOnlyList<string> Anchors { get; init; } = [];

    /// <summary>Those of <see cref="Anchors"/> that are only the <c>name</c> of a field or frame, which a browser does not follow.</summary>
    public IReadOnlyList<string> OnlyNames { get; init; } = [];

    /// <summary>The headings whose id is not made from their text, by which a wikilink still names them.</summary>
    public IReadOnlyList<RenamedHeading> RenamedHeadings { get; init; } = [];

    public IReadOnlyList<Link> Links { get; init; } = [];

    public IReadOnlyList<ShortcodeCall> Shortcodes { get; init; } = [];

    public IReadOnlyList<RunFence> Runs { get; init; } = [];

    /// <summary>Whatever may name a file in the Markdown that it includes. It is filled only for a site that has assets.</summary>
    public EquatableArray<string> IncludedTargets { get; init; }

    /// <summary>Whatever may name a file in its comments.</summary>
    public EquatableArray<string> HiddenTargets { get; init; }

    /// <summary>The same for the comments of the Markdown that it includes.</summary>
    public EquatableArray<string> IncludedHiddenTargets { get; init; }

    public bool HasHiddenTargets => HiddenTargets.Count + IncludedHiddenTargets.Count > 0;

    /// <summary>Of the C# in its body. Zero if it has none.</summary>
    public ulong SampleHash { get; init; }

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

    public SourceKind SourceKind => Origin?.Source ?? SourceKind.Files;

    /// <summary>The file that it is written in, where its mistakes are reported.</summary>
    public SiteFile File => Origin?.File ?? Location;

    /// <summary>Where it starts in <see cref="File"/>.</summary>
    public Place Place => Origin?.Place ?? Place.Start;

    /// <summary>Where it stands among the content, which is where its relative paths start from.</summary>
    public SiteFile Location => SiteFile.Content(Source);

    /// <summary>What messages call it.</summary>
    public string Described => Origin is null ? $"'{File}'" : FormattableString.Invariant($"'{Source}' (line {Place.Line} of '{File}')");

    public bool IsMarkdown => Kind == BodyKind.Markdown;

    public bool IsXml => Kind == BodyKind.Xml;

    public bool HasAnchor(string id) => Anchors.Count > AnchorIndex.MaxSearched ? AnchorIndex.Of(this).Has(id) : Anchors.Contains(id);
}
