using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

/// <summary>In an ER diagram, Mermaider wants braces after every entity, and spaces around every relationship.</summary>
internal static partial class EntitySpelling
{
    public static IReadOnlyList<Statement> Mend(IReadOnlyList<Statement> source)
    {
        List<Statement> statements = [source[0]];
        var isInEntity = false;
        foreach (var statement in source.Skip(1))
        {
            var text = statement.Text.Trim();
            var respelled = isInEntity ? text : Relationship().Replace(LoneEntity().Replace(text, "$1 {\n}"), "$1 $2 ");
            isInEntity = isInEntity ? text != "}" : text.EndsWith('{');
            statements.Add(statement with { Text = respelled });
        }

        return statements;
    }

    [GeneratedRegex(@"^([\w-]+(?:\[[^\]]+\])?)(?:\s*\{\s*\})?$")]
    private static partial Regex LoneEntity();

    [GeneratedRegex(@"^([\w-]+)\s*([|}][|o](?:--|\.\.)[|o][|{])\s*")]
    private static partial Regex Relationship();
}
