using Ten.Content.Settings;
using Ten.Content.Site.Assets;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.StaticFiles;

/// <summary>Which of the files in <c>assets/</c> a site gets. Some of the theme's belong to a feature, and come only with it.</summary>
internal static class ThemeAssetChoice
{
    public static IReadOnlyList<SiteFile> Of(SiteModel site) =>
        [.. site.Templates.Assets.Where(file => file.Area == Area.Theme ? IsWanted(file, site) : AssetFiles.IsCopied(file, site))];

    /// <summary>
    /// What the <c>theme</c> command copies. The copy of an unused script would be published, and the words of a language that
    /// the site only names would translate it.
    /// </summary>
    public static IEnumerable<string> PathsToCopy(SiteModel site)
    {
        var words = site.Config.Languages.All.SelectMany(site.Words().ThemeFilesOf).Select(file => file.File.Path).ToList();
        return BuiltInTheme.Paths.Where(path =>
            WordFile.Is(path)
                ? path == WordFile.Folder + "en.toml" || words.Contains(path)
                : IsWanted(new SiteFile(Area.Theme, path), site));
    }

    /// <summary>True for a stylesheet of every page. The search box links its own.</summary>
    public static bool IsLinked(SiteFile file) =>
        file.Path.EndsWith(".css", Ordinal) && !(IsSearchFile(file) && BuiltInTheme.Paths.Contains(file.Path));

    private static bool IsSearchFile(SiteFile file) => file.Path.StartsWith("assets/search/", Ordinal);

    private static bool IsWanted(SiteFile file, SiteModel site) => SitePath.Name(file.Path) switch
    {
        "theme.js" => site.Config.Theme.Scripts,
        _ when IsSearchFile(file) => site.Config.Search.Enabled,
        "theme.parts.css" => ThemeParts.AreUsed(site),
        "theme.tools.css" => HasTools(site.Config),
        _ => true,
    };

    private static bool HasTools(SiteConfig config) =>
        config.Theme is { Scripts: true } or { Logo: not null } or { EditUrl: not null }
        || config.Languages.All.Count > 1
        || config.Languages.Default.Menu.Any(item => item.Children.Count > 0);
}
