using Ten.Content.Site.Search;

namespace Ten.Content.Templates.Views;

internal sealed partial class SiteView
{
    /// <summary>Null unless search is on.</summary>
    public SearchView? Search => scope.Site.Config.Search.Enabled ? new SearchView(scope) : null;
}

/// <summary><c>site.search</c>: the URLs of search in the page's language and version.</summary>
internal sealed class SearchView(ViewScope scope) : View
{
    public string Url => scope.Site.Href(SearchRoutes.PageUrlIn(scope.Edition.Language, scope.Site, scope.Site.VersionOf(scope.Route)));

    public string Index => scope.Site.Href(SearchRoutes.IndexUrlIn(scope.Edition.Language, scope.Site.VersionOf(scope.Route)));

    public string Script => scope.Site.Href(SearchRoutes.Folder + "box.js");

    public string Stylesheet => scope.Site.Href(SearchRoutes.Folder + "box.css");

    /// <summary>True on a page that lists the results: the one that Ten adds, or one with <c>template: search</c>.</summary>
    public bool Current =>
        scope.Route is SearchPageRoute || scope.Site.Choice.Named(scope.Route.Page)?.File.Path == SearchPageRoute.Template;

    public override string ToString() => Url;
}
