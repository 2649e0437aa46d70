using Ten.Images.Originals;

namespace Ten.Images.Positions;

/// <summary>The kinds of file that hold a position in different ways.</summary>
internal enum Carrier { Picture, Video, Pdf, Text, WideText, Gzip, Zip, Other }

/// <summary>Tells a file's kind by how it starts. Its name says nothing: exiftool leaves the original as <c>a.jpg_original</c>.</summary>
internal static class Carriers
{
    /// <summary>Enough to tell a picture.</summary>
    public const int HeadLength = 512;

    /// <summary>How the pictures start that are not shown in browsers, and whose EXIF and XMP lie in the open.</summary>
    private static readonly string[] PictureSignatures =
    [
        "8BPS", // Photoshop
        "FUJIFILM",
        "\0MRM", // Minolta
        "FOVb", // Sigma
        "II\u001A\0\0\0HEAP", // Canon, before CR2
        "\0\0\0\fjP ", // JPEG 2000
        "\0\0\0\fJXL ",
        "BPG\u00FB",
        "\u00FF\u0001Exiv2",
        "\u00C5\u00D0\u00D3\u00C6", // EPS with a preview
        "%!PS",
    ];

    public static Carrier Of(ReadOnlySpan<byte> head)
    {
        var start = Encoding.Latin1.GetString(head[..Math.Min(head.Length, 16)]);
        var box = start.Length >= 12 ? start[4..12] : "";
        var isPicture = ImageKinds.OfBytes(head) != ImageKind.Unknown || ExifPosition.Starts(head)
            || Array.Exists(PictureSignatures, signature => start.StartsWith(signature, Ordinal))
            || box is "ftypcrx " or "ftypheix" or "ftypmsf1";
        if (isPicture) return Carrier.Picture;
        if (start.StartsWith("%PDF-", Ordinal)) return Carrier.Pdf;
        if (start.StartsWith("PK\u0003\u0004", Ordinal)) return Carrier.Zip;
        if (head is [0x1F, 0x8B, 0x08, ..]) return Carrier.Gzip;
        if (head is [0xFF, 0xFE, not 0, 0, ..] or [0xFE, 0xFF, 0, not 0, ..]) return Carrier.WideText;
        if (!head.Contains((byte)0)) return Carrier.Text;
        return box.Length > 0 && box[..4] is "ftyp" or "moov" or "mdat" or "wide" or "free" or "skip" ? Carrier.Video : Carrier.Other;
    }
}
