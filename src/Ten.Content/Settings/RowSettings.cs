using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One <c>[[pages]]</c>.</summary>
/// <param name="Data">A path under <c>data/</c>.</param>
/// <param name="Folder">Under <c>content/</c>.</param>
/// <param name="Keys">Each front matter key with the name of the field that gives it.</param>
internal sealed record RowSettings(Scalar Data, string Folder, IReadOnlyList<(string Key, Scalar Field)> Keys)
{
    public static readonly Field Schema = new("pages", FieldType.ListOf(FieldType.RecordOf(
        new("data", FieldType.Text, "A file under data/. Each row, or each entry of a table, becomes a page.") { Required = true },
        new("folder", FieldType.Text, "The folder under content/ that the pages belong to.") { Required = true },
        new("keys", FieldType.MapOf(FieldType.Text), "The field that gives a key, where their names differ: { title = \"name\" }."))),
        "Pages made from the rows of a data file.");

    public string DataPath => Data.Text.Replace('\\', '/').TrimStart('/');

    /// <param name="mistakes">Gets the tables that are left out.</param>
    public static IReadOnlyList<RowSettings> Read(IEnumerable<MapValue> tables, List<Mistake> mistakes)
    {
        var all = new List<RowSettings>();
        foreach (var table in tables)
        {
            if (table["data"] is not Scalar data || table["folder"] is not Scalar typed) continue;
            var folder = typed.Text.Replace('\\', '/');
            var path = Urls.IsExternal(folder) ? null : SitePath.Resolve("", folder);
            if (path is null || Urls.Escapes(path) is not null)
            {
                mistakes.Add(new Mistake(typed.Place, $"'{typed.Text}' is not a folder under content/. Write it like \"teas\" or \"shop/teas\"."));
                continue;
            }

            var keys = table.Map("keys").Entries.Where(entry => entry.Value is Scalar).Select(entry => (entry.Key, (Scalar)entry.Value));
            all.Add(new RowSettings(data, path, [.. keys]));
        }
        return all;
    }
}
