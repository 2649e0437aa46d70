using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Pages;

/// <summary>The theme's page for unknown URLs, in a language with no <c>404.md</c>.</summary>
internal sealed record NotFoundRoute(string Url, Language Language) : TemplatedRoute(Url)
{
    public const string Address = "/404.html";

    public override Language Language { get; } = Language;
    public override string Kind => "page";
    public override string Title => "Page not found";

    public static string UrlIn(Language language) => language.Url + Address.Substring(1);

    /// <summary>True for the theme's page, and for whatever takes its place.</summary>
    public static bool Is(Route route) => route is NotFoundRoute || route.Page?.Role == PageRole.NotFound || route.Url == Address;

    /// <summary>The page that answers a URL that the site does not have.</summary>
    public static Route? For(string url, SiteModel site) =>
        site.Routes.Find(UrlIn(site.Config.Languages.OfFolder(url.TrimStart('/')))) ?? site.Routes.Find(Address);

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var language in site.Config.Languages.All) routes.Add(new NotFoundRoute(UrlIn(language), language));

        // A static host looks for it at the root, whatever prefix the default language has.
        var first = routes.Find(UrlIn(site.Config.Languages.Default));
        if (first is not null && routes.Find(Address) is null) routes.Add(first with { Url = Address });
    }

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First("404.html");
}
