using Ten.Content.Settings;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Menus;

/// <summary>An item of <c>site.toml</c> with its link followed, for the readers of one language.</summary>
/// <param name="Route">Null for another site's address, and for a part of a page.</param>
internal sealed record MenuEntry(string Title, string? Href, Route? Route, IReadOnlyList<MenuEntry> Children)
{
    public string? Icon { get; init; }

    /// <param name="isShared">True for an item of every language, whose URL then stands for its translations too.</param>
    public static MenuEntry Of(MenuItem item, Language language, bool isShared, SiteModel site)
    {
        IReadOnlyList<MenuEntry> children = [.. item.Children.Select(child => Of(child, language, isShared, site))];
        if (item.Url is not { Text: var typed }) return new MenuEntry(item.Title ?? "", Href: null, Route: null, children);

        var link = site.Links.Resolve(typed, from: null, reader: language);
        var (route, href) = (link.Route, link.Href);
        if (route is not null && isShared && href == site.Href(route.Url) && site.EditionOf(route.Language).Language.IsDefault)
        {
            route = site.Translations.WithFallbacks(route).FirstOrDefault(other => other.Language == language) ?? route;
            href = site.Href(route.Url);
        }
        var title = item.Title ?? route?.Page?.Fields.Text("nav_label") ?? (route as TemplatedRoute)?.Title ?? typed;
        return new MenuEntry(title, href, link.Anchor is null ? route : null, children) { Icon = item.Icon };
    }
}
