using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams;

/// <param name="Line">Its line in the fence, from 0.</param>
/// <param name="IsKnown">True if Ten has respelled it, and so knows that it is drawn.</param>
internal sealed record Statement(int Line, string Text, bool IsKnown = false);

/// <summary>A diagram's text, taken apart.</summary>
/// <param name="Preamble">The front matter and directives.</param>
/// <param name="Statements">The lines that say what to draw. The first names the kind of diagram.</param>
/// <param name="Descriptions">The lines for screen readers.</param>
internal sealed partial record MermaidSource(string Preamble, IReadOnlyList<Statement> Statements, string Descriptions)
{
    /// <summary>Such as <c>graph</c> or <c>stateDiagram</c>.</summary>
    public string Kind => Statements is [var header, ..] ? FirstWord().Match(header.Text).Value : "";

    public static MermaidSource Read(string mermaid)
    {
        var (preamble, descriptions) = (new StringBuilder(), new StringBuilder());
        List<Statement> statements = [];
        var line = 0;
        foreach (var piece in Piece().Matches(mermaid.ReplaceLineEndings("\n")).AsEnumerable())
        {
            if (piece.Groups["frontMatter"].Success)
                preamble.Append(piece.Value);
            else if (piece.Groups["directive"].Success)
                preamble.Append(piece.Value.Replace('\n', ' ')).Append('\n');
            else if (piece.Groups["description"].Success)
                descriptions.Append(Literals.FromEntities(piece.Value));
            else if (piece.Groups["statement"].Success)
                statements.Add(new Statement(line, Literals.FromEntities(piece.Value.TrimEnd())));
            line += piece.ValueSpan.Count('\n');
        }

        return new MermaidSource(preamble.ToString(), statements, descriptions.ToString());
    }

    public override string ToString()
    {
        var lines = Statements.Select(statement => statement.Text + "\n").ToList();
        lines.Insert(Math.Min(1, lines.Count), Descriptions.Length == 0 ? "" : Descriptions.TrimEnd() + "\n");
        return Preamble + string.Concat(lines);
    }

    [GeneratedRegex(
        """
        (?: (?<frontMatter> \A\s*---[ \t]*\n (?s:.*?) \n[ \t]*---[ \t]*$ )
          | [ \t]* (?<directive> %%\{ (?s:.{0,5000}?) \}%% ) .*
          | [ \t]* (?<description> acc(?:Title|Descr)[ \t]*: .* | accDescr[ \t]*\{ [^}]{0,5000} \n[ \t]*\} .* )
          | [ \t]* (?: %%.* | $ )
          | (?<statement> .+ )
        ) \n?
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline)]
    private static partial Regex Piece();

    [GeneratedRegex("[A-Za-z]+")]
    private static partial Regex FirstWord();
}
