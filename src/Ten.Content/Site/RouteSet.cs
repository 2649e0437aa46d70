using Ten.Content.Routing;
using Ten.Content.Values;

namespace Ten.Content.Site;

/// <summary>Every route of a site, with one source for each output file.</summary>
internal sealed class RouteSet
{
    /// <summary>Where the theme's stylesheets are published.</summary>
    private const string ThemeFolder = "/ten/";

    private readonly SiteModel _site;

    // Ignores case, since the output may be copied to a disk that does.
    private readonly Dictionary<string, Route> _byUrl;
    private readonly List<Route> _all;
    private readonly List<Problem> _problems = [];
    private IReadOnlyList<Route>? _sitemap;

    public RouteSet(SiteModel site)
    {
        _site = site;
        _all = new(site.Pages.Count + site.Assets.Count + 64);
        _byUrl = new(_all.Capacity, StringComparer.OrdinalIgnoreCase);
        foreach (var path in site.Table.Sources.Statics) Add(new FileRoute(Urls.Canonical("/" + Names.Nfc(path)), new(Area.Static, path)));
        AddContent(drafts: false);
        AddContent(drafts: true);
        AddLists();
        AddThemeFiles();
        if (site.BaseUrl.Origin.Length > 0) AddFeedsAndSitemap();
    }

    public IReadOnlyList<Route> All => _all;

    /// <summary>The routes that a sitemap names.</summary>
    public IReadOnlyList<Route> Sitemap => _sitemap ??= [.. _all.Where(route => route switch
    {
        SectionRoute { Number: 1 } or PageRoute => route.Page?.IsListed != false,
        _ => route is TaxonomyRoute or TermRoute { Number: 1 },
    })];

    /// <summary>Collisions and unusable aliases.</summary>
    public IEnumerable<Problem> Problems => _problems.Concat(FileAndFolderClashes());

    public static string ThemeUrl(SiteFile asset) => ThemeFolder + Names.Nfc(asset.Path.Substring(asset.Path.IndexOf('/') + 1));

    public Route? Find(string url) => FindIgnoringCase(url = Urls.Canonical(url)) is { } route && route.Url == url ? route : null;

    public Route? FindIgnoringCase(string url) => _byUrl.TryGetValue(url, out var route) ? route : null;

    // Published files go first, so that a draft never takes their place.
    private void AddContent(bool drafts)
    {
        var pages = _site.Pages.Where(page => page.IsDraft == drafts).ToList();
        foreach (var page in pages)
        {
            Add(page.Fields.Find("redirect_to") is { Value: Scalar target } ? new RedirectRoute(page.Url, page, IsAlias: false, target.Place)
                : page.Role == PageRole.Section ? new SectionRoute(page.Url, _site.SectionOf(page), 1)
                : new PageRoute(page.Url, page));
        }
        foreach (var asset in _site.Assets.Where(asset => asset.IsDraft == drafts))
            Add(new FileRoute(asset.Url, SiteFile.Content(asset.Source), drafts));
        foreach (var page in pages)
        {
            if (page.Fields.Find("aliases") is { } aliases) AddAliases(page, aliases);
            if (_site.Options.Slugs?.GetValueOrDefault(page.Source) is { } slugs) AddSlugs(page, slugs);
        }
    }

    private void AddAliases(PageEntry page, Entry aliases)
    {
        foreach (var alias in aliases.Value.AsList().OfType<Scalar>().Where(alias => !alias.IsNull && alias.Text.Trim().Length > 0))
        {
            var (url, fault) = AuthoredUrl.Read(alias.Text);
            if (fault is not null) Report(new(Rules.LeavesSite, page.Document.File, alias.Place, AuthoredUrl.Refusal(aliases.Key, alias.Text, fault)), page.IsDraft);
            else if (url != page.Url && (Find(url) as RedirectRoute)?.Owner != page) Add(new RedirectRoute(url, page, IsAlias: true, alias.Place));
        }
    }

    private void AddSlugs(PageEntry page, IReadOnlyList<string> slugs)
    {
        foreach (var slug in slugs.Distinct())
        {
            var (url, fault) = AuthoredUrl.Read(slug.Replace("%", "%25").Replace("#", "%23").Replace("?", "%3F"));
            if ((fault ?? (url == "/" ? "it is empty" : null)) is { } reason)
                Report(new(Rules.LeavesSite, page.Document.File, Place.Start, $"Slugs gave '{slug}', which is not a path beneath this page: {reason}."), page.IsDraft);
            else Add(new PageRoute(Urls.Canonical(Urls.Beneath(page.Url) + (url.EndsWith('/') && !_site.Config.PrettyUrls ? url.Trim('/') + ".html" : url.Substring(1))), page, slug));
        }
    }

    private void AddLists()
    {
        foreach (var section in _site.Sections.Where(section => section.HasPage))
        {
            if (section.Index is null) Add(new SectionRoute(section.Url, section, 1));
            if ((Find(section.Url) as SectionRoute)?.Section != section) continue;
            for (var number = 2; number <= section.PagerCount; number++) Add(new SectionRoute(section.PagerUrl(number), section, number));
        }
        foreach (var taxonomy in _site.Taxonomies.Where(taxonomy => taxonomy.Terms.Count > 0))
        {
            Add(new TaxonomyRoute(taxonomy.Url, taxonomy));
            foreach (var term in taxonomy.Terms)
                for (var number = 1; number <= term.PagerCount; number++) Add(new TermRoute(term.PagerUrl(number), term, number));
        }
        Add(new NotFoundRoute());
    }

    private void AddThemeFiles()
    {
        foreach (var file in _site.Templates.Assets) Add(new FileRoute(ThemeUrl(file), file));
        if (_site.Config.MathMlOnly || _site.Options.MathFiles is null || !_site.Pages.Any(page => page.Document.HasMath)) return;
        foreach (var name in _site.Options.MathFiles()) Add(new MathFileRoute(MathFileRoute.Folder + name, name));
    }

    private void AddFeedsAndSitemap()
    {
        foreach (var feed in _site.Sections.Where(section => _site.Config.Feeds && section.HasFeeds).SelectMany(FeedRoute.Of)) Add(feed);
        if (!Add(new SitemapRoute("/sitemap.xml", null)) || _all.Count <= SitemapRoute.MaxUrls || Sitemap.Count <= SitemapRoute.MaxUrls) return;
        for (var part = 1; (part - 1) * SitemapRoute.MaxUrls < Sitemap.Count; part++) Add(new SitemapRoute(SitemapRoute.PartUrl(part), part));
    }

    private bool Add(Route route)
    {
        if (!_byUrl.TryGetValue(route.Url, out var first))
        {
            _all.Add(_byUrl[route.Url] = route);
            return true;
        }
        // A generated route yields only to a file at its very URL: links to it would miss one in another case.
        if (!route.IsGenerated || first.Url != route.Url)
        {
            var clash = first.Url == route.Url ? $"are both published as '{route.Url}'" : $"are published as '{first.Url}' and '{route.Url}', which differ only in letter case";
            ReportClash(first, route, clash);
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

    private void ReportClash(Route first, Route second, string clash) => _problems.Add(Clash(first, second, clash));

    private Problem Clash(Route first, Route second, string clash)
    {
        static string Describe(Route route) =>
            route is RedirectRoute { IsAlias: true } ? $"an alias of '{route.Source}'" : route.Source is { } file ? $"'{file}'" : $"the generated {route.Kind}";
        var blamed = second.Source is null ? first : second;
        var place = (blamed as RedirectRoute)?.Place
            ?? ((blamed.Page?.Fields.Find("path") ?? blamed.Page?.Fields.Find("slug")) is { IsDefault: false } entry ? entry.Value.Place : Place.Start);
        var message = $"{Describe(first)} and {Describe(second)} {clash}. Rename one, or change its slug, path or alias.";
        return _site.Config.Rate(new(Rules.Collision, blamed.Source ?? PageIn(blamed) ?? PageIn(second) ?? SiteFile.Config, place, char.ToUpperInvariant(message[0]) + message.Substring(1)), first.IsDraft || second.IsDraft);
    }

    private static SiteFile? PageIn(Route route) => (route as SectionRoute)?.Section.Members.FirstOrDefault()?.Document.File;

    private void Report(Problem problem, bool inDraft) => _problems.Add(_site.Config.Rate(problem, inDraft));
}
