using Ten.Content.Templates.Views;

namespace Ten.Content.Templates.Checking;

/// <summary>Knows which kinds of value Scriban's groups of functions cannot work on.</summary>
internal static class BuiltInUse
{
    private static readonly Type[] Texts = [typeof(SafeHtml), typeof(TermView)];

    /// <summary>Why a function would fail on its first argument; null if it may work.</summary>
    public static string? Misfit(string function, Shape? first)
    {
        var isDate = first is ViewShape view && typeof(DateView).IsAssignableFrom(view.Type);
        var isObject = first is ViewShape other && !Texts.Contains(other.Type);
        var isList = first?.AsList() is not null;
        var wanted = function.Split('.') switch
        {
            ["array", not ("sort" or "map" or "contains" or "uniq")] or ["group_by"] when first is ViewShape || first == Shape.Plain => "a list",
            ["date", _] when isList || (isObject && !isDate) => "a date",
            ["math", "format"] when isDate => null,
            ["math", not "is_number"] or ["timespan", _] when isList || isObject => "a number",
            _ => null,
        };
        var given = isDate ? "a date" : isList ? "a list" : isObject ? "an object" : first == Shape.Plain ? "a number or a boolean" : "text";
        return wanted is null ? null : $"'{function}' works on {wanted}, and is given {given}. Pass another value, or one of its members.";
    }
}
