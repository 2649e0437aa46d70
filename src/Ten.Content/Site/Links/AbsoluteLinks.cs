using Ten.Content.Routing;

namespace Ten.Content.Site.Links;

/// <summary>Makes a page's links whole, for text that is read away from the site.</summary>
internal static class AbsoluteLinks
{
    public static string Of(string href, PageEntry page, SiteModel site) => href switch
    {
        _ when Urls.IsExternal(href) => href,
        ['/', ..] => site.BaseUrl.Origin + href,
        "" or ['#' or '?', ..] => site.Absolute(page.Url) + href,
        _ => site.Absolute(SitePath.Folder(page.Url) + "/") + href,
    };

    public static string In(string html, PageEntry page, SiteModel site) => HtmlScanner.Rewrite(html, link =>
    {
        // Such a resource is a part of the markup itself, as in an SVG's use element.
        var isOwnPart = link is { Role: not HtmlAttributeRole.Link, Value: "" or ['#' or '?', ..] };
        return isOwnPart || Urls.IsExternal(link.Value) ? null : Of(link.Value, page, site);
    });
}
