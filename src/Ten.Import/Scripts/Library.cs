using static Ten.Import.Scripts.Constants;

namespace Ten.Import.Scripts;

/// <summary>The functions of JavaScript and Node that settings files use to work out paths, versions and redirects.</summary>
internal static class Library
{
    private const int MaxSize = 100_000;

    /// <summary>A regular expression.</summary>
    internal sealed class Expression(string pattern, string flags) : Value(Place.Start)
    {
        public bool IsGlobal => flags.Contains('g');

        public Regex? ToRegex()
        {
            try
            {
                var options = RegexOptions.ECMAScript | (flags.Contains('i') ? RegexOptions.IgnoreCase : RegexOptions.None);
                return new Regex(pattern, options, TimeSpan.FromSeconds(1));
            }
            catch (ArgumentException)
            {
                return null;
            }
        }
    }

    public static Value Path { get; } = Data.Map(("join", new Function(JoinPaths)));

    public static Value Object { get; } = Data.Map(
        ("keys", OfEntries((key, _) => Data.Text(key))),
        ("values", OfEntries((_, value) => value)),
        ("entries", OfEntries((key, value) => Data.List([Data.Text(key), value]))));

    public static Value Call(Value owner, string name, Value[] arguments) => owner switch
    {
        ListValue list => OnList(list.Items, name, arguments),
        Scalar text => OnText(text.Text, name, arguments),
        Expression pattern when (name, arguments, pattern.ToRegex()) is ("test", [Scalar text], { } regex) =>
            Data.Flag(regex.IsMatch(text.Text)),
        _ => Unknown,
    };

    private static Function OfEntries(Func<string, Value, Value> each) => new(arguments =>
        arguments is [MapValue table] ? Data.List(table.Entries.Select(entry => each(entry.Key, entry.Value))) : Unknown);

    private static Value JoinPaths(Value[] parts) =>
        parts.All(part => part is Scalar) ? Data.Text(string.Join('/', parts.Select(Data.AsText))) : Unknown;

    private static Value OnList(IReadOnlyList<Value> items, string name, Value[] arguments) => (name, arguments) switch
    {
        ("map", [Function each]) => Data.List(items.Select(item => each.Apply([item]))),
        ("flatMap", [Function each]) => Data.List(items.SelectMany(item => each.Apply([item]).AsList()).Take(MaxSize)),
        ("flat", []) => Data.List(items.SelectMany(item => item.AsList()).Take(MaxSize)),
        ("filter", [Function keeps]) => Data.List(items.Where(item => Truth(keeps.Apply([item])) != false)),
        ("find", [Function fits]) => items.Select(item => Truth(fits.Apply([item])) switch { true => item, false => null, _ => Unknown })
            .FirstOrDefault(found => found is not null) ?? Data.Null,
        ("concat", _) => Data.List(items.Concat(arguments.SelectMany(other => other.AsList())).Take(MaxSize)),
        ("includes", [Scalar wanted]) => Data.Flag(items.Any(item => item.AsText() == wanted.Text)),
        ("slice", _) when RangeOf(arguments, items.Count) is { } range => Data.List(items.Take(range)),
        ("join", [Scalar glue]) when items.All(item => item is Scalar) => Bounded(string.Join(glue.Text, items.Select(Data.AsText))),
        _ => Unknown,
    };

    private static Value OnText(string text, string name, Value[] arguments) => (name, arguments) switch
    {
        ("includes", [Scalar part]) => Data.Flag(text.Contains(part.Text)),
        ("startsWith", [Scalar part]) => Data.Flag(text.StartsWith(part.Text, Ordinal)),
        ("endsWith", [Scalar part]) => Data.Flag(text.EndsWith(part.Text, Ordinal)),
        ("toLowerCase", []) => Data.Text(text.ToLowerInvariant()),
        ("trim", []) => Data.Text(text.Trim()),
        ("split", [Scalar { Text.Length: > 0 } mark]) => Data.Texts(text.Split(mark.Text)),
        ("slice" or "substring", _) when RangeOf(arguments, text.Length) is { } range => Data.Text(string.Concat(text.Take(range))),
        ("replace", [Scalar { Text.Length: > 0 } old, Scalar now]) => Bounded(string.Join(now.Text, text.Split(old.Text, 2))),
        ("replaceAll", [Scalar { Text.Length: > 0 } old, Scalar now]) => Bounded(text.Replace(old.Text, now.Text)),
        ("replace" or "replaceAll", [Expression old, Scalar now]) when old.ToRegex() is { } regex =>
            Bounded(regex.Replace(text, now.Text, old.IsGlobal ? -1 : 1)),
        _ => Unknown,
    };

    private static Value Bounded(string text) => text.Length < MaxSize ? Data.Text(text) : Unknown;

    private static Range? RangeOf(Value[] bounds, int length)
    {
        int? At(int position, int absent) => bounds.ElementAtOrDefault(position) is not { } bound ? absent
            : (bound as Scalar)?.AsWhole() is { } at ? (int)Math.Clamp(at < 0 ? length + at : at, 0, length)
            : null;
        return At(0, absent: 0) is { } from && At(1, absent: length) is { } to ? from..to : null;
    }
}
