using Ten.Content.Routing;
using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Site.Assets;

/// <summary>Finds the image that a template or C# names: as a Markdown link would, else from the root, else in <c>templates/assets/</c>.</summary>
internal static class ImageLookup
{
    public const string NeedsPackage = $"Resizing an image takes the package {ImageHost.Package}. Add it to the project.";

    /// <param name="images">Null for a site without the package.</param>
    /// <exception cref="InvalidOperationException">There is no such image or box.</exception>
    public static SizedImage Resize(ImageHost? images, IMediaContext context, string source, PageEntry? from, ImageBox box)
    {
        if (images is null) throw new InvalidOperationException(NeedsPackage);
        if ((box.Refusal ?? Refusal(source)) is { } refusal) throw new InvalidOperationException(refusal);

        var image = Find(context.Site, source, from) ?? throw new InvalidOperationException(Missing(context.Site, source).Message);
        return images.Resize(context, new ImageUse(image, from?.Document.File), box);
    }

    /// <summary>Why a name cannot be an image of the site, whatever files there are; or null.</summary>
    public static string? Refusal(string source) =>
        Urls.IsExternal(source) ? $"'{source}' is on another site, and only this one's images are resized. Copy it in."
        : source.Length == 0 ? "No image is named. Where a page may have none, test for that first."
        : !ImageHost.Reads(Urls.Split(source).Path) ? $"'{source}' is not a JPEG, PNG, WebP, AVIF, GIF, TIFF or SVG file. Name one."
        : null;

    /// <summary>Whether a relative path names an image from some page, since a template does not know which will use it.</summary>
    public static bool MayBeFound(SiteModel site, string source)
    {
        if (Find(site, source, from: null) is not null) return true;
        var ending = Urls.Resolve("/", Urls.Decode(Urls.Split(source).Path));
        return site.Routes.All.OfType<FileRoute>()
            .Any(file => file.Url.EndsWith(ending, Ordinal) || Names.Nfc("/" + file.File.Path).EndsWith(ending, Ordinal));
    }

    public static (string Message, string? Better) Missing(SiteModel site, string source)
    {
        var names = site.Routes.All.OfType<FileRoute>().Select(file => SitePath.Name(file.Url)).Where(ImageHost.Reads);
        var name = SitePath.Name(source);
        var better = Spelling.Closest(name, names) is { } close ? source.Substring(0, source.Length - name.Length) + close : null;
        return ($"There is no image '{source}'. {Spelling.Remedy(better, "Add the file, or name it as in a Markdown link.")}", better);
    }

    private static FileRoute? Find(SiteModel site, string source, PageEntry? from) =>
        site.Links.Resolve(source, from).Route as FileRoute
        ?? site.Links.Resolve(source, from: null).Route as FileRoute
        ?? (AssetFiles.Find(site, source) is { } asset ? new FileRoute(FileRoute.ThemeUrl(asset), asset) : null);
}
