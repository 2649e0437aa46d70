using System.Text.RegularExpressions;

namespace Ten.Content.Values;

/// <summary>Names the characters that look like a space, or like nothing, and so make a syntax error a riddle.</summary>
internal static class OddSpaces
{
    private const string Any = @"[\u00A0\u2000-\u200B\u202F\u2060\u3000\uFEFF]";

    /// <summary>The first one that stands where YAML or TOML needs a plain space: in an indent, or beside a key's ':' or '='.</summary>
    public static UnreadableData? InSyntax(string data, LineMap lines, int offset)
    {
        var match = Regex.Match(data, $@"^[ -]*(?:[\w.-]+ *[:=]?|[\w.-]+ *= *)?(?<odd>{Any})", RegexOptions.Multiline);
        var at = match.Groups["odd"].Index;
        return match.Success ? At(data, at, lines.At(offset + at, 1)) : null;
    }

    public static UnreadableData? At(string data, int at, Place place)
    {
        if (at >= data.Length || data[at] < 0xA0 || !Regex.IsMatch(data.Substring(at, 1), Any)) return null;
        var name = data[at] switch
        {
            '\u00A0' or '\u202F' or '\u2007' => "a no-break space",
            '\u200B' or '\u2060' or '\uFEFF' => "a zero-width space",
            '\u3000' => "a full-width space",
            _ => "a typographic space",
        };
        return new UnreadableData(place, $"There is {name} (U+{(int)data[at]:X4}) here. Replace it with an ordinary space.");
    }

    /// <summary>A key without those around it, which YAML would take for part of its name.</summary>
    public static string Trim(string key) => Names.IsAscii(key) ? key : Regex.Replace(key, $@"\A(?:{Any}| )+|(?:{Any}| )+\z", "");
}
