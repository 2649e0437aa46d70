using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

internal static partial class FlowchartLinks
{
    /// <summary>Gives a link as Mermaider spells it, which has no head but the arrow.</summary>
    /// <param name="ids">Receives the link's id, if it has one.</param>
    public static string? Read(Cursor cursor, HashSet<string> ids)
    {
        if (cursor.Take(Link()) is not { Groups: var parts })
            return null;

        if (parts["id"].Success)
            ids.Add(parts["id"].Value);

        var line = parts["line"].Value;
        var hasHead = line[^1] is '>' or 'o' or 'x';
        var spelled = line.Contains('~') ? "~~~"
            : line.Contains('.') ? (hasHead ? "-.->" : "-.-")
            : line.Contains('=') ? (hasHead ? "==>" : "===")
            : (hasHead ? "-->" : "---");
        var label = Literals.Protect(parts["label"].Value.Trim(), "|").Replace("\n", @"\n");
        return (parts["tail"].Success ? "<" : "") + spelled + (label.Length > 0 ? $"|{label}|" : "");
    }

    // In turn: a whole line; text between two halves; and `A--xB`, where the head could also start a name.
    [GeneratedRegex(
        """
        \G \s* (?:(?<id>\w+)@)? (?<tail>[<ox])?
        (?: (?<line> (?:-{2,}|={2,}|-\.+-)(?:>|[ox](?!\w)) | -{3,} | ={3,} | -\.+- | ~{3,} )
          | (?:--|==|-\.) [ \t]* (?<label> "[^"]{0,2000}" | [^\n]{1,2000}? ) [ \t]*
            (?<line> (?:-{2,}|={2,}|\.+-)(?:>|[ox](?!\w)) | -{3,} | ={3,} | \.+- )
          | (?<line> --[ox] ) )
        (?: [ \t]* \| (?<label> [ \t]*"[^"]{0,2000}"[ \t]* | [^|\n]* ) \| )? \s*
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Link();
}
