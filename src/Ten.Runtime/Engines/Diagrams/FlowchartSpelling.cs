using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams;

/// <summary>
/// Respells flowcharts that Mermaid accepts and Mermaider refuses or misreads: it takes <c>A-->B[Tea]</c> for one node,
/// knows no semicolons, and draws a <c>click</c> line as a box.
/// </summary>
internal static partial class FlowchartSpelling
{
    public static string Mend(string mermaid)
    {
        mermaid = mermaid.ReplaceLineEndings("\n");
        var header = Header().Match(mermaid);
        if (!header.Success)
            return mermaid;

        var direction = header.Groups["direction"].Success ? "" : " TD";
        return header.Value + direction + Token().Replace(mermaid[header.Length..], Respell);
    }

    private static string Respell(Match token) => token switch
    {
        _ when token.Groups["text"].Success => token.Value,
        _ when token.Groups["link"].Success => $" {token.Groups["link"].Value}{token.Groups["label"].Value} ",
        _ when token.Groups["unknownHead"].Success => $" -->{token.Groups["label"].Value} ",
        _ => "\n",
    };

    [GeneratedRegex(@"\A\s*(?>---\n.*?\n---\s*)?(?>%%\{.*?\}%%\s*|%%[^\n]*\s*)*(?:graph|flowchart)\b(?<direction>[ \t]+(?:TD|TB|LR|BT|RL)\b)?", RegexOptions.Singleline)]
    private static partial Regex Header();

    // The bounds keep a long line of brackets that never close from taking quadratic time.
    [GeneratedRegex(
        """
          (?<text> "[^"]*" | %%.* | \#\w+; | \bacc(?:Title|Descr)\s*:.*
            | \[(?>(?:"[^"]*"|[^\]"]){0,500})\] | \((?>(?:"[^"]*"|[^)"]){0,500})\) | \{[^}]{0,500}\} )(?<!:\#\w+;)
        | (?: (?<link> <?(?:-{2,}>|-{3,}|-\.+->?|={2,}>|={3,}|\.->) ) | (?<unknownHead> --[ox](?=[\s|]) ) ) (?:[ \t]*(?<label>\|[^|\n]*\|))?
        | (?<link> <?(?:--|==|-\.) )
        | ^[ \t]*click[ \t]+\w.*
        | ;
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline)]
    private static partial Regex Token();
}
