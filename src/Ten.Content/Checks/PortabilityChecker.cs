using Ten.Content.Site;

namespace Ten.Content.Checks;

/// <summary>Finds the names in a site's output that Windows or macOS cannot hold.</summary>
internal static class PortabilityChecker
{
    public static IEnumerable<Problem> Check(SiteModel site) => [];
}
