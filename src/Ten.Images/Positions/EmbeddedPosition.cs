using System.Text.RegularExpressions;

namespace Ten.Images.Positions;

/// <summary>The position in a photograph that some text holds as a <c>data:</c> URL, as a drawing may.</summary>
internal static partial class EmbeddedPosition
{
    /// <summary>Null if there is no position.</summary>
    public static string? Remove(string text)
    {
        var cleaned = DataUrl().Replace(text, url =>
        {
            var encoded = url.Groups["data"].Value;
            var file = new byte[encoded.Length];
            if (!Convert.TryFromBase64String(LineEnd().Replace(encoded, ""), file, out var length)) return url.Value;
            var image = GpsPosition.RemoveFromImage(file[..length]);
            return image is null ? url.Value : url.Groups["start"].Value + Convert.ToBase64String(image);
        });
        return cleaned == text ? null : cleaned;
    }

    // Editors break the data into lines, with white space or with character references.
    [GeneratedRegex(@"(?<start>data:image/[\w.+-]{1,20};base64,)(?<data>(?>[A-Za-z0-9+/\s]+|&#(?:1[03]|x[aAdD]);)+={0,2})")]
    private static partial Regex DataUrl();

    [GeneratedRegex(@"&#\w+;")]
    private static partial Regex LineEnd();
}
