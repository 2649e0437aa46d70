using Ten.Content.TemplateFiles;

namespace Ten.Content.Site;

/// <summary>Which of the files in <c>assets/</c> a site gets. Some of the theme's belong to a feature, and come only with it.</summary>
internal static class ThemeAssetChoice
{
    public static IReadOnlyList<SiteFile> Of(SiteModel site) => [.. site.Templates.Assets.Where(file => file.Area != Area.Theme || IsWanted(file, site))];

    /// <summary>True for a stylesheet of every page. The search box links its own.</summary>
    public static bool IsLinked(SiteFile file) =>
        file.Path.EndsWith(".css", Ordinal) && !(IsSearchFile(file) && BuiltInTheme.Paths.Contains(file.Path));

    private static bool IsSearchFile(SiteFile file) => file.Path.StartsWith("assets/search/", Ordinal);

    private static bool IsWanted(SiteFile file, SiteModel site) => SitePath.Name(file.Path) switch
    {
        "theme.js" => site.Config.Theme.Scripts,
        _ when IsSearchFile(file) => site.Config.Search.Enabled,
        "parts.css" => site.Pages.Any(page => page.Document.UsesParts),
        _ => true,
    };
}
