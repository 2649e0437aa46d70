using Ten.Content.Values;

namespace Ten.Content.Site;

internal static class SitemapWriter
{
    public static string Write(SitemapRoute route, SiteModel site)
    {
        var routes = site.Routes.All.Where(each => each.IsInSitemap).ToList();
        var isIndex = route.Part is null && routes.Count > SitemapRoute.MaxUrls;
        var root = isIndex ? "sitemapindex" : "urlset";
        var xml = new StringBuilder($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<{root} xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n");
        if (isIndex)
        {
            foreach (var part in site.Routes.All.Where(each => each is SitemapRoute { Part: not null }))
                xml.Append("<sitemap><loc>").Append(Markup.Escape(site.Absolute(part.Url))).Append("</loc></sitemap>\n");
        }
        else
        {
            foreach (var page in routes.OrderBy(each => each.Url, StringComparer.Ordinal).Skip(((route.Part ?? 1) - 1) * SitemapRoute.MaxUrls).Take(SitemapRoute.MaxUrls))
            {
                xml.Append("<url><loc>").Append(Markup.Escape(site.Absolute(page.Url))).Append("</loc>");
                if ((page.Page?.Fields.Date("updated") ?? page.Page?.Date) is { } changed) xml.Append("<lastmod>").Append(Dates.Format(changed)).Append("</lastmod>");
                xml.Append("</url>\n");
            }
        }
        return xml.Append("</").Append(root).Append(">\n").ToString();
    }
}
