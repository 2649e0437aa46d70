using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Routes;
using Ten.Content.Site.Search;

namespace Ten.Rendering.Search;

/// <summary>The manifest of one language's index. No page reads it, so a server makes it only when somebody searches.</summary>
internal sealed record SearchIndexRoute(string Url, Language Language, SiteVersion? Version) : Route(Url)
{
    public override Language Language { get; } = Language;
    public override string Kind => "search";
    public override bool IsSlow => true;

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var (language, version) in SearchRoutes.Scopes(site))
            routes.Add(new SearchIndexRoute(SearchRoutes.IndexUrlIn(language, version), language, version));
    }

    public override RouteContent Write(RenderContext context)
    {
        var site = context.Site;
        var pages = site.Pages.Where(page => page.Language == Language && SearchRoutes.Covers(Version, page, site))
            .Where(page => SearchRoutes.Includes(page, site)).ToList();
        return new RouteContent(Bytes: new SearchIndex((RenderJob)context, pages).Write(Language));
    }
}
