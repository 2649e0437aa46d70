using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Links;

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
    private readonly Lazy<SourceIndex> _sources = new(() => new SourceIndex(site));
    private readonly Lazy<List<string>> _slugFolders = new(() => FoldersOfUnknownSlugs(site));

    /// <summary>Content files and folders by their path under <c>content/</c>, in NFC.</summary>
    public IReadOnlyDictionary<string, Route> Sources => _sources.Value.All;

    public WikiIndex Wiki { get; } = new(site);

    /// <param name="from">The page that the link is on; null for one that stands for the content root.</param>
    /// <param name="reader">The language to stay in, where there is no page to tell it.</param>
    public ResolvedLink Resolve(string target, PageEntry? from, bool isWiki = false, Language? reader = null)
    {
        if (Urls.IsExternal(target) && (!isWiki || target.Contains("://"))) return new(LinkOutcome.External, null, target);
        var (typed, query, fragment) = isWiki ? WikiIndex.Split(target) : Urls.Split(target.Trim());
        var anchor = fragment is null ? null : Urls.AnchorOf(fragment);
        if (typed.Length == 0) return ToSamePage(target, anchor, from, isWiki);

        reader = from?.Language ?? reader;
        var path = isWiki ? Names.Nfc(typed) : Urls.Decode(typed);
        var (route, lacksSlash) = Find(path, from, reader);
        route ??= AsFolder(path, from, reader);
        if (route is null && isWiki) route = ByName(path, reader);
        if (route is null) return new ResolvedLink(OutcomeOfUnknown(path, anchor, from), Route: null, target);

        if (route is RedirectRoute { IsAlias: true } alias) (route, lacksSlash) = (site.Routes.Find(alias.Owner.Url) ?? route, false);
        if (isWiki && anchor is not null && route.Page is { } page)
        {
            anchor = WikiIndex.Anchor(page, anchor);
            fragment = Urls.Encode(anchor);
        }
        var href = site.Href(route.Url) + query + (fragment is null ? "" : "#" + fragment);
        return new ResolvedLink(lacksSlash ? LinkOutcome.LacksSlash : LinkOutcome.Found, route, href, anchor);
    }

    private static List<string> FoldersOfUnknownSlugs(SiteModel site) => site.Options.Slugs is not null ? [] :
        [.. site.Pages.Where(page => site.Table.Sources.Code.CodeFor(page.Source) is { HasSlugs: true }).Select(page => Urls.Beneath(page.Url))];

    private ResolvedLink ToSamePage(string target, string? anchor, PageEntry? from, bool isWiki)
    {
        if (isWiki && from is not null && anchor is not null)
        {
            anchor = WikiIndex.Anchor(from, anchor);
            target = "#" + Urls.Encode(anchor);
        }
        var self = from is null ? null : site.Routes.Find(from.Url);
        return new ResolvedLink(self is null ? LinkOutcome.External : LinkOutcome.Found, self, target, anchor);
    }

    private LinkOutcome OutcomeOfUnknown(string path, string? anchor, PageEntry? from)
    {
        var url = Urls.Resolve(from?.Url ?? "/", path.TrimStart('@'));
        if (site.Config.Links.Ignores(url, anchor)) return LinkOutcome.External;
        return _slugFolders.Value.Exists(folder => url.StartsWith(folder, Ordinal)) ? LinkOutcome.Deferred : LinkOutcome.Broken;
    }

    /// <summary>With pretty URLs, <c>../b/</c> may also be the way from the page's file to <c>b.md</c>.</summary>
    private Route? AsFolder(string path, PageEntry? from, Language? reader)
    {
        if (from is null || path is not [not ('/' or '@'), .., '/']) return null;
        var route = _sources.Value.Find(SitePath.Folder(Names.Nfc(from.Source)), path.TrimEnd('/'), reader);
        return route is { Url: [.., '/'] } ? route : null;
    }

    /// <summary>A note's translations are no rivals of it.</summary>
    private Route? ByName(string name, Language? reader)
    {
        var routes = Wiki.Candidates(name).Select(source => _sources.Value.Localized(Sources[source], reader));
        return routes.GroupBy(route => route.Url).ToList() is [var only] ? only.First() : null;
    }

    private (Route? Route, bool LacksSlash) Find(string path, PageEntry? from, Language? reader)
    {
        if (path.StartsWith("@/", Ordinal)) return (_sources.Value.Find("", path.Substring(1), reader), false);
        if (path[0] == '/') return FindAbsolute(path, reader);

        if (from is not null)
        {
            if (_sources.Value.Find(SitePath.Folder(Names.Nfc(from.Source)), path, reader) is { } source) return (source, false);
            if (FindUrl(Urls.Resolve(from.Url, path)) is (not null, _) byUrl) return byUrl;
        }
        if (SitePath.Resolve("", path) is null) return (null, false);
        return _sources.Value.Find("", path, reader) is { } fromRoot ? (fromRoot, false) : FindUrl(Urls.Resolve("/", path));
    }

    private (Route? Route, bool LacksSlash) FindAbsolute(string path, Language? reader)
    {
        if (site.Routes.Find(path) is { } exact) return (exact, false);
        var found = FindFromRoot(path, reader);
        if (found.Route is not null) return found;

        // An author who typed the base path does not get it twice.
        var basePath = new[] { site.BaseUrl.Path, site.Config.BaseUrl?.Path ?? "" }.Select(Urls.Decode)
            .FirstOrDefault(each => each.Length > 0 && path.StartsWith(each + "/", Ordinal));
        return basePath is null ? found : FindFromRoot(path.Substring(basePath.Length), reader);
    }

    private (Route? Route, bool LacksSlash) FindFromRoot(string path, Language? reader) =>
        FindUrl(Urls.Resolve("/", path)) is (not null, _) found ? found : (_sources.Value.Find("", path, reader), false);

    private (Route? Route, bool LacksSlash) FindUrl(string url) =>
        site.Routes.Find(url) is { } route ? (route, false) : url.EndsWith('/') ? (null, false) : (site.Routes.Find(url + "/"), true);
}
