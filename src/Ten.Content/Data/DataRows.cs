using Ten.Content.Routing;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>One item of a data file's list, or one entry of its table.</summary>
/// <param name="Key">Null in a list.</param>
internal sealed record DataRow(string? Key, Place Place, Value Value);

/// <summary>The rows of a data file.</summary>
internal static class DataRows
{
    public static IEnumerable<DataRow> Of(Value data) => Inner(data) switch
    {
        MapValue table => table.Entries.Select(entry => new DataRow(entry.Key, entry.KeyPlace, entry.Value)),
        var list => list.AsList().Select(item => new DataRow(Key: null, item.Place, item)),
    };

    /// <summary>The data with only those rows that are published pages. It is the same object if that is all of them.</summary>
    public static Value Published(Value data, SiteFile file, RouteTable table)
    {
        var pages = table.Pages.Where(page => !page.IsDraft && page.Document.File == file);
        var places = new HashSet<Place>(pages.Select(page => page.Document.Place));
        if (Of(data).All(row => places.Contains(row.Place))) return data;

        var inner = Inner(data);
        Value kept = inner is MapValue map
            ? new MapValue([.. map.Entries.Where(entry => places.Contains(entry.KeyPlace))], inner.Place)
            : new ListValue([.. inner.AsList().Where(item => places.Contains(item.Place))], inner.Place);
        return inner == data ? kept : new MapValue([((MapValue)data).Entries[0] with { Value = kept }], data.Place);
    }

    // A TOML file cannot be a list, so its rows stand under one name, as [[teas]].
    private static Value Inner(Value data) => data is MapValue { Entries: [{ Value: ListValue rows }] } ? rows : data;
}
