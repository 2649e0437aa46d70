using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[nav]</c>.</summary>
internal sealed record NavSettings(bool Nested, bool Manual)
{
    public static readonly Field Schema = new("nav", FieldType.RecordOf(
        new("nested", FieldType.Flag, "Gives navigation items their children."),
        new("manual", FieldType.Flag, "Makes the whole site one manual, with a sidebar from the home page down.")), "Navigation.");

    public static NavSettings Read(MapValue table) => new(Nested: table.Flag("nested") ?? false, Manual: table.Flag("manual") ?? false);
}
