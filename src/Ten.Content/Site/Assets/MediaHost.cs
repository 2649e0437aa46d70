using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Site.Assets;

/// <summary>What a rendering asks of the runtime about stylesheets, scripts and images. The host reports whatever fails.</summary>
internal abstract class MediaHost
{
    /// <summary>Null for a site without the package <c>Ten.Images</c>.</summary>
    public abstract ImageHost? Images { get; }

    /// <summary>Publishes a file of <c>templates/assets/</c> with a fingerprint in its URL. Null if it cannot be built.</summary>
    public abstract Route? PublishAsset(IMediaContext context, SiteFile file);

    /// <summary>The same, as a URL to write. In place of a file that cannot be built, it names an empty one.</summary>
    public string AssetHref(IMediaContext context, SiteFile file) =>
        PublishAsset(context, file) is { } route ? context.Site.Href(route.Url) : "data:,";

    /// <summary>The URLs of some stylesheets. With <c>Ten.Assets</c> the site's own are built, and its Sass files follow them.</summary>
    public IReadOnlyList<string> StylesheetHrefs(IMediaContext context, IEnumerable<SiteFile> sheets)
    {
        var site = context.Site;
        string Plain(SiteFile file) => site.Href(FileRoute.ThemeUrl(file));
        if (!AssetFiles.HasPackage(site)) return [.. sheets.Select(Plain)];

        var sass = site.Templates.Assets.Where(file => AssetFiles.IsSass(file.Path) && !AssetFiles.IsPartial(file.Path));

        // A folder is where a library's many files go, which are not meant to be compiled one by one.
        var entries = sheets.Concat(sass.Where(file => !AssetFiles.NameOf(file).Contains('/')));
        return [.. entries.Select(file => file.Area == Area.Theme ? Plain(file) : AssetHref(context, file))];
    }
}
