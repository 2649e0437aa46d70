using System.Text.RegularExpressions;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>Respells the columns of numbers that a spreadsheet wrote with decimal commas, or with their thousands apart.</summary>
internal static class CsvNumbers
{
    private const string Exponent = "(?:[eE][-+][0-9]+)?";

    private static readonly Regex DecimalComma =
        new(@"\A-?(?:0|[1-9][0-9]*|[1-9][0-9]{0,2}(?:[. \u00A0\u202F'][0-9]{3})+)(?:,[0-9]+)?" + Exponent + @"\z");

    private static readonly Regex DecimalPoint =
        new(@"\A-?(?:0|[1-9][0-9]*|[1-9][0-9]{0,2}(?:,[0-9]{3})+)(?:\.[0-9]+)?" + Exponent + @"\z");

    /// <summary>Telephone numbers have plain spaces, and IP addresses have three points.</summary>
    private static readonly Regex NoNumber = new(@" |\A[0-9]+(?:\.[0-9]+){3}\z");

    /// <summary>A column that can be read either way goes by the decimal mark that the others show.</summary>
    /// <param name="columns">Those that may hold numbers.</param>
    /// <param name="onDoubt">Told of a cell whose point may separate thousands, and is read as a decimal point.</param>
    /// <exception cref="UnreadableData">A comma can be read either way.</exception>
    public static void Normalize(List<Scalar[]> rows, IEnumerable<int> columns, char delimiter, Action<Scalar>? onDoubt)
    {
        var marked = columns.Select(index => Column.Of(rows, index)).OfType<Column>().ToList();
        var showsPoint = marked.Exists(column => !column.FitsComma);

        // Spreadsheets take the semicolon only where the comma is the decimal mark.
        bool ShowsComma(Column column) => column.HasComma && (!column.FitsPoint || delimiter == ';');
        var showsComma = marked.Exists(ShowsComma);

        foreach (var column in marked)
        {
            if (ShowsComma(column) || (column.FitsComma && showsComma && !showsPoint))
            {
                Respell(rows, column.Index, text => string.Concat(text.Where(IsPartOfNumber)).Replace(',', '.'));
            }
            else if (column.HasComma)
            {
                if (column.FitsComma && showsComma == showsPoint) throw Ambiguous(column.First);
                Respell(rows, column.Index, text => text.Replace(",", ""));
            }
            else if (column is { FitsComma: true, FitsPoint: true } && delimiter == ';' && !showsPoint)
            {
                onDoubt?.Invoke(column.First);
            }
        }
    }

    private static bool IsPartOfNumber(char c) => char.IsDigit(c) || c is '-' or '+' or ',' or 'e' or 'E';

    private static void Respell(List<Scalar[]> rows, int column, Func<string, string> plain)
    {
        foreach (var row in rows.Where(row => !row[column].IsNull))
            row[column] = new Scalar(plain(row[column].Text), ScalarStyle.Plain, row[column].Place);
    }

    private static UnreadableData Ambiguous(Scalar cell) => new(cell.Place,
        $"In '{cell.Text}' the comma may be a decimal comma or may separate thousands. "
        + "Save the column with a decimal point and no thousands separator.");

    /// <summary>A column of numbers, some of which have a mark between their digits.</summary>
    /// <param name="First">The first of those.</param>
    /// <param name="FitsComma">Whether all are numbers if the comma is the decimal mark.</param>
    private sealed record Column(int Index, Scalar First, bool HasComma, bool FitsComma, bool FitsPoint)
    {
        public static Column? Of(List<Scalar[]> rows, int index)
        {
            var cells = rows.Select(row => row[index]).Where(cell => !cell.IsNull);
            if (cells.FirstOrDefault(cell => cell.Text.AsSpan().IndexOfAny(",.\u00A0\u202F".AsSpan()) >= 0) is not { } first) return null;

            var hasComma = cells.Any(cell => cell.Text.Contains(','));
            var fitsComma = cells.All(cell => DecimalComma.IsMatch(cell.Text) && (hasComma || !NoNumber.IsMatch(cell.Text)));
            var fitsPoint = cells.All(cell => DecimalPoint.IsMatch(cell.Text));
            return fitsComma || fitsPoint ? new Column(index, first, hasComma, fitsComma, fitsPoint) : null;
        }
    }
}
