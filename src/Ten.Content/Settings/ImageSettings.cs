using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[images]</c>.</summary>
internal sealed record ImageSettings(bool Cards)
{
    public static readonly Field Schema = new("images", FieldType.RecordOf(
        new Field("cards", FieldType.Flag, "Draws an Open Graph picture for each page that has no thumbnail.")), "Images, with the Ten.Images package.");

    public static ImageSettings Read(MapValue table, List<Mistake> mistakes) => new(Cards: table.Flag("cards") ?? false);
}
