using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

internal static partial class SequenceSpelling
{
    public static IReadOnlyList<Statement> Mend(IReadOnlyList<Statement> source)
    {
        List<Statement> statements = [source[0]];
        Dictionary<string, string> declarations = [];
        HashSet<string> seen = [];
        foreach (var statement in WithoutBackgrounds(source).Skip(1))
        {
            var text = Shielded(Option().Replace(statement.Text.Trim(), "else"));
            var parts = Form().Match(text).Groups;
            var name = parts["name"].Value;
            if (parts["activation"].Success && WithActivation(statements[^1], name, parts["activation"].Value) is { } message)
            {
                statements[^1] = message;
                continue;
            }

            var isLate = parts["declared"].Success && seen.Contains(name);
            if (isLate)
                declarations[name] = text;
            statements.Add(new Statement(statement.Line, text, IsKnown: isLate));
            seen.UnionWith(NamesIn(statements[^1]));
        }

        return LateNames.Hoist(statements, declarations, NamesIn, name => $"participant {name}");
    }

    /// <summary>
    /// Mermaider would draw a <c>rect</c> as a block that is titled with its colour. As a comment, it is reported instead.
    /// </summary>
    private static IEnumerable<Statement> WithoutBackgrounds(IEnumerable<Statement> source)
    {
        var blocks = new Stack<string>();
        foreach (var statement in source)
        {
            var keyword = BlockEdge().Match(statement.Text).Groups[1].Value;
            if (keyword is not ("" or "end"))
                blocks.Push(keyword);
            if (keyword == "end" && blocks.TryPop(out var block) && block == "rect")
                continue;
            yield return keyword == "rect" ? statement with { Text = "%%" } : statement;
        }
    }

    private static IEnumerable<string> NamesIn(Statement statement) =>
        Form().Match(statement.Text).Groups["name"].Captures.Select(name => name.Value);

    /// <summary>Mermaider takes a message from <c>Parser</c> for the start of a <c>par</c> block.</summary>
    private static string Shielded(string text)
    {
        var names = Form().Match(text).Groups["name"].Captures.Where(name => StartsLikeKeyword().IsMatch(name.Value));
        return names.Reverse().Aggregate(text, (rest, name) => rest.Insert(name.Index, Literals.Shield.ToString()));
    }

    /// <summary>Mermaider knows only the short form: a plus activates a message's receiver, and a minus deactivates its sender.</summary>
    private static Statement? WithActivation(Statement previous, string name, string keyword)
    {
        var parts = Form().Match(previous.Text).Groups;
        if (parts["sign"] is not { Success: true, Length: 0 } sign)
            return null;

        var (party, mark) = keyword == "activate" ? (1, "+") : (0, "-");
        return parts["name"].Captures[party].Value == name ? previous with { Text = previous.Text.Insert(sign.Index, mark) } : null;
    }

    [GeneratedRegex(
        """
        ^(?: (?:(?<declared>participant|actor) | create\s+\w+) \s+ (?<name>\S+) (?:\s+as\s+.+)?
           | (?:(?<activation>activate|deactivate) | destroy) \s+ (?<name>\S+)
           | (?i:note) \s+ (?:left\ of|right\ of|over) \s+ (?<name>[^\s,:]+) (?:\s*,\s*(?<name>[^\s,:]+))* \s* :.*
           | (?<name>[^\s<>:]+?) \s* (?: <<--?>> \s* | --?(?:>>?|[x)]) \s* (?<sign>[+-]?) ) (?<name>[^\s<>:]+) \s* :.* )$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Form();

    [GeneratedRegex("^(?:loop|alt|opt|par|critical|break|rect|else|and)", RegexOptions.IgnoreCase)]
    private static partial Regex StartsLikeKeyword();

    [GeneratedRegex(@"^\s*(loop|alt|opt|par|par_over|critical|break|box|rect|end)(?=$|\s+[^\s-])")]
    private static partial Regex BlockEdge();

    [GeneratedRegex(@"^option(?=$|\s+[^\s-])")]
    private static partial Regex Option();
}
