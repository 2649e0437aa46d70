using Ten.Content.Schema;
using Ten.Content.Text;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[publishing]</c>.</summary>
/// <param name="GitDates">Where <c>updated = "git"</c> stands, if it does.</param>
internal sealed record PublishingSettings(bool Scheduled, Place? GitDates)
{
    private static readonly FieldType Updated = FieldType.OneOf("git");

    public static readonly Field Schema = new("publishing", FieldType.RecordOf(
        new("scheduled", FieldType.Flag, "Holds a page back before its publish_date or date, and after its expiry_date."),
        new("updated", Updated, "\"git\" gives a page that has no 'updated' the date of its last commit.")),
        "When pages are published.");

    public static PublishingSettings Read(MapValue table) => new(
        Scheduled: table.Flag("scheduled") ?? false,
        GitDates: table["updated"] is Scalar source && Updated.Choose(source.Text) is not null ? source.Place : null);
}
