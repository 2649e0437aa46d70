namespace Ten.Content.Site;

/// <summary>The routes of search.</summary>
internal static class SearchRoutes
{
    public static void AddAll(SiteModel site, RouteSet routes)
    {
    }
}
