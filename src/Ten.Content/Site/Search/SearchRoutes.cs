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
    /// <param name="version">The current one shares its search with the pages that have none.</param>
    public static string PageUrlIn(Language language, SiteModel site, SiteVersion? version = null) =>
        PageUrlIn(language, site, version, site.Routes);

    public static string IndexUrlIn(Language language, SiteVersion? version) =>
        $"{Folder}index-{Names.TermSlug(language.Tag)}{(version is { IsCurrent: false } ? "." + version.Slug : "")}.json";

    /// <summary>Each language has a search, and one more for each other version that has pages in it.</summary>
    public static IEnumerable<(Language Language, SiteVersion? Version)> Scopes(SiteModel site)
    {
        if (!site.Config.Search.Enabled) return [];

        var ofPages = site.Pages.Where(site.IsOfOtherVersion).Select(page => (page.Language, site.VersionOf(page)));
        return site.Config.Languages.All.Select(language => (language, (SiteVersion?)null)).Union(ofPages);
    }

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var (language, version) in Scopes(site))
            routes.Add(new SearchPageRoute(PageUrlIn(language, site, version, routes), language, site.WordsOf(language).Text("search"), version));
    }

    /// <summary>A search covers the reader's version, and the pages that have none.</summary>
    public static bool Covers(SiteVersion? version, PageEntry page, SiteModel site) =>
        site.VersionOf(page) is not { } own || own == (version ?? site.Config.Versions.Current);

    public static bool Includes(PageEntry page, SiteModel site) => site.Visibility.Shows(page, Outlet.Search)
        && page.Url != PageUrlIn(page.Language, site)
        && site.Routes.Find(page.Url)?.Page == page;

    private static string PageUrlIn(Language language, SiteModel site, SiteVersion? version, RouteSet routes)
    {
        // A page with markup or a template of its own may well list the results itself.
        bool IsArticle(Route? route) => route is TemplatedRoute and not SearchPageRoute
            && route.Page is null or { Document.IsMarkdown: true }
            && site.Choice.Named(route.Page) is null;

        var url = language.Url + (version is { IsCurrent: false } ? $"search/{version.Slug}/" : "search/");
        while (IsArticle(routes.Find(url))) url += "results/";
        return url;
    }
}

/// <summary>The page that lists results, in a language with no page of its own there.</summary>
internal sealed record SearchPageRoute(string Url, Language Language, string Title, SiteVersion? Version) : TemplatedRoute(Url)
{
    public const string Template = "search.html";

    public override Language Language { get; } = Language;
    public override string Title { get; } = Title;
    public override string Kind => "page";

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First(Template);
}
