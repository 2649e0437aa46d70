using Scriban.Functions;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Templates.Views;
using Ten.Content.Values;

namespace Ten.Rendering.Templates;

/// <summary><c>date</c>, and sums of dates and timespans. Scriban's dates have no offset but the machine's.</summary>
internal static class DateBuiltIns
{
    public static void Replace(ScriptObject functions)
    {
        var dates = new FunctionGroup(functions, "date");
        void Adding(string name, string unit, Func<DateTimeOffset, double, DateTimeOffset> add) =>
            dates.Replace(name, ["date", unit], (engine, given) =>
            {
                var amount = Convert.ToDouble(given[1] is View view ? view.ToString() : given[1], CultureInfo.InvariantCulture);
                return Read(engine, given[0]) is { } date ? Like(given[0], add(date, amount)) : null;
            });
        Adding("add_years", "years", (date, years) => date.AddYears(Convert.ToInt32(years)));
        Adding("add_months", "months", (date, months) => date.AddMonths(Convert.ToInt32(months)));
        Adding("add_days", "days", (date, days) => date.AddDays(days));
        Adding("add_hours", "hours", (date, hours) => date.AddHours(hours));
        Adding("add_minutes", "minutes", (date, minutes) => date.AddMinutes(minutes));
        Adding("add_seconds", "seconds", (date, seconds) => date.AddSeconds(seconds));
        Adding("add_milliseconds", "millis", (date, milliseconds) => date.AddMilliseconds(milliseconds));

        dates.Replace("to_string", ["datetime", "pattern?", "culture?"], (engine, given) =>
            Write(engine, Read(engine, given[0]), pattern: given[1], culture: given[2]));
        dates.Replace("parse", ["text", "pattern?", "culture?"], (engine, given) =>
        {
            var date = Parse(engine, given[0], pattern: given[1], culture: given[2]);
            return date?.Offset == TimeSpan.Zero ? date.Value.DateTime : DateView.Of(date);
        });
        dates.Replace("parse_to_string", ["text", "output_pattern?", "output_culture?", "input_pattern?", "input_culture?"], (engine, given) =>
            Write(engine, Parse(engine, given[0], pattern: given[3], culture: given[4]), pattern: given[1], culture: given[2]));
        dates.Varies("now");
        dates.Varies("utc_now");
    }

    /// <summary>Null for a value that is no date. Only <c>date.now</c> is in the machine's zone.</summary>
    public static DateTimeOffset? Moment(object? value) => value switch
    {
        DateView date => date.Value,
        DateTime { Kind: DateTimeKind.Local } now => new DateTimeOffset(now),
        DateTime date => new DateTimeOffset(date, TimeSpan.Zero),
        _ => null,
    };

    /// <summary>Null unless the operator has a meaning for these dates or timespans.</summary>
    public static object? Calculate(ScriptBinaryOperator op, object? left, object? right) => (op, Moment(left) ?? left, Moment(right) ?? right) switch
    {
        (ScriptBinaryOperator.Add, DateTimeOffset date, TimeSpan span) => Like(left, date + span),
        (ScriptBinaryOperator.Add, TimeSpan span, DateTimeOffset date) => Like(right, date + span),
        (ScriptBinaryOperator.Add, TimeSpan a, TimeSpan b) => a + b,
        (ScriptBinaryOperator.Subtract, DateTimeOffset date, TimeSpan span) => Like(left, date - span),
        (ScriptBinaryOperator.Subtract, DateTimeOffset a, DateTimeOffset b) => a - b,
        (ScriptBinaryOperator.Subtract, TimeSpan a, TimeSpan b) => a - b,
        (ScriptBinaryOperator.Multiply, TimeSpan span, int or double or decimal) => span * Number(right),
        (ScriptBinaryOperator.Multiply, int or double or decimal, TimeSpan span) => span * Number(left),
        (ScriptBinaryOperator.Divide, TimeSpan span, int or double or decimal) => span / Number(right),
        (_, DateTimeOffset a, DateTimeOffset b) => View.Holds(op, a.CompareTo(b)),
        (_, TimeSpan a, TimeSpan b) => View.Holds(op, a.CompareTo(b)),
        _ => null,
    };

    private static double Number(object? value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    /// <summary>A date of Scriban's own stays one, so that it prints as before.</summary>
    private static object Like(object? original, DateTimeOffset date) => original switch
    {
        DateTime { Kind: DateTimeKind.Local } => date.LocalDateTime,
        DateTime => date.DateTime,
        _ => new DateView(date),
    };

    private static DateTimeOffset? Read(TemplateEngine engine, object? value)
    {
        if (Moment(value) is { } date) return date;
        var text = engine.TextOf(value);
        return text.Length == 0 ? null : Dates.Parse(text) ?? throw new FormatException(Dates.Explain(text));
    }

    private static string? Write(TemplateEngine engine, DateTimeOffset? date, object? pattern, object? culture)
    {
        if (date is null) return null;
        var names = culture is null ? ReadersCulture(engine) : engine.CultureOf(culture);
        return new DatePattern(date.Value, names).Write(engine.ObjectToString(pattern) ?? DateTimeFunctions.DefaultFormat);
    }

    private static Culture ReadersCulture(TemplateEngine engine)
    {
        // The calendar stays Gregorian, since a pattern such as %Y-%m-%d may be meant for machines.
        var (isDeclared, tag) = (engine.Job.Site.Config.Languages.AreDeclared, engine.Job.Scope.Edition.Language.Tag);
        Culture Own() => Cultures.Find(tag) is { Calendar: GregorianCalendar } own ? own : Culture.Invariant;
        var culture = isDeclared ? Own() : Culture.Invariant;

        // A language that has no words of its own gets the English ones, and then its culture knows better.
        if (engine.Job.Scope.Words.All["months"].Items is not [not "January", ..] months) return culture;

        var names = Own().Formats.DateTimeFormat;
        var (besideDay, alone) = (names.MonthGenitiveNames, names.MonthNames);
        string Alone(string word, int i) => besideDay[i] != alone[i] && word.Equals(besideDay[i], OrdinalIgnoreCase) ? alone[i] : word;
        return culture with { Months = months, MonthsAlone = [.. months.Select(Alone)] };
    }

    private static DateTimeOffset? Parse(TemplateEngine engine, object? value, object? pattern, object? culture)
    {
        var text = engine.TextOf(value);
        if (text.Length == 0) return null;
        if (pattern is null && culture is null && (Moment(value) ?? Dates.Parse(text)) is { } usual) return usual;

        var formats = engine.TextOf(pattern).Contains("%g") ? CultureInfo.InvariantCulture : engine.CultureOf(culture).Formats;
        DateTimeOffset date;
        var isRead = pattern is null
            ? DateTimeOffset.TryParse(text, formats, DateTimeStyles.AssumeUniversal, out date)
            : DateTimeOffset.TryParseExact(text, DatePattern.ForReading(engine.TextOf(pattern), formats), formats, DateTimeStyles.AssumeUniversal, out date);
        // What the text leaves out comes from the clock.
        engine.Job.Record.RanCode |= isRead && !text.Contains(date.Year.ToString(CultureInfo.InvariantCulture), Ordinal);
        if (isRead) return date;

        var how = pattern is null ? "" : $" by '{pattern}'";
        engine.Warn(Rules.WrongArguments, $"'{text}' cannot be read as a date{how}, so nothing is shown. Correct it.");
        return null;
    }
}
