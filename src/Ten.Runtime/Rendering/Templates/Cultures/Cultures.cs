using System.Collections.Concurrent;

namespace Ten.Rendering.Templates;

/// <summary>A culture's names and formats, with the calendar that its month names belong to.</summary>
internal sealed record Culture(CultureInfo Formats, Calendar Calendar)
{
    public static Culture Invariant { get; } = new(CultureInfo.InvariantCulture, CultureInfo.InvariantCulture.Calendar);

    /// <summary>The site's own names of the months, which win over the culture's.</summary>
    public IReadOnlyList<string>? Months { get; init; }

    /// <summary>The same where no day stands beside them. Russian has "9 мая", but "май 2024".</summary>
    public IReadOnlyList<string>? MonthsAlone { get; init; }
}

/// <summary>The cultures that templates may name. They come from Ten's own table, since the machine may have others or none.</summary>
internal static class Cultures
{
    private static readonly ConcurrentDictionary<string, Culture> Known = new();

    /// <summary>Null for an unknown language. An unknown region has its language's formats.</summary>
    public static Culture? Find(string name)
    {
        var parts = name.Trim().ToLowerInvariant().Split('-', '_');
        if (parts is [""]) return Culture.Invariant;
        var tag = string.Join('-', parts.Take(3));
        if (Known.TryGetValue(tag, out var known)) return known;

        var lines = Enumerable.Range(1, Math.Min(parts.Length, 3)).Select(count => LineOf(string.Join('-', parts[..count])));
        return lines.OfType<string[]>().ToList() is { Count: > 0 } found ? Known[tag] = Build(found) : null;
    }

    private static string[]? LineOf(string tag)
    {
        foreach (var range in CultureTable.Text.Split((byte)'\n'))
        {
            var line = CultureTable.Text[range].TrimEnd((byte)'\r');
            if (Ascii.Equals(line[..line.IndexOf((byte)'|')], tag)) return Encoding.UTF8.GetString(line).Split('|')[1..];
        }
        return null;
    }

    private static Culture Build(List<string[]> lines)
    {
        var formats = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var (dates, numbers) = (formats.DateTimeFormat, formats.NumberFormat);
        var calendar = formats.Calendar;
        var (genitives, shortGenitives) = ("", "");

        // In the order of the table's fields.
        Action<string>[] setters =
        [
            name => calendar = CalendarOf(name),
            names => dates.MonthNames = names.Split(';'),
            names => genitives = names,
            names => dates.AbbreviatedMonthNames = names.Split(';'),
            names => dates.DayNames = names.Split(';'),
            names => dates.AbbreviatedDayNames = names.Split(';'),
            text => dates.AMDesignator = text,
            text => dates.PMDesignator = text,
            text => dates.DateSeparator = text,
            text => dates.TimeSeparator = text,
            text => dates.ShortDatePattern = text,
            text => dates.LongDatePattern = text,
            text => dates.ShortTimePattern = text,
            text => dates.LongTimePattern = text,
            text => dates.CalendarWeekRule = (CalendarWeekRule)Whole(text),
            text => numbers.NumberDecimalSeparator = numbers.PercentDecimalSeparator = text,
            text => numbers.NumberGroupSeparator = numbers.PercentGroupSeparator = text,
            sizes => numbers.NumberGroupSizes = numbers.CurrencyGroupSizes = numbers.PercentGroupSizes = [.. sizes.Split(';').Select(Whole)],
            text => numbers.NumberDecimalDigits = numbers.PercentDecimalDigits = Whole(text),
            text => numbers.NegativeSign = text,
            text => numbers.CurrencySymbol = text,
            text => numbers.CurrencyDecimalSeparator = text,
            text => numbers.CurrencyGroupSeparator = text,
            text => numbers.CurrencyDecimalDigits = Whole(text),
            text => numbers.CurrencyPositivePattern = Whole(text),
            text => numbers.CurrencyNegativePattern = Whole(text),
            text => numbers.PercentSymbol = text,
            text => numbers.PercentPositivePattern = Whole(text),
            text => numbers.PercentNegativePattern = Whole(text),
            names => shortGenitives = names,
        ];
        foreach (var (field, set) in lines.SelectMany(fields => fields.Zip(setters)))
            if (field.Length > 0) set(field == "∅" ? "" : field);

        dates.MonthGenitiveNames = genitives.Length > 0 ? genitives.Split(';') : dates.MonthNames;
        dates.AbbreviatedMonthGenitiveNames = shortGenitives.Length > 0 ? shortGenitives.Split(';') : dates.AbbreviatedMonthNames;
        return new Culture(CultureInfo.ReadOnly(formats), calendar);
    }

    private static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static Calendar CalendarOf(string name) => name switch
    {
        nameof(PersianCalendar) => new PersianCalendar(),
        nameof(ThaiBuddhistCalendar) => new ThaiBuddhistCalendar(),
        nameof(UmAlQuraCalendar) => new UmAlQuraCalendar(),
        _ => CultureInfo.InvariantCulture.Calendar,
    };
}
