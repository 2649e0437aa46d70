using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[feeds]</c>.</summary>
internal sealed record FeedSettings(bool Enabled, int Limit)
{
    public static readonly Field Schema = new("feeds", FieldType.RecordOf(
        new("enabled", FieldType.Flag, "Writes RSS and Atom feeds when base_url is set."),
        new("limit", FieldType.Count, "The most items in a feed; 20 by default, 0 for all.")), "RSS and Atom.");

    public static FeedSettings Read(MapValue table, List<Mistake> mistakes)
    {
        var limit = table.Count("limit") ?? 20;
        return new FeedSettings(Enabled: table.Flag("enabled") ?? true, Limit: limit == 0 ? int.MaxValue : limit);
    }
}
