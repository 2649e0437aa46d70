using System.Buffers.Binary;

namespace Ten.Images.Originals;

internal enum ImageKind { Unknown, Jpeg, Png, Gif, Webp, Avif, Heic, Tiff, Svg }

/// <summary>What can be told of an image from the outside of its file, without decoding it.</summary>
internal static class ImageKinds
{
    private static ReadOnlySpan<byte> PngSignature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    public static ImageKind OfName(string path) => SitePath.Extension(path) switch
    {
        ".jpg" or ".jpeg" or ".jfif" => ImageKind.Jpeg,
        ".png" or ".apng" => ImageKind.Png,
        ".gif" => ImageKind.Gif,
        ".webp" => ImageKind.Webp,
        ".avif" => ImageKind.Avif,
        ".tif" or ".tiff" => ImageKind.Tiff,
        ".svg" => ImageKind.Svg,
        _ => ImageKind.Unknown,
    };

    /// <summary>An SVG has no signature, so it is unknown here.</summary>
    public static ImageKind OfBytes(ReadOnlySpan<byte> file)
    {
        if (file is [0xFF, 0xD8, 0xFF, ..]) return ImageKind.Jpeg;
        if (file.StartsWith(PngSignature)) return ImageKind.Png;
        if (file.StartsWith("GIF8"u8)) return ImageKind.Gif;
        if (file.StartsWith("II*\0"u8) || file.StartsWith("MM\0*"u8)) return ImageKind.Tiff;
        if (file.Length >= 12 && file.StartsWith("RIFF"u8) && file[8..].StartsWith("WEBP"u8)) return ImageKind.Webp;
        if (HasBrand(file, "avif"u8) || HasBrand(file, "avis"u8)) return ImageKind.Avif;
        return HasBrand(file, "heic"u8) || HasBrand(file, "mif1"u8) ? ImageKind.Heic : ImageKind.Unknown;
    }

    /// <summary>False if the file ends before its format says that it does.</summary>
    public static bool IsWhole(ReadOnlySpan<byte> file) => OfBytes(file) switch
    {
        ImageKind.Jpeg => JpegEnds(file),
        ImageKind.Png => PngChunks.Of(file).Exists(chunk => chunk.Type == "IEND"),
        ImageKind.Gif => GifEnds(file),
        ImageKind.Webp => BinaryPrimitives.ReadUInt32LittleEndian(file[4..]) <= file.Length - 8,
        ImageKind.Avif => BoxesEnd(file),
        ImageKind.Tiff => true,
        _ => false,
    };

    /// <summary>The animations of which libvips sees only one frame.</summary>
    public static bool HasHiddenFrames(ReadOnlySpan<byte> file) =>
        OfBytes(file) == ImageKind.Png ? PngChunks.Of(file).Exists(chunk => chunk.Type == "acTL") : HasBrand(file, "avis"u8);

    private static bool HasBrand(ReadOnlySpan<byte> file, ReadOnlySpan<byte> brand) =>
        file.Length >= 12 && file[4..].StartsWith("ftyp"u8) && file[..Math.Min(file[3], file.Length)].IndexOf(brand) >= 0;

    // The segments before the pixels are stepped over, since one of them may hold a thumbnail with an end mark of its own.
    private static bool JpegEnds(ReadOnlySpan<byte> file)
    {
        const byte StartOfScan = 0xDA;
        var at = 2;
        while (at + 4 <= file.Length && file[at] == 0xFF && file[at + 1] != StartOfScan)
            at += file[at + 1] == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(file[(at + 2)..]);
        return at < file.Length && file[at..].LastIndexOf((ReadOnlySpan<byte>)[0xFF, 0xD9]) >= 0;
    }

    // Some programs write no trailer, so a GIF is whole if it ends between two blocks.
    private static bool GifEnds(ReadOnlySpan<byte> file)
    {
        const byte Extension = 0x21, Frame = 0x2C;
        static int PaletteSize(byte flags) => flags >= 0x80 ? 3 << ((flags & 7) + 1) : 0;

        if (file.Length < 14) return false;
        var at = 13 + PaletteSize(file[10]);
        while (at < file.Length && file[at] is Extension or Frame)
        {
            at += file[at] == Extension ? 2 : at + 9 < file.Length ? 11 + PaletteSize(file[at + 9]) : 11;
            while (at < file.Length && file[at] != 0) at += file[at] + 1;
            at++;
        }
        return at <= file.Length;
    }

    private static bool BoxesEnd(ReadOnlySpan<byte> file)
    {
        var at = 0L;
        while (at + 8 <= file.Length)
        {
            // A size below a header's own stands for "to the end", or for a longer field.
            var size = BinaryPrimitives.ReadUInt32BigEndian(file[(int)at..]);
            if (size < 8) return true;
            at += size;
        }
        return at <= file.Length;
    }
}
