using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[nav]</c>.</summary>
internal sealed record NavSettings(bool Nested)
{
    public static readonly Field Schema = new("nav", FieldType.RecordOf(
        new Field("nested", FieldType.Flag, "Gives navigation items their children.")), "Navigation.");

    public static NavSettings Read(MapValue table) => new(Nested: table.Flag("nested") ?? false);
}
