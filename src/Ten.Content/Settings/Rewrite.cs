using System.Text.RegularExpressions;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One <c>[[rewrite]]</c>.</summary>
internal sealed record Rewrite(Regex From, string To, Place Place)
{
    public static readonly Field Schema = new("rewrite", FieldType.ListOf(FieldType.RecordOf(
        new("from", FieldType.Text, "A regular expression over a file's path under content/.") { Required = true },
        new("to", FieldType.Text, "Its replacement; $1 is the first group.") { Required = true })), "Changes paths before routing, in order.");

    /// <param name="mistakes">Gets the patterns that are left out.</param>
    public static IReadOnlyList<Rewrite> Read(IEnumerable<MapValue> tables, List<Mistake> mistakes)
    {
        var rewrites = new List<Rewrite>();
        foreach (var table in tables)
        {
            if (table["from"] is not Scalar from || table.Text("to") is not { } to) continue;
            try
            {
                var pattern = new Regex(from.Text, RegexOptions.CultureInvariant, TimeSpan.FromMilliseconds(500));
                rewrites.Add(new Rewrite(pattern, to, from.Place));
            }
            catch (ArgumentException invalid)
            {
                mistakes.Add(new Mistake(from.Place, $"'from' is not a valid regular expression: {invalid.Message}"));
            }
        }
        return rewrites;
    }
}
