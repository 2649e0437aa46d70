using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[publishing]</c>.</summary>
internal sealed record PublishingSettings(bool Scheduled)
{
    public static readonly Field Schema = new("publishing", FieldType.RecordOf(
        new Field("scheduled", FieldType.Flag, "Holds a page back before its publish_date or date, and after its expiry_date.")), "When pages are published.");

    public static PublishingSettings Read(MapValue table) => new(Scheduled: table.Flag("scheduled") ?? false);
}
