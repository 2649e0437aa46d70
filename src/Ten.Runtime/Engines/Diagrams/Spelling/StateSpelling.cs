using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

internal static partial class StateSpelling
{
    public static IReadOnlyList<Statement> Mend(IReadOnlyList<Statement> source)
    {
        source = WithStandIns(source);
        List<Statement> statements = [source[0]];
        Dictionary<string, string> declarations = [];
        Dictionary<Statement, string[]> names = [];
        HashSet<string> composites = [];
        var isInNote = false;
        foreach (var statement in source.Skip(1))
        {
            var text = statement.Text.Trim();
            var parts = Form().Match(isInNote ? "" : text).Groups;
            var name = parts["name"].Value;
            isInNote = isInNote ? !text.Equals("end note", OrdinalIgnoreCase) : parts["note"].Success;

            // Mermaid shows all of a state's descriptions, each on a line.
            if (parts["label"].Success)
                declarations[name] = (declarations.TryGetValue(name, out var earlier) ? earlier + "<br>" : $"{name} : ") + parts["label"].Value;
            else if (parts["kind"].Success)
                declarations[name] = text;
            else if (parts["composite"].Success)
                composites.Add(parts["composite"].Value);

            var isDeclaration = parts["name"].Success && !parts["arrow"].Success;
            statements.Add(isDeclaration ? new Statement(statement.Line, Plainly(name), IsKnown: true) : statement);
            names[statements[^1]] = [.. parts["name"].Captures.Select(each => each.Value)];
        }

        // Mermaider would draw a composite state's description as a second state. As a comment, the line is reported instead.
        bool DescribesComposite(Statement statement) => statement.IsKnown && composites.Contains(names[statement][0]);
        statements = statements.ConvertAll(each => DescribesComposite(each) ? new Statement(each.Line, "%%") : each);
        return LateNames.Hoist(statements, declarations, statement => names.GetValueOrDefault(statement, []).Except(composites), Plainly);
    }

    /// <summary>Mermaider drops the transitions of a composite state. They go to a state of the same name inside its frame.</summary>
    private static List<Statement> WithStandIns(IReadOnlyList<Statement> source)
    {
        var forms = source.Select(statement => Form().Match(statement.Text.Trim()).Groups).ToList();
        var joined = forms.Where(parts => parts["arrow"].Success).SelectMany(parts => parts["name"].Captures).Select(name => name.Value);
        var needed = joined.ToHashSet();

        List<Statement> statements = [];
        foreach (var (statement, parts) in source.Zip(forms))
        {
            var name = parts["composite"].Value;
            if (!needed.Contains(name))
            {
                statements.Add(statement);
                continue;
            }

            var title = parts["title"].Success ? parts["title"].Value : name;
            statements.Add(statement with { Text = $"state \"{title}\" as {name}_frame {{" });
            statements.Add(statement with { Text = $"{name} : {title}" });
        }

        return statements;
    }

    private static string Plainly(string name) => $"{name} : {name}";

    [GeneratedRegex(
        """
        ^(?: state \s+ "(?<label>[^"]+)" \s+ as \s+ (?<name>[\w-]+)
           | state \s+ (?<name>\w+) \s+ (?<kind><<(?:choice|fork|join)>>)
           | state \s+ (?:"(?<title>[^"]+)" \s+ as \s+)? (?<composite>\w+) \s* \{
           | (?<note> note \s+ (?:left|right) \s+ of \s+ [\w-]+ )
           | (?:\[\*\]|(?<name>[\w-]+?)) (?::::[\w-]+)? \s* (?<arrow>-->) \s* (?:\[\*\]|(?<name>[\w-]+)) (?:\s*:.*)?
           | (?<name>[\w-]+) \s* :(?!::) \s* (?<label>.+)
           | (?:state\s+)? (?<name>\w[\w-]*) )$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Form();
}
