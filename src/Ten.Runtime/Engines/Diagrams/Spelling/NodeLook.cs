using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

/// <summary>The label of a flowchart's node, and the brackets that give its shape.</summary>
internal sealed partial record NodeLook(string Label, string Open = "[", string Close = "]")
{
    private const int MaxLabelLength = 2_000;

    /// <summary>Longer brackets come first. Mermaider has no parallelograms, so those are the two without a name.</summary>
    private static readonly (string Open, string Close, string Names)[] Shapes =
    [
        ("(((", ")))", "dbl-circ double-circle"),
        ("([", "])", "stadium pill terminal"),
        ("((", "))", "circle circ"),
        ("[[", "]]", "fr-rect framed-rectangle subproc subprocess subroutine"),
        ("[(", ")]", "cyl cylinder database db"),
        ("[/", @"\]", "trap-b trapezoid trapezoid-bottom priority"),
        (@"[\", "/]", "trap-t inv-trapezoid trapezoid-top manual"),
        ("[/", "/]", ""),
        (@"[\", @"\]", ""),
        ("{{", "}}", "hex hexagon prepare"),
        (">", "]", "odd"),
        ("[", "]", "rect"),
        ("(", ")", "rounded event"),
        ("{", "}", "diam diamond decision question"),
    ];

    /// <summary>Takes up the brackets, or the <c>@{ }</c>, that may follow a node's name.</summary>
    public NodeLook Updated(Cursor cursor)
    {
        var look = InBrackets(cursor) ?? this;
        if (cursor.Take(Fields()) is not { } fields)
            return look;

        foreach (var (key, value) in fields.Groups["key"].Captures.Zip(fields.Groups["value"].Captures))
        {
            var text = value.Value.Trim().Trim('"', '\'');
            if (key.Value == "label")
                look = look with { Label = text };
            else if (key.Value == "shape" && Array.Find(Shapes, shape => shape.Names.Split(' ').Contains(text)) is ({ } open, var close, _))
                look = look with { Open = open, Close = close };
        }

        return look;
    }

    public override string ToString()
    {
        // Mermaider ends a label at the first closing bracket, in quotes or not.
        var label = Label.Contains(Close, Ordinal) ? Literals.Protect(Label, Close) : Label;
        return $"{Open}\"{label.Replace("\n", @"\n")}\"{Close}";
    }

    /// <summary>The shape that ends first, at a place where the statement can go on; else the one that ends first.</summary>
    private static NodeLook? InBrackets(Cursor cursor)
    {
        var text = cursor.Text;
        if (Opening().Match(text, cursor.Position) is not { Success: true } opening)
            return null;

        var (start, afterQuotes) = (opening.Groups["start"].Index, opening.Index + opening.Length);
        var limit = Math.Min(cursor.LineEnd(afterQuotes), afterQuotes + MaxLabelLength);
        var readings =
            from shape in Shapes
            where text.AsSpan(start).StartsWith(shape.Open, Ordinal)
            from close in Occurrences(text, shape.Close, Math.Max(afterQuotes, start + shape.Open.Length + 1), limit)
            let end = close + shape.Close.Length
            orderby Continuation().IsMatch(text, end) descending, end
            select (Shape: shape, LabelEnd: close, End: end);
        if (readings.FirstOrDefault() is not { End: > 0 } best)
            return null;

        cursor.Position = best.End;
        var label = text[(start + best.Shape.Open.Length)..best.LabelEnd];
        var plain = new NodeLook(label.Trim() is ['"', .. var quoted, '"'] ? quoted : label);
        return best.Shape.Names.Length == 0 ? plain : plain with { Open = best.Shape.Open, Close = best.Shape.Close };
    }

    private static IEnumerable<int> Occurrences(string text, string part, int from, int limit)
    {
        for (var index = from; index + part.Length <= limit; index++)
        {
            if (text.AsSpan(index).StartsWith(part, Ordinal))
                yield return index;
        }
    }

    /// <summary>Reaches to the end of a quoted label, within which nothing closes.</summary>
    [GeneratedRegex("""\G[ \t]*(?<start>[\[({>])(?:[\[({/\\ ]{0,4}"[^"]{0,2000}")?""")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\G[ \t]*(?:\z|[;\n&]|:::|%%|\w*@|[<ox]?(?:--|==|-\.|~~))")]
    private static partial Regex Continuation();

    [GeneratedRegex("""\G@\{(?>\s*(?<key>\w+)\s*:\s*(?<value>"[^"]*"|'[^']*'|[^,}\n]*)\s*,?)*\s*\}""")]
    private static partial Regex Fields();
}
