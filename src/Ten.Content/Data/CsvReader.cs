using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>Reads CSV as spreadsheets save it, into a list with a table for each row.</summary>
internal static class CsvReader
{
    /// <param name="declared">The type of a row, if C# declares one.</param>
    /// <param name="onDoubt">Told of a number whose point may separate thousands.</param>
    /// <exception cref="UnreadableData">The CSV is malformed or ambiguous.</exception>
    public static ListValue Read(string text, FieldType? declared, Action<Scalar>? onDoubt = null)
    {
        var lines = new LineMap(text);
        var (delimiter, start) = CsvRows.Sniff(text, lines);
        var all = CsvRows.Read(text, start, delimiter, lines).ToList();
        if (all.Count == 0) return new ListValue([], Place.Start);

        var headerAt = HeaderIn(all);
        var columns = Columns(all[headerAt]);
        var rows = all.GetRange(headerAt + 1, all.Count - headerAt - 1);
        foreach (var row in rows) CheckWidth(row, columns.Count, delimiter);
        bool MayHoldNumbers(int i) => declared?.Find(columns[i].Key)?.Type.Kind is null or FieldKind.Whole or FieldKind.Number;
        CsvNumbers.Normalize(rows, Enumerable.Range(0, columns.Count).Where(MayHoldNumbers), delimiter, onDoubt);
        return new ListValue(rows.ConvertAll(row => new MapValue(new Cells(columns, row), row[0].Place)), Place.Start);
    }

    // A title is a row or a few, each with one cell filled, above a wider table.
    private static int HeaderIn(List<Scalar[]> rows)
    {
        var first = rows.FindIndex(row => row.Count(cell => !cell.IsNull) > 1);
        if (first is < 0 or > 5) return 0;

        // One column whose values hold a comma has rows like a title's further down, or no row at all beneath such a "header".
        var hasRows = first + 1 < rows.Count && rows.Skip(first + 1).Take(20).All(row => row.Length > 1);
        var isSpaced = rows[0].Length == 1 && rows[first].Skip(1).All(cell => cell.Place.Length > cell.Text.Length);
        return (hasRows || rows[0].Length > 1) && !isSpaced ? first : 0;
    }

    private static List<Entry> Columns(Scalar[] header)
    {
        var columns = new List<Entry>();
        foreach (var cell in header.Take(Array.FindLastIndex(header, cell => !cell.IsNull) + 1))
        {
            if (cell.IsNull) throw new UnreadableData(cell.Place, "This column has no name. Give it one in the header row, or remove it.");

            // "Unit price" is read as unit_price, which a template can write.
            var words = cell.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            var column = new Entry(string.Join("_", words), cell.Place, cell);
            if (columns.Exists(known => known.Name == column.Name))
                throw new UnreadableData(cell.Place, $"The column '{cell.Text}' is given twice. Rename one.");
            columns.Add(column);
        }
        return columns;
    }

    private static void CheckWidth(Scalar[] row, int width, char delimiter)
    {
        var extra = row.Skip(width).FirstOrDefault(cell => !cell.IsNull);
        if (extra is null && row.Length >= width) return;
        var remedy = extra is null
            ? "Add the missing cells; one may be empty."
            : $"Put quotes around a value that holds '{delimiter}', or name the column.";
        var blamed = extra ?? row[row.Length - 1];
        throw new UnreadableData(blamed.Place, $"This row has {row.Length} cells, and the header names {width}. {remedy}");
    }

    /// <summary>A row's entries are made as they are asked for, since they would take more memory than its cells.</summary>
    private sealed class Cells(List<Entry> columns, Scalar[] row) : IReadOnlyList<Entry>
    {
        public int Count => columns.Count;

        public Entry this[int index] => columns[index] with { Value = row[index] };

        public IEnumerator<Entry> GetEnumerator()
        {
            for (var i = 0; i < Count; i++) yield return this[i];
        }

        System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
