namespace Ten.Content.Templates.Views;

/// <summary>The fields of a date's pattern: a <c>%</c>, perhaps a flag, and a letter.</summary>
internal static class DateFields
{
    private const string Flags = "-_0^:";
    private const string Letters = "aAbBcCdDeFgGhHIjklLmMnNpPrRsStTuUvVwWxXyYzZ%";

    /// <summary>Replaces each field by what its flag and letter give. Anything else stays.</summary>
    public static string Replace(string pattern, Func<string, char, string> field)
    {
        var text = new StringBuilder();
        for (var i = 0; i < pattern.Length; i++)
        {
            var flag = pattern[i] == '%' && i + 1 < pattern.Length && Flags.Contains(pattern[i + 1]) ? pattern.Substring(i + 1, 1) : "";
            var at = i + 1 + flag.Length;
            if (pattern[i] == '%' && at < pattern.Length && Letters.Contains(pattern[at]))
            {
                text.Append(field(flag, pattern[at]));
                i = at;
            }
            else
            {
                text.Append(pattern[i]);
            }
        }
        return text.ToString();
    }

    /// <summary>Why a pattern would not show a date as its author meant; null if it would.</summary>
    public static string? Fault(string pattern)
    {
        var rest = Replace(pattern, (_, _) => "");
        if (rest.Length == pattern.Length && !rest.Contains('%'))
            return $"The pattern '{pattern}' has no field, so it is shown in place of the date. Write fields as in '%Y-%m-%d' or '%-d %B %Y'.";

        var mark = rest.IndexOf('%');
        return mark >= 0 && mark + 1 < rest.Length && !char.IsWhiteSpace(rest[mark + 1])
            ? $"'{rest.Substring(mark, 2)}' is no field of a date, so it is shown as it is. Correct it, or write '%%' for a percent sign."
            : null;
    }
}
