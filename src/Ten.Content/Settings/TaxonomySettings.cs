using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One item of <c>taxonomies</c>.</summary>
internal sealed record TaxonomySettings(string Name, int Paginate, bool Feeds = false)
{
    private static readonly FieldType Item = FieldType.RecordOf(
        new("name", FieldType.Text, "The front matter key, and the folder of the term pages.") { Required = true },
        new("paginate", FieldType.Count, "How many pages each term page shows.") { Synonyms = ["paginate_by"] },
        new("feeds", FieldType.Flag, "Gives each term its own feeds."));

    public static readonly Field Schema =
        new("taxonomies", FieldType.ListOf(Item with { HasShortForm = true }), "The front matter keys that get term pages.");

    public static IReadOnlyList<TaxonomySettings> Read(Value? list, MapValue defaults)
    {
        var paginate = PageSizeIn(defaults) ?? 0;
        if (list is null) return [new("tags", paginate), new("categories", paginate)];

        var taxonomies = list.AsList().Select(item => item is MapValue table
            ? new TaxonomySettings(table.Text("name") ?? "", PageSizeIn(table) ?? paginate, table.Flag("feeds") ?? false)
            : new TaxonomySettings((item as Scalar)?.Text ?? "", paginate));
        return [.. taxonomies.Where(each => each.Name.Length > 0).GroupBy(each => Names.Key(each.Name)).Select(same => same.First())];
    }

    private static int? PageSizeIn(MapValue table) => table.Count("paginate") ?? table.Count("paginate_by");
}
