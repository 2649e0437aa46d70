using System.Text.RegularExpressions;

namespace Ten.Content.Text;

/// <summary>In a formula, <c>%</c> hides the rest of its line.</summary>
internal static class TexComments
{
    // An escape, an address or verbatim text is passed over whole, since a percent sign in it is no comment.
    private static readonly Regex Part = new(@"\\(?:url|href)\s*\{[^}]*\}|\\verb\*?(.).*?\1|\\.|(?<comment>%.*)");

    public static IEnumerable<(int Start, int End)> In(string tex) => tex.Contains('%')
        ? Part.Matches(tex).Cast<Match>().Where(IsComment).Select(comment => (comment.Index, comment.Index + comment.Length))
        : [];

    public static string Without(string tex) => tex.Contains('%') ? Part.Replace(tex, part => IsComment(part) ? "" : part.Value) : tex;

    private static bool IsComment(Match part) => part.Groups["comment"].Success;
}
