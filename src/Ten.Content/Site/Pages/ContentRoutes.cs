using Ten.Content.Routing;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Outputs;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Content.Values;

namespace Ten.Content.Site.Pages;

/// <summary>The routes that the files under <c>content/</c> ask for.</summary>
internal static class ContentRoutes
{
    // Published files go first, so that a draft never takes their place.
    public static void AddAll(SiteModel site, RouteSet routes)
    {
        Add(site, routes, drafts: false);
        Add(site, routes, drafts: true);
    }

    private static void Add(SiteModel site, RouteSet routes, bool drafts)
    {
        var pages = site.Pages.Where(page => page.IsDraft == drafts && page.Role != PageRole.Addition).ToList();
        foreach (var page in pages.Where(page => page.Original is null)) routes.Add(RouteOf(page, site));
        foreach (var asset in site.Assets.Where(asset => asset.IsDraft == drafts))
            routes.Add(OutputRoute.Of(asset, site) ?? (Route)new FileRoute(asset.Url, SiteFile.Content(asset.Source), InDraft: drafts));

        foreach (var page in pages)
        {
            if (page.Original is null) RedirectRoute.AddAliases(page, site, routes);
            else if (routes.FindIgnoringCase(page.Url) is null) routes.Add(RouteOf(page, site));
            if (site.Options.Slugs?.GetValueOrDefault(page.Source) is { } slugs) AddSlugs(page, slugs, site, routes);
        }
    }

    private static Route RouteOf(PageEntry page, SiteModel site)
    {
        if (page.Fields.Find("redirect_to") is { Value: Scalar target }) return new RedirectRoute(page.Url, page, IsAlias: false, target.Place);
        if (page.Role == PageRole.Term) return TaxonomyRoute.Of(page, site);
        return page.Role == PageRole.Section ? new SectionRoute(page.Url, site.SectionOf(page), Number: 1) : new PageRoute(page.Url, page);
    }

    private static void AddSlugs(PageEntry page, IReadOnlyList<string> slugs, SiteModel site, RouteSet routes)
    {
        foreach (var slug in slugs.Distinct())
        {
            var (url, fault) = AuthoredUrl.Read(AuthoredUrl.Literal(slug));
            if (url == "/") fault ??= "it is empty";
            if (fault is not null)
            {
                var message = $"Slugs gave '{slug}', which is not a path beneath this page: {fault}.";
                routes.Report(new Problem(Rules.LeavesSite, page.Document.File, page.Document.Place, message), page.IsDraft);
                continue;
            }

            var name = url.EndsWith('/') && !site.Config.PrettyUrls ? url.Trim('/') + ".html" : url.Substring(1);
            routes.Add(new PageRoute(Urls.Canonical(Urls.Beneath(page.Url) + name), page, slug));
        }
    }
}
