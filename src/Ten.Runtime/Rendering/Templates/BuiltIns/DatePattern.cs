using Scriban.Functions;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary>Writes a date by a pattern such as <c>%-d %B</c>. Scriban's writer knows no offsets, flags or calendars.</summary>
internal sealed class DatePattern(DateTimeOffset date, Culture culture)
{
    private static readonly DateTimeFunctions Scribans = new();

    /// <summary>The same pattern in the notation of .NET, which reads dates.</summary>
    public static string ForReading(string pattern, CultureInfo formats) => DateFields.Replace(pattern, (flag, letter) => letter switch
    {
        'a' => "ddd",
        'A' => "dddd",
        'b' or 'h' => "MMM",
        'B' => "MMMM",
        'c' => "ddd MMM dd HH:mm:ss yyyy",
        'd' => flag.Length > 0 ? "%d" : "dd",
        'D' => "MM/dd/yy",
        'e' => "%d",
        'F' => "yyyy-MM-dd",
        'g' => "",
        'H' => flag.Length > 0 ? "%H" : "HH",
        'I' => flag.Length > 0 ? "%h" : "hh",
        'k' => "%H",
        'l' => "%h",
        'L' => "fff",
        'm' => flag.Length > 0 ? "%M" : "MM",
        'M' => "mm",
        'N' => "fffffff00",
        'p' or 'P' => "tt",
        'r' => "hh:mm:ss tt",
        'R' => "HH:mm",
        'S' => "ss",
        'T' => "HH:mm:ss",
        'x' => formats.DateTimeFormat.ShortDatePattern,
        'X' => formats.DateTimeFormat.LongTimePattern,
        'y' => "yy",
        'Y' => "yyyy",
        'z' or 'Z' => "zzz",
        _ => throw new FormatException($"A date cannot be read by '%{letter}'. Take it out of the pattern."),
    });

    public string Write(string pattern) => DateFields.Replace(pattern == "%g" ? "%g " + DateTimeFunctions.DefaultFormat : pattern, (flag, letter) =>
    {
        var text = Field(letter, flag, pattern);
        var bare = text.TrimStart('0', ' ') is { Length: > 0 } digits ? digits : "0";
        return flag switch
        {
            "^" => text.ToUpperInvariant(),
            _ when text.Length == 0 || !text.TrimStart().All(char.IsAsciiDigit) => text,
            "-" => bare,
            "_" => bare.PadLeft(text.Length),
            "0" => bare.PadLeft(text.Length, '0'),
            _ => text,
        };
    });

    private string Field(char letter, string flag, string pattern)
    {
        var (day, calendar) = (date.DateTime, culture.Calendar);
        if (letter == 'g') culture = Culture.Invariant;
        var names = culture.Formats.DateTimeFormat;
        return letter switch
        {
            'z' when flag != ":" => date.ToString("zzz", CultureInfo.InvariantCulture).Replace(":", ""),
            'z' or 'Z' => date.ToString("zzz", CultureInfo.InvariantCulture),
            's' => date.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture),
            'G' => Digits(ISOWeek.GetYear(day), 4),
            'V' => Digits(ISOWeek.GetWeekOfYear(day), 2),
            'Y' => Digits(calendar.GetYear(day), 4),
            'y' => Digits(calendar.GetYear(day) % 100, 2),
            'm' => Digits(calendar.GetMonth(day), 2),
            'd' => Digits(calendar.GetDayOfMonth(day), 2),
            'e' => Digits(calendar.GetDayOfMonth(day), 1).PadLeft(2),
            'B' => Month(pattern, culture.Months ?? names.MonthGenitiveNames, culture.MonthsAlone ?? names.MonthNames),
            'b' or 'h' => Month(pattern, names.AbbreviatedMonthGenitiveNames, names.AbbreviatedMonthNames),
            'F' => Write("%Y-%m-%d"),
            'g' => "",
            _ => Scribans.ToString(day, $"%{letter}", culture.Formats) ?? "",
        };
    }

    /// <summary>Many languages have one form of a month's name for a date, and another for a heading such as "May 2024".</summary>
    private string Month(string pattern, IReadOnlyList<string> besideDay, IReadOnlyList<string> alone)
    {
        var hasDay = false;
        DateFields.Replace(pattern, (_, letter) =>
        {
            hasDay |= letter is 'd' or 'e';
            return "";
        });

        // Catalan's form is "de maig", and the pattern may have the "de" already.
        var hasItsWord = besideDay[0].Split(' ') is [var word, _] && pattern.Contains($" {word} %", Ordinal);
        return (hasDay && !hasItsWord ? besideDay : alone)[culture.Calendar.GetMonth(date.DateTime) - 1];
    }

    private static string Digits(int number, int width) => number.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');
}
