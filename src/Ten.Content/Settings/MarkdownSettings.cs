using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[markdown]</c>.</summary>
/// <param name="Macros">By name, each with its backslash.</param>
internal sealed record MarkdownSettings(MarkdownOptions Dialect, bool MathMlOnly, IReadOnlyDictionary<string, string> Macros)
{
    public static readonly Field Schema = new("markdown", FieldType.RecordOf(
        new("math", FieldType.OneOf("true", "false", "mathml"), "true for KaTeX, \"mathml\" for no CSS or fonts, false for no math."),
        new("macros", FieldType.MapOf(FieldType.Text), "TeX macros for every page, such as R = '\\mathbb{R}'."),
        new("wikilinks", FieldType.Flag, "Reads [[Page]] as a link and ![[image.png]] as an image.")), "Markdown features.");

    public static MarkdownSettings Read(MapValue table)
    {
        var macros = new Dictionary<string, string>();
        foreach (var entry in table.Map("macros").Entries)
            if (entry.Value is Scalar body) macros.TryAdd("\\" + entry.Key.TrimStart('\\'), body.Text);

        var dialect = new MarkdownOptions(Math: table.Flag("math") ?? true, Wikilinks: table.Flag("wikilinks") ?? false);
        return new MarkdownSettings(dialect, MathMlOnly: "mathml".Equals(table.Text("math"), OrdinalIgnoreCase), macros);
    }
}
