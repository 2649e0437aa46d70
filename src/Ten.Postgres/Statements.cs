using System.Text.RegularExpressions;

namespace Ten.Postgres;

/// <summary>Splits a script as psql does, so that each statement commits by itself and an error can name its line.</summary>
internal static partial class Statements
{
    /// <summary>Each statement, with where it starts in the script.</summary>
    public static IEnumerable<(int Start, string Text)> In(string script)
    {
        var (start, depth) = (-1, 0);
        for (var token = Token().Match(script); token.Success; token = token.NextMatch())
        {
            if (token.Groups["comment"].Success) continue;
            depth += token.ValueSpan switch { "(" => 1, ")" => -1, _ => 0 };
            if (token.ValueSpan is ";" && depth <= 0)
            {
                if (start >= 0) yield return (start, script[start..token.Index]);
                (start, depth) = (-1, 0);
            }
            else if (start < 0)
            {
                start = token.Index;
            }
        }
        if (start >= 0) yield return (start, script[start..]);
    }

    // A quote that is never closed takes the rest of the script, for the server to refuse.
    [GeneratedRegex("""
        (?<comment> --[^\n]* | /\* (?> /\*(?<open>) | \*/(?<-open>) | (?!\*/). )* (?:\*/|\z) )
        | [Ee]' (?> [^'\\]+ | \\. | '' )* '?
        | '[^']*'? | "[^"]*"?
        | (?<tag> \$ (?:[^\W\d]\w*)? \$ ) .*? (?:\k<tag>|\z)
        | \w[\w$]* | \S
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();
}
