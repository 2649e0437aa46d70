using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;

namespace Ten.Content.Templates.Views;

/// <summary>
/// Something that a template sees. Its public properties are its members, in snake case; the compile-time checks read them
/// by reflection, so adding a property is all it takes to add a variable. It prints, compares and concatenates as its text.
/// </summary>
internal abstract class View : IScriptCustomBinaryOperation, IScriptConvertibleTo, IComparable
{
    public abstract override string ToString();

    public override bool Equals(object? obj) => obj is View or string && CompareTo(obj) == 0;

    public override int GetHashCode() => Identity().GetHashCode();

    public virtual int CompareTo(object? obj) => string.CompareOrdinal(obj is View ? Identity() : ToString(), obj is View other ? other.Identity() : obj?.ToString());

    public virtual bool TryConvertTo(TemplateContext context, SourceSpan span, Type type, out object value)
    {
        value = ToString();
        return type == typeof(string);
    }

    public bool TryEvaluate(TemplateContext context, SourceSpan span, ScriptBinaryOperator op, SourceSpan leftSpan, object? leftValue, SourceSpan rightSpan, object? rightValue, out object? result)
    {
        int Order() => ReferenceEquals(leftValue, this) ? CompareTo(rightValue) : -CompareTo(leftValue);
        result = op switch
        {
            ScriptBinaryOperator.Add => context.ObjectToString(leftValue) + context.ObjectToString(rightValue),
            ScriptBinaryOperator.CompareEqual => Order() == 0,
            ScriptBinaryOperator.CompareNotEqual => Order() != 0,
            ScriptBinaryOperator.CompareLess => Order() < 0,
            ScriptBinaryOperator.CompareLessOrEqual => Order() <= 0,
            ScriptBinaryOperator.CompareGreater => Order() > 0,
            ScriptBinaryOperator.CompareGreaterOrEqual => Order() >= 0,
            _ => null,
        };
        return result is not null;
    }

    /// <summary>What makes two views the same one.</summary>
    protected virtual string Identity() => ToString();
}

/// <summary>Rendered HTML, which is written without escaping.</summary>
internal sealed class SafeHtml(string html) : View
{
    public static readonly SafeHtml Empty = new("");

    public int Size => html.Length;

    public override string ToString() => html;
}

/// <summary>A date in the offset that its author gave it.</summary>
internal sealed class DateView(DateTimeOffset value) : View
{
    internal DateTimeOffset Value => value;

    public int Year => value.Year;

    public int Month => value.Month;

    public int Day => value.Day;

    public int DayOfYear => value.DayOfYear;

    public int Hour => value.Hour;

    public int Minute => value.Minute;

    public int Second => value.Second;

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
