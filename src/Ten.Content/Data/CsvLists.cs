using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>CSV has no lists. Where a page's key wants one, semicolons part a cell's items, or else commas.</summary>
internal static class CsvLists
{
    public static bool IsCsv(string path) => SitePath.Extension(path) is ".csv" or ".tsv";

    /// <param name="file">Where the value is written. One from another format stays as it is.</param>
    public static Value Split(Value value, SiteFile file)
    {
        if (value is not Scalar { IsNull: false, Place: var place } cell || !IsCsv(file.Path)) return value;
        var items = new List<Value>();
        var column = place.Column + (place.Length > cell.Text.Length ? 1 : 0);
        foreach (var part in cell.Text.Split(cell.Text.Contains(';') ? ';' : ','))
        {
            var item = part.Trim();
            var start = new Place(place.Line, column + part.Length - part.TrimStart().Length, item.Length);
            if (item.Length > 0) items.Add(new Scalar(item, ScalarStyle.Plain, start));
            column += part.Length + 1;
        }
        return new ListValue(items, place);
    }
}
