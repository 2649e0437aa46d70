using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One item of <c>taxonomies</c>.</summary>
internal sealed record TaxonomySettings(string Name, int Paginate, bool Feeds = false, bool HasPages = false)
{
    private static readonly FieldType Item = FieldType.RecordOf(
        new("name", FieldType.Text, "The front matter key, and the folder of the term pages.") { Required = true },
        new("paginate", FieldType.Count, "How many pages each term page shows.") { Synonyms = ["paginate_by"] },
        new("feeds", FieldType.Flag, "Gives each term its own feeds."),
        new("pages", FieldType.Flag, "The files in the content folder of its name are the texts of its terms."));

    public static readonly Field Schema =
        new("taxonomies", FieldType.ListOf(Item with { HasShortForm = true }), "The front matter keys that get term pages.");

    /// <summary>Of the list of its terms.</summary>
    public string UrlIn(Language language) => $"{language.Url}{Names.TermSlug(Name)}/";

    public static IReadOnlyList<TaxonomySettings> Read(Value? list, MapValue defaults)
    {
        var paginate = PageSizeIn(defaults) ?? 0;
        if (list is null) return [new("tags", paginate), new("categories", paginate)];

        var taxonomies = list.AsList().Select(item => item is MapValue table
            ? new TaxonomySettings(table.Text("name") ?? "", PageSizeIn(table) ?? paginate,
                Feeds: table.Flag("feeds") ?? false, HasPages: table.Flag("pages") ?? false)
            : new TaxonomySettings((item as Scalar)?.Text ?? "", paginate));
        return [.. taxonomies.Where(each => each.Name.Length > 0).GroupBy(each => Names.Key(each.Name)).Select(same => same.First())];
    }

    private static int? PageSizeIn(MapValue table) => table.Count("paginate") ?? table.Count("paginate_by");
}
