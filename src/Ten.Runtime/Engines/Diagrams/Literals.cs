using System.Text.RegularExpressions;
using Markdig.Helpers;

namespace Ten.Engines.Diagrams;

/// <summary>
/// Carries text past Mermaider, which knows no entities and no escapes. Punctuation that must not be read as syntax travels as
/// one of Unicode's 32 noncharacters, which exist for such private use, and is put back in the picture.
/// </summary>
internal static partial class Literals
{
    /// <summary>Has no width, and keeps a name from being read as the keyword that it starts with.</summary>
    public const char Shield = '\u2060';

    /// <summary>A blank that is not white space.</summary>
    private const char Space = '\u2800';

    private const string Punctuation = """!"#$%&'()*+,-./:;<=>?@[\]^_`{|}~""";
    private const char FirstStandIn = '\uFDD0';

    /// <summary>Reads Mermaid's <c>#quot;</c> and <c>#9829;</c>, and their HTML forms.</summary>
    public static string FromEntities(string line) => Styling().IsMatch(line)
        ? line
        : Entity().Replace(line, entity => Decode(entity.Groups["name"].Value) is { } text ? Protect(text) : entity.Value);

    public static string Protect(string text, string marks = Punctuation) =>
        marks.Aggregate(text, (rest, mark) => rest.Replace(mark, (char)(FirstStandIn + Punctuation.IndexOf(mark))));

    /// <summary>Makes any text pass for one name.</summary>
    public static string ProtectWord(string text) => Protect(text).Replace(' ', Space);

    public static string Restore(string text) => StandIn().Replace(text.Replace(Space, ' '), found =>
        found.Value[0] == Shield ? "" : Punctuation[found.Value[0] - FirstStandIn].ToString());

    private static string? Decode(string name)
    {
        var isHex = name.StartsWith("#x", OrdinalIgnoreCase);
        var (digits, style) = isHex ? (name[2..], NumberStyles.AllowHexSpecifier) : (name.TrimStart('#'), NumberStyles.None);
        var text = !int.TryParse(digits, style, CultureInfo.InvariantCulture, out var code) ? EntityHelper.DecodeEntity(name)
            : Rune.IsValid(code) && code is not (0xFFFE or 0xFFFF) ? char.ConvertFromUtf32(code)
            : null;
        return text is [var only] && char.IsControl(only) ? " " : text;
    }

    [GeneratedRegex(@"&(?<name>#?[A-Za-z0-9]{1,32});|#(?<name>[A-Za-z0-9]{1,32});")]
    private static partial Regex Entity();

    /// <summary>There, <c>#333;</c> is a colour.</summary>
    [GeneratedRegex(@"(?:^|;)\s*(?:style|classDef|linkStyle)\s")]
    private static partial Regex Styling();

    [GeneratedRegex(@"[\uFDD0-\uFDEF\u2060]")]
    private static partial Regex StandIn();
}
