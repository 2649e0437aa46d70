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

    public virtual int CompareTo(object? obj) =>
        string.CompareOrdinal(obj is View ? Identity() : ToString(), obj is View other ? other.Identity() : obj?.ToString());

    public virtual bool TryConvertTo(TemplateContext context, SourceSpan span, Type type, out object value)
    {
        value = ToString();
        return type == typeof(string);
    }

    public bool TryEvaluate(
        TemplateContext context, SourceSpan span, ScriptBinaryOperator op,
        SourceSpan leftSpan, object? leftValue, SourceSpan rightSpan, object? rightValue, out object? result)
    {
        result = op == ScriptBinaryOperator.Add
            ? context.ObjectToString(leftValue) + context.ObjectToString(rightValue)
            : Holds(op, ReferenceEquals(leftValue, this) ? CompareTo(rightValue) : -CompareTo(leftValue));
        return result is not null;
    }

    /// <summary>Whether a comparison holds for two values in this order; null for any other operator.</summary>
    internal static bool? Holds(ScriptBinaryOperator op, int order) => op switch
    {
        ScriptBinaryOperator.CompareEqual => order == 0,
        ScriptBinaryOperator.CompareNotEqual => order != 0,
        ScriptBinaryOperator.CompareLess => order < 0,
        ScriptBinaryOperator.CompareLessOrEqual => order <= 0,
        ScriptBinaryOperator.CompareGreater => order > 0,
        ScriptBinaryOperator.CompareGreaterOrEqual => order >= 0,
        _ => null,
    };

    /// <summary>What makes two views the same one.</summary>
    protected virtual string Identity() => ToString();
}

/// <summary>Rendered HTML, which is written without escaping.</summary>
internal sealed class SafeHtml(string html) : View
{
    public static readonly SafeHtml Empty = new("");

    public int Size => html.Length;

    /// <summary>JSON goes into a script as it is, but its quotes must not end an attribute.</summary>
    internal bool IsJson { get; init; }

    public override string ToString() => html;
}
