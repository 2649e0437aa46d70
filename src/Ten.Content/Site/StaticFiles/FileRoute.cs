using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.StaticFiles;

/// <summary>A file that is copied: an asset, a static file, or a stylesheet of the theme.</summary>
internal sealed record FileRoute(string Url, SiteFile File, bool InDraft = false) : Route(Url)
{
    /// <summary>Where the files in <c>templates/assets/</c> are published.</summary>
    public const string ThemeFolder = "/ten/";

    public override string Kind => File.Area switch { Area.Content => "asset", Area.Static => "static", _ => "theme" };
    public override SiteFile? Source => File;
    public override bool IsGenerated => File.Area is Area.Theme or Area.Templates || File.Theme is not null;
    public override bool IsDraft => InDraft;

    public static string ThemeUrl(SiteFile asset) => ThemeFolder + Names.Nfc(asset.Path.Substring(asset.Path.IndexOf('/') + 1));

    public static void AddStatics(SiteModel site, RouteSet routes)
    {
        foreach (var path in site.Table.Sources.Statics)
            routes.Add(new FileRoute(Urls.Canonical("/" + Names.Nfc(path)), new SiteFile(Area.Static, path)));
    }

    /// <summary>These yield to whatever the site itself has at their URL.</summary>
    public static void AddThemeStatics(SiteModel site, RouteSet routes)
    {
        foreach (var file in site.Table.Sources.ThemeStatics) routes.Add(new FileRoute(Urls.Canonical("/" + Names.Nfc(file.Path)), file));
    }

    public static void AddThemeAssets(SiteModel site, RouteSet routes)
    {
        foreach (var file in site.ThemeAssets) routes.Add(new FileRoute(ThemeUrl(file), file));
    }

    public override RouteContent Write(RenderContext context) =>
        File.Area == Area.Theme ? RouteContent.Of(BuiltInTheme.Read(File.Path)) : new RouteContent(File: File);
}
