using Ten.Content.Routing;

namespace Ten.Content.Site;

/// <summary>Where a link leads.</summary>
/// <param name="Route">Null if it is external, ignored or broken.</param>
/// <param name="Href">What to write: the target's URL, or else the link as typed.</param>
/// <param name="Anchor">The decoded fragment.</param>
internal readonly record struct ResolvedLink(LinkOutcome Outcome, Route? Route, string Href, string? Anchor = null);

internal enum LinkOutcome
{
    Found,

    /// <summary>Found, but only after adding the slash that a folder's URL ends in.</summary>
    LacksSlash,

    /// <summary>Something else serves it.</summary>
    External,

    /// <summary>It lies beneath a page whose <c>Slugs</c> have not been run.</summary>
    Deferred,

    Broken,
}

/// <summary>Finds the route that a link means. The compiler's checks and the renderer both ask here.</summary>
internal sealed class LinkResolver(SiteModel site)
{
    private static readonly string[] PageEndings = [".md", ".markdown", ".html"];

    private readonly Lazy<Dictionary<string, Route>> _bySource = new(() => SourceIndex(site));
    private readonly Lazy<List<string>> _slugFolders = new(() => site.Options.Slugs is not null ? [] :
        [.. site.Pages.Where(page => site.Table.Sources.Code.CodeFor(page.Source) is { HasSlugs: true }).Select(page => Urls.Beneath(page.Url))]);
    private ILookup<string, string>? _byName;

    /// <summary>Content files and folders by their path under <c>content/</c>, in NFC.</summary>
    public IReadOnlyDictionary<string, Route> Sources => _bySource.Value;

    /// <param name="from">The page that the link is on; null for one that stands for the content root.</param>
    public ResolvedLink Resolve(string target, PageEntry? from, bool isWiki = false)
    {
        if (Urls.IsExternal(target) && (!isWiki || target.Contains("://"))) return new(LinkOutcome.External, null, target);
        var (typed, query, fragment) = isWiki ? SplitWiki(target) : Urls.Split(target.Trim());
        var anchor = fragment is null ? null : Urls.Decode(fragment);
        if (typed.Length == 0)
        {
            var self = from is null ? null : site.Routes.Find(from.Url);
            if (isWiki && from is not null && anchor is not null) target = "#" + Urls.Encode(anchor = WikiAnchor(from, anchor));
            return new(self is null ? LinkOutcome.External : LinkOutcome.Found, self, target, anchor);
        }

        var path = isWiki ? Names.Nfc(typed) : Urls.Decode(typed);
        var (route, lacksSlash) = Find(path, from);
        if (route is null && isWiki && WikiCandidates(path) is [var only]) route = Sources[only];
        if (route is null)
        {
            var url = Urls.Resolve(from?.Url ?? "/", path.TrimStart('@'));
            if (site.Config.Links.Ignores(url)) return new(LinkOutcome.External, null, target);
            return _slugFolders.Value.Exists(folder => url.StartsWith(folder, Ordinal)) ? new(LinkOutcome.Deferred, null, target) : new(LinkOutcome.Broken, null, target);
        }

        if (route is RedirectRoute { IsAlias: true } alias) (route, lacksSlash) = (site.Routes.Find(alias.Owner.Url) ?? route, false);
        if (isWiki && anchor is not null && route.Page is { } page) fragment = Urls.Encode(anchor = WikiAnchor(page, anchor));
        var href = site.Href(route.Url) + query + (fragment is null ? "" : "#" + fragment);
        return new(lacksSlash ? LinkOutcome.LacksSlash : LinkOutcome.Found, route, href, anchor);
    }

    /// <summary>The sources whose name, or whose path's end, a wikilink's target is, ignoring case.</summary>
    public List<string> WikiCandidates(string target)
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

    /// <summary>The source file or folder at a path under <c>content/</c>, with or without its extension.</summary>
    public Route? FindSource(string folder, string relative)
    {
        if (SitePath.Resolve(folder, relative) is not { } path) return null;
        if (!relative.EndsWith('/') && !Sources.ContainsKey(path) || Sources.GetValueOrDefault(path) is SectionRoute { Page: null } && !relative.EndsWith('/'))
        {
            var stem = path.EndsWith(".html", Ordinal) ? SitePath.WithoutExtension(path) : path;
            foreach (var ending in PageEndings)
                if (Sources.TryGetValue(stem + ending, out var page)) return page;
        }
        return Sources.GetValueOrDefault(path);
    }

    private IEnumerable<string> NamesOf(string source) => Sources[source] is FileRoute
        ? [SitePath.Name(source)]
        : new[] { SitePath.Name(source), SitePath.Stem(source), Sources[source].Page is { IsIndex: false } page ? page.Name : SitePath.Name(source) }.Distinct();

    private (Route? Route, bool LacksSlash) Find(string path, PageEntry? from)
    {
        if (path.StartsWith("@/", Ordinal)) return (FindSource("", path.Substring(1)), false);
        if (path[0] == '/')
        {
            if (site.Routes.Find(path) is { } exact) return (exact, false);
            var found = FindFromRoot(path);
            // An author who typed the base path does not get it twice.
            var basePath = found.Route is not null ? null : new[] { site.BaseUrl.Path, site.Config.BaseUrl?.Path ?? "" }.Select(Urls.Decode)
                .FirstOrDefault(each => each.Length > 0 && path.StartsWith(each + "/", Ordinal));
            return basePath is null ? found : FindFromRoot(path.Substring(basePath.Length));
        }
        if (from is not null)
        {
            if (FindSource(SitePath.Folder(Names.Nfc(from.Source)), path) is { } source) return (source, false);
            if (FindUrl(Urls.Resolve(from.Url, path)) is (not null, _) byUrl) return byUrl;
        }
        return SitePath.Resolve("", path) is null ? (null, false) : FindSource("", path) is { } fromRoot ? (fromRoot, false) : FindUrl(Urls.Resolve("/", path));
    }

    private (Route? Route, bool LacksSlash) FindFromRoot(string path) =>
        FindUrl(Urls.Resolve("/", path)) is (not null, _) found ? found : (FindSource("", path), false);

    private (Route? Route, bool LacksSlash) FindUrl(string url) =>
        site.Routes.Find(url) is { } route ? (route, false) : url.EndsWith('/') ? (null, false) : (site.Routes.Find(url + "/"), true);

    private static (string Path, string Query, string? Fragment) SplitWiki(string target) =>
        target.IndexOf('#') is >= 0 and var hash ? (target.Substring(0, hash).Trim(), "", target.Substring(target.LastIndexOf('#') + 1).Trim().Replace("%", "%25")) : (target, "", null);

    private static string WikiAnchor(PageEntry page, string heading)
    {
        var (document, anchor) = (page.Document, Names.Anchor(heading));
        return document.Anchors.Contains(heading) ? heading
            : document.Anchors.Contains(anchor) ? anchor
            : document.RenamedHeadings.FirstOrDefault(renamed => renamed.Anchor == anchor)?.Id ?? anchor;
    }

    private static Dictionary<string, Route> SourceIndex(SiteModel site)
    {
        var index = new Dictionary<string, Route>(site.Pages.Count + site.Assets.Count);
        foreach (var asset in site.Assets)
            if (site.Routes.FindIgnoringCase(asset.Url) is { } route) index[Names.Nfc(asset.Source)] = route;
        foreach (var page in site.Pages)
        {
            if (site.Routes.FindIgnoringCase(page.Url) is not { } route) continue;
            var source = Names.Nfc(page.Source);
            index[source] = route;
            if (page.IsIndex) index.TryAdd(SitePath.Folder(source), route);
        }
        foreach (var section in site.Sections)
            if (section.Index is null && site.Routes.Find(section.Url) is { } route) index.TryAdd(section.Folder, route);
        return index;
    }
}
