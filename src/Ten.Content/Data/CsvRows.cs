using Sylvan.Data.Csv;
using Ten.Content.Files;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>Splits CSV into rows of cells that know their places. Rows with nothing in them are left out.</summary>
internal static class CsvRows
{
    private const int SampleRows = 30;
    private const int MaxShared = 10_000;
    private const string Delimiters = "\t;,|";

    /// <summary>
    /// The delimiter that gives the most rows of one width, and where the rows start: Excel may name it on a line before them.
    /// </summary>
    public static (char Delimiter, int Start) Sniff(string text, LineMap lines)
    {
        if (text.Length > 5 && text.StartsWith("sep=", Ordinal) && text[5] == '\n') return (text[4], 6);
        var (best, bestScore) = (',', 0);
        foreach (var delimiter in Delimiters)
        {
            var widths = Sample(text, delimiter, lines).Select(row => row.Length).Where(width => width > 1);
            var score = widths.GroupBy(width => width).Select(same => same.Count()).DefaultIfEmpty().Max();
            if (score > bestScore) (best, bestScore) = (delimiter, score);
        }
        return (best, 0);
    }

    /// <exception cref="UnreadableData">A quote is misplaced.</exception>
    public static IEnumerable<Scalar[]> Read(string text, int start, char delimiter, LineMap lines)
    {
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,
            Comment = '\0',
            MaxBufferSize = FileText.MaxDataBytes,
        };
        var at = start;
        var shared = new Dictionary<string, string>();
        using var reader = Guarded(() => CsvDataReader.Create(new StringReader(text.Substring(start)), options), lines, at);
        while (Guarded(reader.Read, lines, at))
        {
            var row = new Scalar[reader.RowFieldCount];
            var isBlankLine = row.Length == 1 && reader.GetString(0).Length == 0;
            while (!isBlankLine && at < text.Length && text[at] == '\n') at++;
            for (var i = 0; i < row.Length; i++)
            {
                // The library gives no places, but a value tells how long its cell was.
                var value = reader.GetString(i);
                var length = at < text.Length && text[at] == '"' ? value.Length + value.Count(c => c == '"') + 2 : value.Length;
                var trimmed = Share(value.Trim(), shared);
                row[i] = new Scalar(trimmed, trimmed.Length == 0 ? ScalarStyle.Null : ScalarStyle.Plain, lines.At(at, length));
                at += length + 1;
            }
            if (!Array.TrueForAll(row, cell => cell.IsNull)) yield return row;
        }
    }

    // Many columns have few different values, which then take memory once.
    private static string Share(string text, Dictionary<string, string> shared)
    {
        if (shared.TryGetValue(text, out var known)) return known;
        if (shared.Count < MaxShared) shared[text] = text;
        return text;
    }

    private static List<Scalar[]> Sample(string text, char delimiter, LineMap lines)
    {
        var rows = new List<Scalar[]>();
        try
        {
            var head = text.Substring(0, Math.Min(text.Length, 100_000));
            foreach (var row in Read(head, start: 0, delimiter, lines).Take(SampleRows)) rows.Add(row);
        }
        catch (UnreadableData)
        {
            // With the wrong delimiter quotes seem misplaced. With the right one, the reading proper says so.
        }
        return rows;
    }

    private static T Guarded<T>(Func<T> read, LineMap lines, int at)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is CsvFormatException or CsvRecordTooLargeException)
        {
            throw new UnreadableData(lines.At(at),
                "A quote in this row is misplaced or never closed. Put quotes around a whole cell, and double those inside it.");
        }
    }
}
