using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[theme]</c>.</summary>
internal sealed record ThemeSettings(bool Scripts)
{
    public static readonly Field Schema = new("theme", FieldType.RecordOf(
        new Field("scripts", FieldType.Flag, "Adds a copy button, a light and dark switch, and tabs that follow one another.")), "The built-in theme.");

    public static ThemeSettings Read(MapValue table, List<Mistake> mistakes) => new(Scripts: table.Flag("scripts") ?? false);
}
