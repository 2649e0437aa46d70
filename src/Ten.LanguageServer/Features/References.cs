using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;

namespace Ten.LanguageServer.Features;

/// <summary>Finds the links to what is under the cursor: a link's target, a heading, or else the page.</summary>
internal static class References
{
    public static IEnumerable<LinkUse> At(Cursor cursor)
    {
        var site = cursor.Site;
        if (cursor.Link is { } link) return site.Resolve(link) is { Route: { } route } resolved ? To(site, route.Url, resolved.Anchor) : [];
        if (cursor.Page is not { } page) return [];
        var heading = page.Document.IsMarkdown ? ParsedBody.HeadingsIn(cursor.Text, site).FirstOrDefault(each => each.Place.Line == cursor.Position.Line + 1).Id : null;
        return To(site, page.Url, heading);
    }

    private static IEnumerable<LinkUse> To(Analysis site, string url, string? anchor) =>
        site.Links.Where(use => use.File.Area != Area.Theme && site.Resolve(use) is var resolved && resolved.Route?.Url == url && (string.IsNullOrEmpty(anchor) || resolved.Anchor == anchor));
}
