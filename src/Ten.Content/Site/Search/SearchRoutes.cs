using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Search;

/// <summary>Where search lies, and which pages it finds. The runtime writes the index.</summary>
internal static class SearchRoutes
{
    /// <summary>Holds the scripts and the files of every index.</summary>
    public const string Folder = FileRoute.ThemeFolder + "search/";

    /// <summary>The page that lists results. It makes way for an article that happens to be called "search".</summary>
    public static string PageUrlIn(Language language, SiteModel site) => PageUrlIn(language, site, site.Routes);

    public static string IndexUrlIn(Language language) => $"{Folder}index-{Names.TermSlug(language.Tag)}.json";

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (!site.Config.Search.Enabled) return;
        foreach (var language in site.Config.Languages.All)
            routes.Add(new SearchPageRoute(PageUrlIn(language, site, routes), language, Title: site.WordsOf(language).Text("search")));
    }

    public static bool Includes(PageEntry page, SiteModel site) => site.Visibility.Shows(page, Outlet.Search)
        && page.Url != PageUrlIn(page.Language, site)
        && site.Routes.Find(page.Url)?.Page == page;

    private static string PageUrlIn(Language language, SiteModel site, RouteSet routes)
    {
        // A page with markup or a template of its own may well list the results itself.
        bool IsArticle(Route? route) => route is TemplatedRoute and not SearchPageRoute
            && route.Page is null or { Document.IsMarkdown: true }
            && site.Choice.Named(route.Page) is null;

        var url = language.Url + "search/";
        while (IsArticle(routes.Find(url))) url += "results/";
        return url;
    }
}

/// <summary>The page that lists results, in a language with no page of its own there.</summary>
internal sealed record SearchPageRoute(string Url, Language Language, string Title) : TemplatedRoute(Url)
{
    public const string Template = "search.html";

    public override Language Language { get; } = Language;
    public override string Title { get; } = Title;
    public override string Kind => "page";

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First(Template);
}
