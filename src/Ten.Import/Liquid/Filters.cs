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
        (OnValue(name, input, arguments) ?? WithExpression(name, input, arguments, expressions))
        ?? Bounded(OnText(name, Text(input), [.. arguments.Select(Text)], expressions));

    private static Scalar Bounded(string? text) => text is { Length: < MaxLength } ? Data.Text(text) : throw new UnknownValue();

    private static ListValue? WithExpression(string name, Value input, Value[] arguments, Expressions expressions)
    {
        if (arguments is not [Scalar variable, Scalar code]) return null;
        bool Holds(Value item) => expressions.With(variable.Text, item, () => expressions.Holds(code.Text));
        string KeyOf(Value item) => expressions.With(variable.Text, item, () => Text(expressions.Evaluate(code.Text)));
        return name switch
        {
            "where_exp" => Data.List(Items(input).Where(Holds)),
            "group_by_exp" => Grouped(input, KeyOf),
            _ => null,
        };
    }

    private static ListValue Grouped(Value list, Func<Value, string> keyOf) => Data.List(Items(list).GroupBy(keyOf)
        .Select(group => Data.Map(("name", Data.Text(group.Key)), ("items", Data.List(group)), ("size", Data.Number(group.Count())))));

    private static string Truncated(string text, int length, string end) =>
        text.Length <= length ? text : text[..Math.Max(0, length - end.Length)] + end;

    private static string FirstWords(string text, int count, string end)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return words.Length <= count ? text : string.Join(' ', words.Take(count)) + end;
    }

    private static int Whole(string text) => (int)Number(Data.Plain(text));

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
        ("group_by", [var key]) => Grouped(input, item => Text(Member(item, Text(key)))),
        ("find", [_, _]) => Member(OnValue("where", input, arguments) ?? Data.Null, "first"),
        ("sort_natural", _) => Data.List(Items(input)
            .OrderBy(item => Text(arguments is [var key] ? Member(item, Text(key)) : item), StringComparer.OrdinalIgnoreCase)),
        ("compact", []) => Data.List(Items(input).Where(item => !item.IsNull)),
        ("concat", [var other]) when Items(input).Count < MaxLength => Data.List([.. Items(input), .. Items(other)]),
        ("push", [var item]) => Data.List([.. Items(input), item]),
        ("slice", [var from, var count]) when input is ListValue list && Number(from) >= 0 =>
            Data.List(list.Items.Skip((int)Number(from)).Take((int)Number(count))),
        ("divided_by", [var other]) when Number(other) != 0 && !(Text(input) + Text(other)).Contains('.') =>
            Data.Number(Math.Floor(Number(input) / Number(other))),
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
        ("replace_first", [{ Length: > 0 } old, var replacement]) => string.Join(replacement, text.Split(old, 2)),
        ("remove_first", [{ Length: > 0 } old]) => string.Concat(text.Split(old, 2)),
        ("truncate", [var length, ..]) => Truncated(text, Whole(length), arguments.ElementAtOrDefault(1) ?? "..."),
        ("truncatewords", [var count, ..]) => FirstWords(text, Whole(count), arguments.ElementAtOrDefault(1) ?? "..."),
        ("slice", [var from, ..]) when Whole(from) >= 0 =>
            string.Concat(text.Skip(Whole(from)).Take(Whole(arguments.ElementAtOrDefault(1) ?? "1"))),
        ("lstrip", []) => text.TrimStart(),
        ("rstrip", []) => text.TrimEnd(),
        ("normalize_whitespace", []) => text.Swap(@"\s+", " ").Trim(),
        ("newline_to_br", []) => text.Replace("\n", "<br />\n"),
        ("smartify", []) => text,
        ("escape_once", []) => Forms.Escape(System.Net.WebUtility.HtmlDecode(text)),
        ("uri_escape", []) => text.Replace(" ", "%20"),
        ("downcase", []) => text.ToLowerInvariant(),
        ("upcase", []) => text.ToUpperInvariant(),
        ("capitalize", []) => text.Length == 0 ? "" : char.ToUpperInvariant(text[0]) + text[1..].ToLowerInvariant(),
        ("strip", []) => text.Trim(),
        ("strip_newlines", []) => text.Replace("\n", ""),
        ("strip_html", []) => text.Swap("<[^>]*>", ""),
        ("escape" or "xml_escape", []) => Forms.Escape(text),
        ("url_encode" or "cgi_escape", []) => Uri.EscapeDataString(text).Replace("%20", "+"),
        ("slugify", []) => text.Swap(@"[^\p{M}\p{L}\p{Nd}]+", "-").Trim('-').ToLowerInvariant(),
        ("markdownify", []) => Prose.ToHtml(text),
        ("date", [var format]) => Dated(text, format),
        ("date_to_string", []) => Dated(text, "%d %b %Y"),
        ("date_to_long_string", []) => Dated(text, "%d %B %Y"),
        ("date_to_xmlschema", []) => Dated(text, "%Y-%m-%dT%H:%M:%S%:z"),
        _ => null,
    };

    private static string? Dated(string text, string format) => Dates.Parse(text) is not { } date ? null : format.Swap("%[-:]?.", code =>
        date.ToString(code.Value[1..] switch
        {
            "Y" => "yyyy",
            "y" => "yy",
            "m" => "MM",
            "-m" => "%M",
            "B" => "MMMM",
            "b" => "MMM",
            "d" => "dd",
            "-d" or "e" => "%d",
            "A" => "dddd",
            "a" => "ddd",
            "H" => "HH",
            "M" => "mm",
            "S" => "ss",
            "I" => "hh",
            "p" => "tt",
            "F" => "yyyy-MM-dd",
            ":z" => "zzz",
            "s" => $"'{date.ToUnixTimeSeconds()}'",
            "N" => "fffffff'00'",
            _ => throw new UnknownValue(),
        }, CultureInfo.InvariantCulture));
}
