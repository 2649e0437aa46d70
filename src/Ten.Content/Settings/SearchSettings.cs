using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[search]</c>.</summary>
internal sealed record SearchSettings(bool Enabled)
{
    public static readonly Field Schema = new("search", FieldType.RecordOf(
        new Field("enabled", FieldType.Flag, "Adds a search box and the page /search/.")), "Search in the browser, with no server.");

    public static SearchSettings Read(MapValue table) => new(Enabled: table.Flag("enabled") ?? false);
}
