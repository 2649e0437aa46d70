using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Content.Values;

namespace Ten.Content.Site.Links;

/// <summary>Finds what a wikilink names: a file by its name alone, and a heading by its text.</summary>
internal sealed class WikiIndex(SiteModel site)
{
    private ILookup<string, string>? _byName;
    private ILookup<string, string>? _byAlias;

    private IReadOnlyDictionary<string, Route> Sources => site.Links.Sources;

    /// <param name="above">The headings that it has to stand beneath, as in <c>[[Teas#Black#Heat]]</c>.</param>
    public static string Anchor(PageEntry page, string heading, EquatableArray<string> above = default)
    {
        if (heading.StartsWith('^')) return heading;

        var (document, anchor) = (page.Document, Names.Anchor(heading));
        var renamed = document.RenamedHeadings.Count == 0 ? [] : AnchorIndex.Of(document).Renamed[anchor];
        bool IsBeneath(RenamedHeading each) => above.All(text => each.Above.Contains(Names.Anchor(text)));
        if (above.Count > 0 && renamed.FirstOrDefault(IsBeneath) is { } child) return child.Id;

        return document.HasAnchor(heading) ? heading : document.HasAnchor(anchor) ? anchor : renamed.FirstOrDefault()?.Id ?? anchor;
    }

    /// <summary>In Obsidian an alias is another name for a note. One that is written as a path is still an old URL.</summary>
    public static bool IsName(string alias, SiteConfig config) =>
        config.Reading.Markdown.Obsidian && alias.Trim() is not (['/', ..] or ['.', '/', ..] or ['.', '.', '/', ..]);

    /// <summary>Each other name of a note, with the note's source.</summary>
    public IEnumerable<(string Name, string Source)> Aliases() =>
        from page in site.Config.Reading.Markdown.Obsidian ? site.Pages : []
        from alias in (page.Fields.Find("aliases")?.Value.AsList() ?? []).OfType<Scalar>()
        where !alias.IsEmpty && IsName(alias.Text, site.Config) && Sources.ContainsKey(Names.Nfc(page.Source))
        select (Names.Nfc(alias.Text.Trim()), Names.Nfc(page.Source));

    /// <summary>The sources whose name, or whose path's end, a wikilink's target is, ignoring case. Failing those, the notes with that alias.</summary>
    public List<string> Candidates(string target)
    {
        _byName ??= Sources.Keys
            .SelectMany(source => NamesOf(source).Select(name => (name, source)))
            .ToLookup(each => each.name, each => each.source, StringComparer.OrdinalIgnoreCase);
        var folder = "/" + SitePath.Folder(target);
        var found = _byName[SitePath.Name(target)].Where(source => folder == "/" || ("/" + SitePath.Folder(source)).EndsWith(folder, OrdinalIgnoreCase))
            .GroupBy(source => Sources[source].Url).Select(same => same.First()).OrderBy(source => source, StringComparer.Ordinal).ToList();
        // A folder's generated list is no rival to a note of its name.
        if (found.FindAll(source => Sources[source].Source is not null) is { Count: > 0 } files) return files;

        _byAlias ??= Aliases().ToLookup(alias => alias.Name, alias => alias.Source, StringComparer.OrdinalIgnoreCase);
        return _byAlias.Contains(target) ? [.. _byAlias[target].Distinct()] : found;
    }

    private IEnumerable<string> NamesOf(string source) => Sources[source] is FileRoute
        ? [SitePath.Name(source)]
        : new[] { SitePath.Name(source), SitePath.Stem(source), Sources[source].Page is { IsIndex: false } page ? page.Name : SitePath.Name(source) }.Distinct();
}
