using System.Text.RegularExpressions;

namespace Ten.Content.Values;

/// <summary>Reads dates as authors write them. A date without an offset is UTC, never the machine's zone.</summary>
internal static class Dates
{
    private const string MonthNames = "january february march april may june july august september october november december";

    public static DateTimeOffset? Parse(string text, DayOrder order = DayOrder.Unknown)
    {
        text = text.Trim();
        if (text.Length == 10 && Day(text, 0) is { } day) return day;
        return text.Length is < 6 or > 80 || !text.Any(char.IsDigit) ? null : Spelled.Parse(text, order);
    }

    /// <summary>The <c>YYYY-MM-DD</c> (or with another separator) at an offset.</summary>
    public static DateTimeOffset? Day(string text, int at, char separator = '-') =>
        at + 10 <= text.Length && text[at + 4] == separator && text[at + 7] == separator
            ? Make(Digits(text, at, 4), Digits(text, at + 5, 2), Digits(text, at + 8, 2))
            : null;

    /// <summary>Whether text that no type was declared for is taken as a date: only ISO 8601 is.</summary>
    public static bool IsIso(string text) => Day(text, 0) is not null && Parse(text) is not null;

    /// <summary>The day alone when that is all there is to say.</summary>
    public static string Format(DateTimeOffset date) =>
        date.ToString(date.TimeOfDay.TotalSeconds < 1 && date.Offset == TimeSpan.Zero ? "yyyy'-'MM'-'dd" : "yyyy'-'MM'-'dd'T'HH':'mm':'sszzz", CultureInfo.InvariantCulture);

    /// <summary>Why <see cref="Parse"/> refused the text.</summary>
    public static string Explain(string text) => IsAmbiguous(text.Trim())
        ? $"'{text}' is ambiguous: that form puts the day first in some countries and the month in others. Write it as YYYY-MM-DD."
        : $"'{text}' is not a date. Write a day that exists, as 2024-03-01, 2024-03-01T09:30:00+01:00 or March 1, 2024.";

    // A year of two digits may as well be the day.
    private static bool IsAmbiguous(string text)
    {
        var parts = Regex.Match(text, @"^([0-9]{1,2})[/.-] ?([0-9]{1,2})[/.-] ?([0-9]{2}|[0-9]{4})\b").Groups;
        if (!parts[0].Success) return false;
        var (first, second) = (Digits(parts[1].Value, 0, parts[1].Length), Digits(parts[2].Value, 0, parts[2].Length));
        return parts[3].Length == 2 || (first != second && first is >= 1 and <= 12 && second is >= 1 and <= 12);
    }

    /// <summary>A day and a month. Where their order is unknown, only one order may give a day.</summary>
    private static DateTimeOffset? OnlyDay(int year, int first, int second, DayOrder order) => order switch
    {
        DayOrder.DayFirst => Make(year, month: second, day: first),
        DayOrder.MonthFirst => Make(year, month: first, day: second),
        _ when first > 12 || first == second => Make(year, month: second, day: first),
        _ => second > 12 ? Make(year, month: first, day: second) : null,
    };

    private static DateTimeOffset? Make(int year, int month, int day) =>
        year is >= 1 and <= 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTimeOffset(year, month, day, 0, 0, 0, TimeSpan.Zero)
            : null;

    private static int Digits(string text, int at, int count)
    {
        var number = 0;
        for (var i = at; i < at + count; i++)
        {
            if (text[i] is < '0' or > '9') return -1;
            number = number * 10 + text[i] - '0';
        }
        return number;
    }

    // A class of its own, so that a site with only plain days never builds the pattern.
    private static class Spelled
    {
        private static readonly Regex Pattern = new(
            """
            ^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+)?
            (?: (?<y>[0-9]{4})(?<s>[-/.])(?<m>[0-9]{1,2})\k<s>(?<d>[0-9]{1,2})
              | (?<first>[0-9]{1,2})(?<s>[-/.])\ ?(?<second>[0-9]{1,2})\k<s>\ ?(?<y>[0-9]{4})
              | (?<y>[0-9]{4})(?<m>[0-9]{2})(?<d>[0-9]{2})
              | (?<name>[a-z]{3,9})\.?\s+(?<d>[0-9]{1,2})(?:st|nd|rd|th)?,?\s+(?<y>[0-9]{4})
              | (?<d>[0-9]{1,2})(?:st|nd|rd|th|\.)?[\s-]+(?:of\s+)?(?<name>[a-z]{3,9})\.?,?[\s-]+(?<y>[0-9]{4}) )
            (?: (?:t|,?\s+(?:at\s+)?) (?<h>[0-9]{1,2}):?(?<min>[0-9]{2}) (?::?(?<sec>[0-9]{2})(?:[.,](?<frac>[0-9]+))?)?
                (?:\s*(?<half>[ap])\.?m\.?)?
                (?:\s*(?:z|utc|gmt)?(?:(?<sign>[+-])(?<oh>[0-9]{1,2}):?(?<om>[0-9]{2})?(?:\s+[a-z]{3,4})?)?) )?$
            """,
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace);

        public static DateTimeOffset? Parse(string text, DayOrder order)
        {
            var match = Pattern.Match(text);
            if (!match.Success) return null;
            int Number(string group) => Digits(match.Groups[group].Value, 0, match.Groups[group].Length);

            var name = match.Groups["name"].Value;
            var month = name.Length == 0 ? Number("m") : Array.FindIndex(MonthNames.Split(' '), m => m.StartsWith(name, OrdinalIgnoreCase)) + 1;
            var hour = Number("h");
            if (match.Groups["half"] is { Success: true } half)
                hour = hour is < 1 or > 12 ? 99 : hour % 12 + (half.Value is "p" or "P" ? 12 : 0);
            var offset = TimeSpan.FromMinutes((Number("oh") * 60 + Number("om")) * (match.Groups["sign"].Value == "-" ? -1 : 1));
            var date = match.Groups["first"].Success
                ? OnlyDay(Number("y"), Number("first"), Number("second"), order)
                : Make(Number("y"), month, Number("d"));
            if (date is not { } day || hour > 23 || Number("min") > 59 || Number("sec") > 59
                || Number("om") > 59 || offset.Duration().TotalHours > 14)
            {
                return null;
            }
            var time = day.DateTime.Add(new TimeSpan(hour, Number("min"), Number("sec"))).AddTicks(Digits(match.Groups["frac"].Value.PadRight(7, '0'), 0, 7));
            var utcTicks = time.Ticks - offset.Ticks;
            return utcTicks < 0 || utcTicks > DateTime.MaxValue.Ticks ? null : new DateTimeOffset(time, offset);
        }
    }
}
