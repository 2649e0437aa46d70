using Ten.Content.Settings;
using Ten.Content.Site.Api;
using Ten.Content.Site.Assets;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.StaticFiles;

/// <summary>Which of the files in <c>assets/</c> a site gets. Some of the theme's belong to a feature, and come only with it.</summary>
internal static class ThemeAssetChoice
{
    /// <summary>For a layout that is written from nothing, and links it itself.</summary>
    private const string ContentSheet = "content.css";

    public static IReadOnlyList<SiteFile> Of(SiteModel site) =>
        [.. site.Templates.Assets.Where(file => IsPublished(file, site))];

    /// <summary>
    /// Whether the <c>theme</c> command copies a file when it is given no name. The copy of an unused script would be published, and
    /// the words of a language that the site only names would translate it.
    /// </summary>
    public static bool IsCopiedWithAll(SiteFile file, SiteModel site)
    {
        if (!WordFile.Is(file.Path)) return file.Area != Area.Theme || IsWanted(file, site);
        var languages = site.Config.Languages.All;
        var read = languages.SelectMany(site.Words().ThemeFilesOf).Concat(languages.SelectMany(site.Words().OwnFilesOf));
        return file.Path == WordFile.Folder + "en.toml" || read.Any(words => words.File == file);
    }

    /// <summary>True for a stylesheet of every page. The search box links its own.</summary>
    public static bool IsLinked(SiteFile file) =>
        file.Path.EndsWith(".css", Ordinal) && !(IsSearchFile(file) && BuiltInTheme.Paths.Contains(file.Path))
        && file != new SiteFile(Area.Theme, "assets/" + ContentSheet);

    /// <summary>A theme's version of a feature's file comes only with that feature, as the built-in one does.</summary>
    private static bool IsPublished(SiteFile file, SiteModel site) => file.Area == Area.Theme
        ? IsWanted(file, site)
        : AssetFiles.IsCopied(file, site) && (file.Theme is null || !BuiltInTheme.Paths.Contains(file.Path) || IsWanted(file, site));

    private static bool IsSearchFile(SiteFile file) => file.Path.StartsWith("assets/search/", Ordinal);

    private static bool IsWanted(SiteFile file, SiteModel site) => SitePath.Name(file.Path) switch
    {
        "theme.js" => site.Config.Theme.Scripts,
        _ when IsSearchFile(file) => site.Config.Search.Enabled,
        "theme.notices.css" => site.Config.Versions.All.Count > 0 || site.Config.Languages.All.Any(language => language.FallsBack),
        _ when ApiTemplates.IsOfReference(file.Path) => site.References.AreOn,
        "theme.parts.css" => ThemeParts.AreUsed(site),
        "theme.tools.css" => HasTools(site.Config),
        "theme.layouts.css" => HasLayouts(site),
        ContentSheet => site.Templates.Own.Any(template => template.Text.Contains("ten/" + ContentSheet)),
        _ => true,
    };

    private static bool HasLayouts(SiteModel site) =>
        site.Sections.Any(section => TemplateSet.WholeLayouts.Contains(section.Layout))
        || site.Pages.Any(page => site.Templates.WholeLayout(page.Fields.Text("layout") ?? page.Fields.Text("template")) is not null);

    private static bool HasTools(SiteConfig config) =>
        config.Theme is { Scripts: true } or { Logo: not null } or { EditUrl: not null }
        || config.Theme.Links.Any(link => link.Icon is not null)
        || config.Languages.All.Count > 1
        || config.Versions.All.Count > 0
        || config.Languages.Default.Menu.Any(item => item.Children.Count > 0);
}
