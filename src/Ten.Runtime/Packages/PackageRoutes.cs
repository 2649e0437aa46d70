using Ten.Content.Declarations;
using Ten.Content.Site;

namespace Ten.Packages;

/// <summary>The kinds of route that the site's optional packages add.</summary>
internal static class PackageRoutes
{
    public static IEnumerable<RouteKind> Of(SiteCode code) => [];
}
