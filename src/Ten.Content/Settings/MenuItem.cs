using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One <c>[[menu]]</c>.</summary>
internal sealed record MenuItem(string Title, Scalar? Url)
{
    public static readonly Field Schema = new("menu", FieldType.ListOf(FieldType.RecordOf(
        new("title", FieldType.Text, "What the item says.") { Required = true },
        new("url", FieldType.Link, "Where it leads: any link."))), "Replaces the navigation that Ten derives.");

    public static IReadOnlyList<MenuItem> Read(IEnumerable<MapValue> tables, List<Mistake> mistakes) =>
        [.. tables.Select(table => new MenuItem(table.Text("title") ?? "", table["url"] as Scalar))];
}
