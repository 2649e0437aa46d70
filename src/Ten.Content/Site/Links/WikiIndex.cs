using Ten.Content.Routing;

namespace Ten.Content.Site;

/// <summary>Finds what a wikilink names: a file by its name alone, and a heading by its text.</summary>
internal sealed class WikiIndex(SiteModel site)
{
    private ILookup<string, string>? _byName;

    private IReadOnlyDictionary<string, Route> Sources => site.Links.Sources;

    public static (string Path, string Query, string? Fragment) Split(string target) =>
        target.IndexOf('#') is >= 0 and var hash ? (target.Substring(0, hash).Trim(), "", target.Substring(target.LastIndexOf('#') + 1).Trim().Replace("%", "%25")) : (target, "", null);

    public static string Anchor(PageEntry page, string heading)
    {
        var (document, anchor) = (page.Document, Names.Anchor(heading));
        return document.Anchors.Contains(heading) ? heading
            : document.Anchors.Contains(anchor) ? anchor
            : document.RenamedHeadings.FirstOrDefault(renamed => renamed.Anchor == anchor)?.Id ?? anchor;
    }

    /// <summary>The sources whose name, or whose path's end, a wikilink's target is, ignoring case.</summary>
    public List<string> Candidates(string target)
    {
        _byName ??= Sources.Keys
            .SelectMany(source => NamesOf(source).Select(name => (name, source)))
            .ToLookup(each => each.name, each => each.source, StringComparer.OrdinalIgnoreCase);
        var folder = "/" + SitePath.Folder(target);
        var found = _byName[SitePath.Name(target)].Where(source => folder == "/" || ("/" + SitePath.Folder(source)).EndsWith(folder, OrdinalIgnoreCase))
            .GroupBy(source => Sources[source].Url).Select(same => same.First()).OrderBy(source => source, StringComparer.Ordinal).ToList();
        // A folder's generated list is no rival to a note of its name.
        return found.FindAll(source => Sources[source].Source is not null) is { Count: > 0 } files ? files : found;
    }

    private IEnumerable<string> NamesOf(string source) => Sources[source] is FileRoute
        ? [SitePath.Name(source)]
        : new[] { SitePath.Name(source), SitePath.Stem(source), Sources[source].Page is { IsIndex: false } page ? page.Name : SitePath.Name(source) }.Distinct();
}
