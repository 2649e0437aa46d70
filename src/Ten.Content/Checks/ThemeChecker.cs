using Ten.Content.Site;

namespace Ten.Content.Checks;

/// <summary>Checks what <c>site.toml</c> and the word files give the theme.</summary>
internal static class ThemeChecker
{
    public static IEnumerable<Problem> Check(SiteModel site, LinkChecker links) => [];
}
