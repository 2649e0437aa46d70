using Ten.Import.Markup;
using static Ten.Import.Liquid.Expressions;

namespace Ten.Import.Liquid;

/// <summary>The filters of Liquid and Jekyll that pages commonly use.</summary>
internal static class Filters
{
    private const int MaxLength = 1024 * 1024;

    public static decimal Number(Value value) => Math.Clamp((value as Scalar)?.AsNumber() ?? 0, int.MinValue / 2, int.MaxValue / 2);

    /// <exception cref="UnknownValue">The filter is not one of them.</exception>
    public static Value Apply(string name, Value input, Value[] arguments, Expressions expressions) =>
        OnValue(name, input, arguments)
            ?? (OnText(name, Text(input), [.. arguments.Select(Text)], expressions) is { Length: < MaxLength } text
            ? Data.Text(text)
            : throw new UnknownValue());

    private static Value? OnValue(string name, Value input, Value[] arguments) => (name, arguments) switch
    {
        ("default", [var other]) => IsTrue(input) && !input.IsEmpty ? input : other,
        ("size" or "first" or "last", []) => Member(input, name),
        ("split", [var separator]) => Data.Texts(Text(input).Length == 0 ? [] : Text(input).Split(Text(separator))),
        ("join", _) => Data.Text(string.Join(arguments is [var glue] ? Text(glue) : " ", Items(input).Select(Text))),
        ("reverse", []) => Data.List(Items(input).Reverse()),
        ("uniq", []) => Data.List(Items(input).DistinctBy(Text)),
        ("map", [var key]) => Data.List(Items(input).Select(item => Member(item, Text(key)))),
        ("sort", []) =>
            Data.List(Items(input).OrderBy(item => Text(item is ListValue pair ? Member(pair, "first") : item), StringComparer.Ordinal)),
        ("sort", [var key]) => Data.List(Items(input).Select(item => (Item: item, Key: Data.Plain(Text(Member(item, Text(key))))))
            .OrderBy(each => each.Key, Comparer<Value>.Create(Compare)).Select(each => each.Item)),
        ("where", [var key, var wanted]) =>
            Data.List(Items(input).Where(item => Member(item, Text(key)).AsList().Any(each => Text(each) == Text(wanted)))),
        ("group_by", [var key]) => Data.List(Items(input).GroupBy(item => Text(Member(item, Text(key))))
            .Select(group => Data.Map(("name", Data.Text(group.Key)), ("items", Data.List(group)), ("size", Data.Number(group.Count()))))),
        ("plus", [var other]) => Data.Number(Number(input) + Number(other)),
        ("minus", [var other]) => Data.Number(Number(input) - Number(other)),
        ("times", [var other]) => Data.Number(Number(input) * Number(other)),
        ("modulo", [var other]) when Number(other) != 0 => Data.Number(Number(input) % Number(other)),
        _ => null,
    };

    private static string? OnText(string name, string text, string[] arguments, Expressions expressions) => (name, arguments) switch
    {
        ("relative_url", []) => Urls.IsExternal(text) ? text : $"{expressions.BasePath}/{text.TrimStart('/')}",
        ("absolute_url", []) => Urls.IsExternal(text) ? text : $"{expressions.Origin}{expressions.BasePath}/{text.TrimStart('/')}",
        ("append", [var end]) => text + end,
        ("prepend", [var start]) => start + text,
        ("replace", [{ Length: > 0 } old, var replacement]) => text.Replace(old, replacement),
        ("remove", [{ Length: > 0 } old]) => text.Replace(old, ""),
        ("downcase", []) => text.ToLowerInvariant(),
        ("upcase", []) => text.ToUpperInvariant(),
        ("capitalize", []) => text.Length == 0 ? "" : char.ToUpperInvariant(text[0]) + text[1..].ToLowerInvariant(),
        ("strip", []) => text.Trim(),
        ("strip_newlines", []) => text.Replace("\n", ""),
        ("strip_html", []) => text.Swap("<[^>]*>", ""),
        ("escape" or "xml_escape", []) => Forms.Escape(text),
        ("url_encode" or "cgi_escape", []) => Uri.EscapeDataString(text).Replace("%20", "+"),
        ("slugify", []) => text.Swap(@"[^\p{M}\p{L}\p{Nd}]+", "-").Trim('-').ToLowerInvariant(),
        ("markdownify", []) => Markdig.Markdown.ToHtml(text),
        ("date", [var format]) => Dated(text, format),
        ("date_to_string", []) => Dated(text, "%d %b %Y"),
        ("date_to_long_string", []) => Dated(text, "%d %B %Y"),
        ("date_to_xmlschema", []) => Dated(text, "%Y-%m-%dT%H:%M:%S%:z"),
        _ => null,
    };

    private static string? Dated(string text, string format) => Dates.Parse(text) is not { } date ? null : format.Swap("%[-:]?.", code =>
        date.ToString(code.Value[1..] switch
        {
            "Y" => "yyyy", "y" => "yy", "m" => "MM", "-m" => "%M", "B" => "MMMM", "b" => "MMM",
            "d" => "dd", "-d" or "e" => "%d", "A" => "dddd", "a" => "ddd",
            "H" => "HH", "M" => "mm", "S" => "ss", "F" => "yyyy-MM-dd", ":z" => "zzz",
            _ => throw new UnknownValue(),
        }, CultureInfo.InvariantCulture));
}
