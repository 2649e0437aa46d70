using System.Text.RegularExpressions;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>Respells a column of numbers that a spreadsheet wrote with decimal commas, or with its thousands apart.</summary>
internal static class CsvNumbers
{
    private static readonly Regex DecimalComma = new(@"\A-?(?:0|[1-9][0-9]*|[1-9][0-9]{0,2}(?:[. \u00A0\u202F'][0-9]{3})+)(?:,[0-9]+)?\z");
    private static readonly Regex DecimalPoint = new(@"\A-?(?:0|[1-9][0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.[0-9]+)?\z");

    /// <exception cref="UnreadableData">The column can be read either way.</exception>
    public static void Normalize(List<Scalar[]> rows, int column, char delimiter)
    {
        var cells = rows.Select(row => row[column]).Where(cell => !cell.IsNull);
        if (cells.FirstOrDefault(cell => cell.Text.Contains(',')) is not { } first) return;

        var (byComma, byPoint) = (cells.All(cell => DecimalComma.IsMatch(cell.Text)), cells.All(cell => DecimalPoint.IsMatch(cell.Text)));
        if (!byComma && !byPoint) return;

        // Spreadsheets take the semicolon only where the comma is the decimal mark.
        if (byComma && byPoint && delimiter != ';')
        {
            throw new UnreadableData(first.Place,
                $"In '{first.Text}' the comma may be a decimal comma or may separate thousands. "
                + "Save the column with a decimal point and no thousands separator.");
        }

        foreach (var row in rows.Where(row => !row[column].IsNull))
        {
            var text = row[column].Text;
            var plain = byComma
                ? string.Concat(text.Where(c => char.IsDigit(c) || c is '-' or ',')).Replace(',', '.')
                : text.Replace(",", "");
            row[column] = new Scalar(plain, ScalarStyle.Plain, row[column].Place);
        }
    }
}
