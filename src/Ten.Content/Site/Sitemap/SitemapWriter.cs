using Ten.Content.Site.Routes;
using Ten.Content.Values;

namespace Ten.Content.Site.Sitemap;

internal static class SitemapWriter
{
    private const string Start = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n";
    private const string Namespace = "xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"";

    public static string Write(SitemapRoute route, SiteModel site)
    {
        var routes = site.Routes.All.Where(each => site.Visibility.Shows(each, Outlet.Sitemap)).ToList();
        if (route.Part is null && routes.Count > SitemapRoute.MaxUrls) return Index(site);

        var forTranslations = site.Editions.Count > 1 ? " xmlns:xhtml=\"http://www.w3.org/1999/xhtml\"" : "";
        var xml = new StringBuilder($"{Start}<urlset {Namespace}{forTranslations}>\n");
        var skipped = ((route.Part ?? 1) - 1) * SitemapRoute.MaxUrls;
        foreach (var page in routes.OrderBy(each => each.Url, StringComparer.Ordinal).Skip(skipped).Take(SitemapRoute.MaxUrls))
        {
            xml.Append("<url><loc>").Append(AddressOf(page, site)).Append("</loc>");
            if (page.Page is { } entry && (site.UpdatedOf(entry) ?? entry.Date) is { } changed)
                xml.Append($"<lastmod>{Dates.Format(changed)}</lastmod>");
            AppendTranslations(xml, page, site);
            xml.Append("</url>\n");
        }
        return xml.Append("</urlset>\n").ToString();
    }

    private static string Index(SiteModel site)
    {
        var parts = site.Routes.All.Where(each => each is SitemapRoute { Part: not null });
        var entries = parts.Select(part => $"<sitemap><loc>{AddressOf(part, site)}</loc></sitemap>\n");
        return $"{Start}<sitemapindex {Namespace}>\n{string.Concat(entries)}</sitemapindex>\n";
    }

    // Search engines want each page of a set to name all of them, itself too.
    private static void AppendTranslations(StringBuilder xml, Route page, SiteModel site)
    {
        var others = site.Translations.Of(page).Where(other => site.Visibility.Shows(other, Outlet.Sitemap)).ToList();
        if (others.Count == 0) return;
        foreach (var each in others.Prepend(page))
        {
            var tag = Markup.Escape(site.EditionOf(each.Language).Language.Tag);
            xml.Append($"<xhtml:link rel=\"alternate\" hreflang=\"{tag}\" href=\"{AddressOf(each, site)}\"/>");
        }
    }

    private static string AddressOf(Route route, SiteModel site) => Markup.Escape(site.Absolute(route.Url));
}
