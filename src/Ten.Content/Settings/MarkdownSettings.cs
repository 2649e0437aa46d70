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
        new("wikilinks", FieldType.Flag, "Reads [[Page]] as a link and ![[image.png]] as an image."),
        new("smart_punctuation", FieldType.Flag,
            "Writes quotes as the page's language does, dashes for -- and ---, and an ellipsis for three dots."),
        new("definition_lists", FieldType.Flag, "Reads a term, and lines that start with ': ' beneath it, as a definition list."),
        new("attributes", FieldType.Flag, "Reads {.wide #id width=300} after a heading, link or image, or on the line after a block."),
        new("math_brackets", FieldType.Flag, @"Reads \(x\) and \[x\] as math."),
        new("line_breaks", FieldType.Flag, "Writes each line end in a paragraph as a line break, as Obsidian does."),
        new("obsidian", FieldType.Flag, "Reads wikilinks, ![[Note]] embeds, ^block ids, %%comments%%, ==marks== and #tags.")),
        "Markdown features.");

    public static MarkdownSettings Read(MapValue table)
    {
        var macros = new Dictionary<string, string>();
        foreach (var entry in table.Map("macros").Entries)
            if (entry.Value is Scalar body) macros.TryAdd("\\" + entry.Key.TrimStart('\\'), body.Text);

        bool IsOn(string key) => table.Flag(key) ?? false;
        var dialect = new MarkdownOptions(Math: table.Flag("math") ?? true, Wikilinks: IsOn("wikilinks") || IsOn("obsidian"))
        {
            SmartPunctuation = IsOn("smart_punctuation"),
            DefinitionLists = IsOn("definition_lists"),
            Attributes = IsOn("attributes"),
            MathBrackets = IsOn("math_brackets"),
            Obsidian = IsOn("obsidian"),
            LineBreaks = IsOn("line_breaks"),
        };
        return new MarkdownSettings(dialect, MathMlOnly: "mathml".Equals(table.Text("math"), OrdinalIgnoreCase), macros);
    }
}
