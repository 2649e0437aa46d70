using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Settings;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Routing;

/// <summary>What a source that makes pages last read, so that it reads again only when that has changed.</summary>
/// <param name="InputHash">Zero if the documents are not all that it made of those inputs.</param>
/// <param name="Problems">Those that belong to none of its pages.</param>
internal sealed record SourceState(SourceKind Kind, ulong InputHash, EquatableArray<Problem> Problems);

/// <summary>Everything that a site is made from, already read. The lists are in ordinal order of path.</summary>
/// <param name="Outside">Files that were left out because a symlink takes them outside the site.</param>
internal sealed record SiteSources(
    SiteFolders Folders,
    SiteConfig Config,
    IReadOnlyList<Document> Documents,
    IReadOnlyList<string> Assets,
    IReadOnlyList<string> Statics,
    IReadOnlyList<TemplateFile> Templates,
    SiteCode Code,
    IReadOnlyList<SiteFile> Outside)
{
    /// <summary>The paths under <c>data/</c>. Their text stays on disk, and is read only if something names it.</summary>
    public IReadOnlyList<string> Data { get; init; } = [];

    /// <summary>What the themes have under <c>static/</c>, in the order of their layers.</summary>
    public IReadOnlyList<SiteFile> ThemeStatics { get; init; } = [];

    /// <summary>The site's static files, and then the themes'.</summary>
    public IEnumerable<SiteFile> StaticFiles => Statics.Select(path => new SiteFile(Area.Static, path)).Concat(ThemeStatics);

    /// <summary>One for each source in use, other than the files.</summary>
    public EquatableArray<SourceState> States { get; init; }

    /// <summary>The time by which scheduled pages are held back. Null in the compiler, which has no clock.</summary>
    public DateTimeOffset? Now { get; init; }
}
