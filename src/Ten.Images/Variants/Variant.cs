using NetVips;
using Ten.Content.Files;
using Ten.Images.Originals;

namespace Ten.Images.Variants;

/// <summary>One size and format of an image, and all that its bytes depend on.</summary>
/// <param name="IsCropped">True when its proportions are not the original's, which loses its edges.</param>
internal sealed record Variant(Original Original, int Width, int Height, bool IsCropped, ImageFormat Format, int? Quality)
{
    /// <summary>Raise it when <see cref="Encode"/> writes other bytes.</summary>
    private const int Revision = 1;

    public string Extension => Format == ImageFormat.Jpeg ? "jpg" : Format.ToString().ToLowerInvariant();

    public string Key => Digest.Of($"{Revision} {Libvips.Version} {Original.Digest} {Width} {Height} {IsCropped} {Format} {Quality}");

    /// <summary>The largest variant that a box has room for. It is never larger than the original.</summary>
    public static Variant Of(Original original, ImageBox box, ImageFormat format, int? quality)
    {
        var isCropped = box is { Fit: ImageFit.Cover, Width: not null, Height: not null } && original.IsResized;
        var (width, height) = isCropped
            ? Fit(box.Width ?? 1, box.Height ?? 1, original.Width, original.Height)
            : Fit(original.Width, original.Height, box.Width ?? original.Width, box.Height ?? original.Height);
        return new Variant(original, width, height, isCropped, format, quality);
    }

    /// <param name="original">The bytes of the original's file.</param>
    /// <exception cref="BadImage">The original cannot be decoded.</exception>
    public byte[] Encode(byte[] original)
    {
        try
        {
            using var source = Source.NewFromMemory(original);
            using var image = Image.ThumbnailSource(
                source,
                Width,
                optionString: "fail_on=error",
                height: Height,
                size: IsCropped ? Enums.Size.Both : Enums.Size.Force,
                crop: IsCropped ? Enums.Interesting.Centre : Enums.Interesting.None,
                outputProfile: Original.HasProfile ? "srgb" : null);
            return Save(image);
        }
        catch (VipsException fault)
        {
            throw new BadImage($"is damaged: {Libvips.Reason(fault)}. Copy the file again, or save it from an image editor.");
        }
    }

    /// <summary>Shrinks a size, keeping its proportions, until it fits some room.</summary>
    private static (int Width, int Height) Fit(int width, int height, int across, int down)
    {
        const double Longest = Content.Settings.ImageSettings.LongestSide;
        var scale = Math.Min(1, Math.Min(Math.Min(across, Longest) / width, Math.Min(down, Longest) / height));
        return (Math.Max(1, (int)Math.Round(width * scale)), Math.Max(1, (int)Math.Round(height * scale)));
    }

    private byte[] Save(Image image)
    {
        const Enums.ForeignKeep Nothing = Enums.ForeignKeep.None;

        // What is not a photograph has coloured text and thin lines, which plain subsampling smears.
        var hasSharpEdges = Original.Kind is ImageKind.Png or ImageKind.Gif;
        return Format switch
        {
            ImageFormat.Webp => image.WebpsaveBuffer(q: Quality ?? 78, effort: 2, smartSubsample: hasSharpEdges, keep: Nothing),
            ImageFormat.Avif => image.HeifsaveBuffer(
                q: Quality ?? 50, bitdepth: 8, compression: Enums.ForeignHeifCompression.Av1, effort: 2, keep: Nothing),
            ImageFormat.Jpeg => image.JpegsaveBuffer(q: Quality ?? 78, optimizeCoding: true, background: [255], keep: Nothing),
            _ => image.PngsaveBuffer(keep: Nothing),
        };
    }
}
