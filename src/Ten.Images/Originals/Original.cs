using System.Security.Cryptography;

namespace Ten.Images.Originals;

/// <summary>An image file as it was when it was read.</summary>
/// <param name="Width">When upright. Zero for an SVG that gives no size.</param>
internal sealed record Original(string FullPath, string Digest, ImageKind Kind, int Width, int Height)
{
    public bool IsAnimated { get; init; }

    /// <summary>True when its colours have to be converted to sRGB.</summary>
    public bool HasProfile { get; init; }

    /// <summary>True for an SVG that gives only its proportions, and is as wide as the room that it has.</summary>
    public bool IsElastic { get; init; }

    public bool IsResized => Kind != ImageKind.Svg && !IsAnimated;

    public static string DigestOf(byte[] file) => Convert.ToHexStringLower(SHA256.HashData(file));
}

/// <summary>An image cannot be used. The message follows the image's name, as in "is empty. Replace it."</summary>
internal sealed class BadImage(string reason) : Exception(reason)
{
    public Problem At(ImageUse use)
    {
        var shownBy = use.Page is { } page ? $", which '{page}' shows," : "";
        var (file, place) = use is { Page: { } user, Place: { } inPage } ? (user, inPage) : (use.Image.File, Place.Start);
        return new Problem(Rules.ProcessingFailed, file, place, $"The image '{use.Image.File}'{shownBy} {Message}");
    }
}
