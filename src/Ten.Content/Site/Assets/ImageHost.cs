using Markdig.Syntax.Inlines;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Site.Assets;

internal enum ImageFit { Contain, Cover }

internal enum ImageFormat { Webp, Avif, Jpeg, Png }

/// <summary>An image, and where a page asks for it.</summary>
/// <param name="Page">Null where the page has no file.</param>
/// <param name="Place">In <paramref name="Page"/>; null where a template or C# asks.</param>
internal readonly record struct ImageUse(FileRoute Image, SiteFile? Page, Place? Place = null);

/// <summary>The room that a resized image has. A side that is null is as long as it needs to be.</summary>
internal readonly record struct ImageBox(int? Width, int? Height, ImageFit Fit, ImageFormat? Format)
{
    /// <summary>Why no image fits it, or null.</summary>
    public string? Refusal =>
        Width < 1 || Height < 1 ? "An image's width and height are 1 or more. Leave a side out to have it follow the other."
        : Fit == ImageFit.Cover && (Width is null || Height is null) ? "To cover a box, an image needs both its width and its height."
        : null;
}

/// <param name="Href">Publishes the file, and gives the URL to write.</param>
internal sealed record SizedImage(int Width, int Height, Func<string> Href);

/// <summary>What the package <c>Ten.Images</c> does for renderings. It reports whatever fails, and leaves that image as it was.</summary>
internal abstract class ImageHost
{
    public const string Package = "Ten.Images";

    /// <summary>Whether a file is of a kind that has a size in pixels, and that the package reads.</summary>
    public static bool Reads(string path) => SitePath.Extension(path)
        is ".jpg" or ".jpeg" or ".jfif" or ".png" or ".apng" or ".webp" or ".avif" or ".gif" or ".tif" or ".tiff" or ".svg";

    /// <summary>Makes a Markdown image responsive by giving it attributes.</summary>
    /// <returns>Markup to write in its place, where attributes are not enough.</returns>
    public abstract string? MakeResponsive(IMediaContext context, LinkInline image, ImageUse use);

    /// <summary>Makes the first <c>img</c> of some markup responsive, if it shows one of the site's files.</summary>
    /// <param name="sizes">How wide the layout shows it; null for as wide as the text.</param>
    public abstract string MakeResponsive(IMediaContext context, string html, SiteFile? page, Place? place, string? sizes = null);

    public abstract SizedImage Resize(IMediaContext context, ImageUse use, ImageBox box);

    /// <summary>Publishes an Open Graph picture. Null if it cannot be drawn.</summary>
    public abstract Route? PublishCard(IMediaContext context, string pageUrl, string title, string siteTitle);

    /// <summary>Takes the GPS position out of a file of any kind. Null if there is none, or if it stays.</summary>
    /// <param name="refuse">Told why, if the position cannot be taken out.</param>
    public abstract byte[]? WithoutPosition(Stream file, Action<string> refuse);

    /// <summary>The same for the images that a page holds as <c>data:</c> URLs.</summary>
    public abstract string? WithoutPosition(string text, Action<string> refuse);
}
