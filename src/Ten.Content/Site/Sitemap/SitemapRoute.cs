using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Sitemap;

/// <param name="Part">Null for <c>/sitemap.xml</c>, which is an index when there are parts.</param>
internal sealed record SitemapRoute(string Url, int? Part) : Route(Url)
{
    public const int MaxUrls = 50_000;

    public override string Kind => "sitemap";

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (site.BaseUrl.Origin.Length == 0 || !routes.Add(new SitemapRoute("/sitemap.xml", Part: null))) return;
        var count = routes.All.Count(route => site.Visibility.Shows(route, Outlet.Sitemap));
        if (count <= MaxUrls) return;
        for (var part = 1; (part - 1) * MaxUrls < count; part++) routes.Add(new SitemapRoute($"/sitemap-{part}.xml", part));
    }

    public override RouteContent Write(RenderContext context) => RouteContent.Of(SitemapWriter.Write(this, context.Site));
}
