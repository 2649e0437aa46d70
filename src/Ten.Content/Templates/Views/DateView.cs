using Scriban;
using Scriban.Parsing;

namespace Ten.Content.Templates.Views;

/// <summary>A date in the offset that its author gave it.</summary>
internal partial class DateView(DateTimeOffset value) : View
{
    internal DateTimeOffset Value => value;

    public int Year => value.Year;

    public int Month => value.Month;

    public int Day => value.Day;

    /// <summary>In English, such as "Monday".</summary>
    public string DayOfWeek => value.DayOfWeek.ToString();

    public int DayOfYear => value.DayOfYear;

    public int Hour => value.Hour;

    public int Minute => value.Minute;

    public int Second => value.Second;

    public int Millisecond => value.Millisecond;

    /// <summary>Such as "3 March 2024". Long lists use it, since it costs far less than <c>date.to_string</c>.</summary>
    public string InWords => value.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    public static DateView? Of(DateTimeOffset? date) => date is { } known ? new(known) : null;

    public override string ToString() => Values.Dates.Format(value);

    public override int CompareTo(object? obj) => obj switch
    {
        DateView other => value.CompareTo(other.Value),
        DateTime other => value.DateTime.CompareTo(other),
        string text when Values.Dates.Parse(text) is { } other => value.CompareTo(other),
        _ => 1,
    };

    public override bool TryConvertTo(TemplateContext context, SourceSpan span, Type type, out object result)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        result = type == typeof(DateTime) ? value.DateTime : (object)value;
        return type == result.GetType() || base.TryConvertTo(context, span, type, out result);
    }

    protected override string Identity() => value.UtcTicks.ToString(CultureInfo.InvariantCulture);
}

/// <summary>A date that a data file spells as "March 1, 2024" or "14.03.2024". It prints as it is spelled.</summary>
internal sealed class DatedText(string text, DateTimeOffset date) : DateView(date)
{
    public int Size => text.Length;

    public override string ToString() => text;

    public override int CompareTo(object? obj) => text.Equals(obj as string, Ordinal) ? 0 : base.CompareTo(obj);
}
