using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Routes;
using Ten.Content.Site.Search;

namespace Ten.Rendering.Search;

/// <summary>The manifest of one language's index. No page reads it, so a server makes it only when somebody searches.</summary>
internal sealed record SearchIndexRoute(string Url, Language Language) : Route(Url)
{
    public override Language Language { get; } = Language;
    public override string Kind => "search";
    public override bool IsSlow => true;

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (!site.Config.Search.Enabled) return;
        foreach (var language in site.Config.Languages.All) routes.Add(new SearchIndexRoute(SearchRoutes.IndexUrlIn(language), language));
    }

    public override RouteContent Write(RenderContext context)
    {
        var site = context.Site;
        var pages = site.Pages.Where(page => page.Language == Language && SearchRoutes.Includes(page, site)).ToList();
        return new RouteContent(Bytes: new SearchIndex((RenderJob)context, pages).Write(Language));
    }
}
