using System.Net;
using System.Text.RegularExpressions;

namespace Ten.Images.Positions;

/// <summary>
/// The position in a photograph that some text holds as a <c>data:</c> URL, as a drawing may. The URL's media type is not asked,
/// since browsers show a picture whatever that says.
/// </summary>
internal static partial class EmbeddedPosition
{
    /// <summary>Null if there is no position.</summary>
    /// <exception cref="PositionStays">It cannot be taken out.</exception>
    public static string? Remove(string text, int depth = 0)
    {
        var cleaned = Base64Url().Replace(text, url => WithoutInBase64(url, depth));
        if (cleaned.Contains("%00", Ordinal)) cleaned = EscapedUrl().Replace(cleaned, url => WithoutInEscapes(url, depth));
        return cleaned == text ? null : cleaned;
    }

    private static string WithoutInBase64(Match url, int depth)
    {
        var data = url.Groups["data"].Value;
        var after = WordsAfter().Match(data).Groups["words"].Value;
        var unescaped = WebUtility.HtmlDecode(Uri.UnescapeDataString(JsonEscape().Replace(data[..^after.Length], Unescaped)));
        var digits = NoDigit().Replace(unescaped, "");

        // Padding may be left out, and a single digit over holds no byte.
        digits = digits.Length % 4 == 1 ? digits[..^1] : digits.PadRight((digits.Length + 3) / 4 * 4, '=');
        var cleaned = GpsPosition.Remove(Convert.FromBase64String(digits), depth + 1);
        return cleaned is null ? url.Value : url.Groups["start"].Value + Convert.ToBase64String(cleaned) + after;
    }

    private static string WithoutInEscapes(Match url, int depth)
    {
        var escaped = Encoding.Latin1.GetBytes(url.Groups["data"].Value.Replace("+", "%2B", Ordinal));
        if (GpsPosition.Remove(WebUtility.UrlDecodeToBytes(escaped, 0, escaped.Length), depth + 1) is not { } cleaned) return url.Value;
        return url.Groups["start"].Value + string.Concat(cleaned.Select(value => $"%{value:X2}"));
    }

    private static string Unescaped(Match escape) => Regex.Unescape(escape.Value);

    // Editors break the data into lines, and HTML, JSON and URLs each have their escapes for its signs.
    [GeneratedRegex("""
        (?<start>base64\ ?(?:,|%2C))
        (?<data>(?>[A-Za-z0-9+/\s]+ | &\#(?:1[03]|4[37]|x0?[AD]|x2[BF]); | %(?:2[0BF]|0[AD]) | \\(?:[/nr]|u002[BF]))+(?:=|%3D|\\u003D){0,2})
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Base64Url();

    // Data that stands on one line ends with it, as before the "2x" of a srcset.
    [GeneratedRegex(@"\A(?>\S{256,})(?<words>(?>\s+)(?!\S{32}).*)", RegexOptions.Singleline)]
    private static partial Regex WordsAfter();

    [GeneratedRegex("""(?<start>data:[\w/+.;=-]{0,80}(?<!base64),)(?<data>[^\s"'<>)]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EscapedUrl();

    [GeneratedRegex(@"\\(?:[/nr]|u[0-9A-Fa-f]{4})")]
    private static partial Regex JsonEscape();

    [GeneratedRegex("[^A-Za-z0-9+/]+")]
    private static partial Regex NoDigit();
}
