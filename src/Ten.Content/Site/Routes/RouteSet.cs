using Ten.Content.Site.Api;
using Ten.Content.Site.Feeds;
using Ten.Content.Site.Languages;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Llms;
using Ten.Content.Site.Outputs;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Search;
using Ten.Content.Site.Sitemap;
using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Site.Routes;

/// <summary>Every route of a site, with one source for each output file.</summary>
internal sealed class RouteSet
{
    /// <summary>Where two kinds want one URL, the earlier has it.</summary>
    private static readonly RouteKind[] Kinds =
    [
        FileRoute.AddStatics,
        ContentRoutes.AddAll,
        CodeOutputRoute.AddAll,
        SectionRoute.AddAll,
        TaxonomyRoute.AddAll,
        FileRoute.AddThemeStatics,
        NotFoundRoute.AddAll,
        RootRedirectRoute.AddAll,
        SearchRoutes.AddAll,
        FileRoute.AddThemeAssets,
        FeedRoute.AddAll,
        SitemapRoute.AddAll,
        LlmsRoute.AddAll,
        XrefMapRoute.AddAll,
    ];

    private readonly SiteModel _site;

    // Ignores case, since the output may be copied to a disk that does.
    private readonly Dictionary<string, Route> _byUrl;
    private readonly List<Route> _all;
    private readonly List<Problem> _problems = [];

    public RouteSet(SiteModel site)
    {
        _site = site;
        _all = new(site.Pages.Count + site.Assets.Count + 64);
        _byUrl = new(_all.Capacity, StringComparer.OrdinalIgnoreCase);
        foreach (var addRoutes in Kinds.Concat(site.Options.MoreKinds)) addRoutes(site, this);
    }

    public IReadOnlyList<Route> All => _all;

    /// <summary>Collisions and unusable aliases.</summary>
    public IEnumerable<Problem> Problems => _problems.Concat(FileAndFolderClashes());

    public Route? Find(string url) => FindIgnoringCase(url = Urls.Canonical(url)) is { } route && route.Url == url ? route : null;

    public Route? FindIgnoringCase(string url) => _byUrl.TryGetValue(url, out var route) ? route : null;

    public void Report(Problem problem, bool inDraft) => _problems.Add(_site.Config.Rate(problem, inDraft));

    /// <returns>False if another route has the URL.</returns>
    public bool Add(Route route)
    {
        if (!_byUrl.TryGetValue(route.Url, out var first))
        {
            _all.Add(_byUrl[route.Url] = route);
            return true;
        }
        // A generated route yields only to a file at its very URL: links to it would miss one in another case.
        if (!route.IsGenerated || first.Url != route.Url)
        {
            var clash = first.Url == route.Url
                ? $"are both published as '{route.Url}'"
                : $"are published as '{first.Url}' and '{route.Url}', which differ only in letter case";
            _problems.Add(Clash(first, route, clash));
        }
        return false;
    }

    private IEnumerable<Problem> FileAndFolderClashes()
    {
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var route in _all)
        {
            for (var folder = SitePath.Folder(route.Url); folder.Length > 0 && seen.Add(folder); folder = SitePath.Folder(folder))
            {
                if (FindIgnoringCase(Urls.Canonical(folder)) is { } file)
                    yield return Clash(file, route, $"need '{folder}' to be both a file and a folder");
            }
        }
    }

    private Problem Clash(Route first, Route second, string clash)
    {
        static string Describe(Route route) =>
            route is RedirectRoute { IsAlias: true } ? $"an alias of {route.Described}"
            : route.Source is null ? $"the generated {route.Kind}"
            : route.Described;
        var blamed = second.Source is null ? first : second;
        var place = (blamed as RedirectRoute)?.Place ?? (blamed as CodeOutputRoute)?.Output.Place
            ?? ((blamed.Page?.Fields.Find("path") ?? blamed.Page?.Fields.Find("slug")) is { IsDefault: false } entry ? entry.Value.Place : (Place?)null)
            ?? blamed.SourceDocument?.Place ?? Place.Start;
        var message = $"{Describe(first)} and {Describe(second)} {clash}. Rename one, or change its slug, path or alias.";
        var file = blamed.Source ?? PageIn(blamed) ?? PageIn(second) ?? SiteFile.Config;
        var problem = new Problem(Rules.Collision, file, place, char.ToUpperInvariant(message[0]) + message.Substring(1));
        return _site.Config.Rate(problem, first.IsDraft || second.IsDraft);
    }

    private static SiteFile? PageIn(Route route) => (route as SectionRoute)?.Section.Members.FirstOrDefault()?.Document.File;
}
