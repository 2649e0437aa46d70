using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

internal static partial class ClassSpelling
{
    public static IReadOnlyList<Statement> Mend(IReadOnlyList<Statement> source)
    {
        // Mermaider shows a class's name and knows no label, so the label becomes the name.
        Dictionary<string, string> labels = [];
        foreach (var parts in source.Select(statement => Form().Match(statement.Text.Trim()).Groups).Where(parts => parts["label"].Success))
            labels[parts["name"].Value] = Literals.ProtectWord(parts["label"].Value);

        List<Statement> statements = [source[0]];
        var isInClass = false;
        foreach (var statement in source.Skip(1))
        {
            var text = statement.Text.Trim();
            var form = Form().Match(isInClass ? "" : text);
            var respelled = isInClass ? Member(text) : form.Success ? Respell(form.Groups, labels) : statement.Text;
            isInClass = isInClass ? text != "}" : form.Groups["class"].Success && text.EndsWith('{');
            statements.Add(statement with { Text = respelled });
        }

        return statements;
    }

    private static string Respell(GroupCollection parts, Dictionary<string, string> labels)
    {
        var names = parts["name"].Captures.Select(name => labels.GetValueOrDefault(name.Value, name.Value)).ToList();
        var rest = parts["rest"].Value;
        return parts["class"].Success ? $"class {names[0]}{rest}"
            : parts["annotation"].Success ? $"class {names[0]} {{ {parts["annotation"]} }}"
            : parts["arrow"].Success ? $"{names[0]} {parts["from"]} {parts["arrow"]} {parts["to"]} {names[1]}{rest}"
            : parts["note"].Success ? $"note for {names[0]}{rest}"
            : $"{names[0]} : {Member(rest.TrimStart()[1..].Trim())}";
    }

    /// <summary>Mermaider shows the tildes of <c>List~int~</c>, and takes the mark of a static or abstract method for its type.</summary>
    private static string Member(string text)
    {
        var generic = Generic().Replace(text, arguments =>
            Literals.ProtectWord(OpeningTilde().Replace(arguments.Value, "<").Replace('~', '>')));
        return Classifier().Replace(generic, "${name}${mark}${parameters}${type}");
    }

    [GeneratedRegex(@"(?<=\w)~(?:\w|,\s*|\[\]|(?<=\w)~(?=\w)|~+(?=,))+~+")]
    private static partial Regex Generic();

    [GeneratedRegex(@"~(?=\w)")]
    private static partial Regex OpeningTilde();

    [GeneratedRegex(@"^(?<name>[^(]+)(?<parameters>\(.*\))(?:(?<mark>[$*])(?<type>.*)|(?<type>.*)(?<mark>\$))$")]
    private static partial Regex Classifier();

    // Mermaider would draw a style class as part of the name, so that is left out.
    [GeneratedRegex(
        """
        ^(?: (?<class>class) \s+ (?<name>\w+) (?:\s*\["(?<label>[^"]+)"\])? (?::::[\w-]+)? (?<rest>(?:[\s~{].*)?)
           | (?<annotation><<\w+>>) \s* (?<name>\w+)
           | (?<note>note) \s+ for \s+ (?<name>\w+) (?<rest>\s.*)
           | (?<name>\w+) \s* (?<from>"[^"]*")? \s* (?<arrow> (?:<\||[<*o])? (?:--|\.\.) (?:\|>|[>*]|o(?!\w))? )
             \s* (?<to>"[^"]*")? \s* (?<name>\w+) (?<rest>(?:\s*:.*)?)
           | (?<name>\w+) (?<rest>\s*:.*) )$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Form();
}
