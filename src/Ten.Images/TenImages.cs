namespace Ten;

/// <summary>Resizes images for a site's C#, as <c>image</c> does for its templates.</summary>
public static class TenImages
{
    /// <summary>Fits an image into a box, upright and never enlarged. Call it from code that a rendering runs, such as a shortcode.</summary>
    /// <param name="page">The page that a relative path starts from.</param>
    /// <param name="source">The image, named as in a Markdown link.</param>
    /// <param name="width">In pixels; null for as wide as the height makes it.</param>
    /// <param name="height">In pixels; null for as high as the width makes it.</param>
    /// <param name="cover">True fills the box and crops what is over, which takes both sides.</param>
    /// <exception cref="InvalidOperationException">There is no such image or box, or no rendering to publish the result.</exception>
    public static ResizedImage Image(this Page page, string source, int? width = null, int? height = null, bool cover = false)
    {
        ArgumentNullException.ThrowIfNull(page);
        ArgumentNullException.ThrowIfNull(source);
        var context = page.Program.Rendering ?? throw new InvalidOperationException(
            "An image is published with the page that shows it. Resize it in a shortcode, a helper, an output, or a page's Head or Variables.");

        var box = new ImageBox(width, height, cover ? ImageFit.Cover : ImageFit.Contain, Format: null);
        var image = ImageLookup.Resize(context.Media.Images, context, source, page.Entry, box);
        return new ResizedImage(image.Href(), image.Width, image.Height);
    }
}
