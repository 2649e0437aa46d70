using System.Globalization;
using System.Text;
using Npgsql;

namespace Ten.Postgres;

/// <summary>Writes rows as HTML, one to a line so that a stored result reads and diffs well.</summary>
internal static class ResultTable
{
    /// <summary>Room for the markup around the rows.</summary>
    private const int Frame = 200;

    public static string Rows(long count) => string.Create(CultureInfo.InvariantCulture, $"{count:N0} row{(count == 1 ? "" : "s")}");

    /// <param name="room">The characters that it may take. Rows past that are only counted.</param>
    public static async Task<string> WriteAsync(NpgsqlDataReader reader, int room, CancellationToken cancel)
    {
        var columns = Enumerable.Range(0, reader.FieldCount).ToList();
        var classes = columns.ConvertAll(i => Html.Raw(IsNumber(reader.GetDataTypeOID(i)) ? " class=\"number\"" : ""));
        var head = Html.Format($"<thead><tr>{columns.Select(i => Html.Format($"<th scope=\"col\"{classes[i]}>{reader.GetName(i)}</th>"))}</tr></thead>").ToString();
        var rows = new StringBuilder();
        long count = 0, shown = 0;
        for (; await reader.ReadAsync(cancel); count++)
        {
            if (shown < count) continue;
            var cells = columns.Select(i => Html.Format($"<td{classes[i]}>{(reader.IsDBNull(i) ? Html.Raw("<i class=\"null\">NULL</i>") : (object)reader.GetString(i))}</td>"));
            var row = Html.Format($"<tr>{cells}</tr>\n").ToString();
            if (head.Length + rows.Length + row.Length + Frame > room) continue;
            rows.Append(row);
            shown++;
        }
        var caption = shown == count ? Rows(count) : string.Create(CultureInfo.InvariantCulture, $"The first {shown:N0} of {Rows(count)}");
        return $"<div class=\"run-table\" tabindex=\"0\"><table>\n<caption>{caption}</caption>\n{head}\n<tbody>\n{rows}</tbody>\n</table></div>\n";
    }

    // bigint, smallint, integer, real, double precision and numeric.
    private static bool IsNumber(uint type) => type is 20 or 21 or 23 or 700 or 701 or 1700;
}
