using System.Text.RegularExpressions;

namespace Ten.Images.Positions;

/// <summary>
/// Finds coordinates in bytes of any format, without changing them. What it finds is refused, so a field's name alone is not enough:
/// a value has to follow.
/// </summary>
internal static partial class PositionTraces
{
    private const int Before = 16;
    private const int After = 48;

    public static bool AreIn(Span<byte> bytes) =>
        ExifPosition.HasCoordinates(bytes)
        || IsAround(bytes, "Latitude"u8, Property())
        || IsAround(bytes, "latitude\0float\0"u8, ExrAttribute())
        || IsAround(bytes, "LOCATION"u8, MatroskaTag())
        || IsAround(bytes, "data\0\0\0\u0001"u8, QuickTimeValue())
        || IsAround(bytes, "loci\0\0\0\0"u8, LocationBox())
        || IsAround(bytes, "GPSF"u8, GoProFix());

    private static bool IsAround(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> mark, Regex trace)
    {
        for (int from = 0, found; (found = bytes[from..].IndexOf(mark)) >= 0; from += found + mark.Length)
        {
            var near = bytes[Math.Max(0, from + found - Before)..Math.Min(bytes.Length, from + found + After)];
            if (trace.IsMatch(Encoding.Latin1.GetString(near))) return true;
        }
        return false;
    }

    // XMP, Content Credentials, and the metadata of GIMP and ImageMagick.
    [GeneratedRegex(@"(?:exif:GPS|GPSInfo\.GPS|drone-dji:(?:Gps)?)Latitude.{1,4}?[+-]?\d{1,3}[,./]\d", RegexOptions.Singleline)]
    private static partial Regex Property();

    [GeneratedRegex(@"latitude\x00float\x00\x04\x00\x00\x00")]
    private static partial Regex ExrAttribute();

    // ffmpeg carries a phone's position over when it makes a WebM of its video.
    [GeneratedRegex(@"LOCATION.{0,12}\x44\x87.{1,8}[+-]\d+\.?\d*[+-]\d", RegexOptions.Singleline)]
    private static partial Regex MatroskaTag();

    // A place in the form of ISO 6709, as "+51.5000-000.1200/".
    [GeneratedRegex(@"data\x00\x00\x00\x01.{4}[+-]\d+\.?\d*[+-]\d+\.?\d*(?:[+-][\d.]+)?(?:CRS|/)", RegexOptions.Singleline)]
    private static partial Regex QuickTimeValue();

    [GeneratedRegex(@"\x00\x00..loci", RegexOptions.Singleline)]
    private static partial Regex LocationBox();

    // The log says for each second whether the receiver had a fix, in two dimensions or three.
    [GeneratedRegex(@"GPSFL\x04\x00\x01\x00\x00\x00[\x02\x03]")]
    private static partial Regex GoProFix();
}
