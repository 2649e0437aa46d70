namespace Ten.Import.Reading;

/// <summary>Makes and reads values that stand in no file.</summary>
internal static class Data
{
    public static Scalar Null { get; } = new("", ScalarStyle.Null, Place.Start);

    public static Scalar Text(string text) => new(text, ScalarStyle.Quoted, Place.Start);

    public static Scalar Plain(string text) => new(text, ScalarStyle.Plain, Place.Start);

    public static Scalar Flag(bool flag) => Plain(flag ? "true" : "false");

    public static Scalar Number(decimal number) => Plain(number.ToString("G29", CultureInfo.InvariantCulture));

    public static ListValue List(IEnumerable<Value> items) => new([.. items], Place.Start);

    public static ListValue Texts(IEnumerable<string> items) => List(items.Select(Text));

    /// <summary>Of two equal keys, the later wins.</summary>
    public static MapValue Map(params IEnumerable<(string Key, Value Value)> entries) =>
        new([.. entries.GroupBy(entry => entry.Key).Select(same => new Entry(same.Key, Place.Start, same.Last().Value))], Place.Start);

    public static IEnumerable<(string Key, Value Value)> Pairs(this MapValue map) => map.Entries.Select(entry => (entry.Key, entry.Value));

    public static MapValue Without(this MapValue map, params string[] keys) =>
        Map(map.Pairs().Where(pair => !keys.Any(key => Names.Key(key) == Names.Key(pair.Key))));

    /// <summary>The tables of both, merged at every depth. Otherwise <paramref name="upper"/> wins.</summary>
    public static MapValue Merge(MapValue lower, MapValue upper) => Map(
    [
        .. lower.Pairs().Where(pair => upper.Find(pair.Key) is null),
        .. upper.Pairs().Select(pair => (pair.Key, pair.Value is MapValue inner ? Merge(lower.Map(pair.Key), inner) : pair.Value)),
    ]);

    /// <summary>The table at a path such as <c>markup.goldmark</c>; empty if there is none.</summary>
    public static MapValue At(this MapValue map, string path) => path.Split('.').Aggregate(map, (outer, key) => outer.Map(key));

    public static IReadOnlyList<Value> Items(this MapValue map, string key) => map[key]?.AsList() ?? [];

    public static IEnumerable<MapValue> Maps(this MapValue map, string key) => map.Items(key).OfType<MapValue>();

    /// <summary>The first of some keys that has text.</summary>
    public static string? FirstText(this MapValue map, params IEnumerable<string> keys) =>
        keys.Select(map.Text).FirstOrDefault(text => !string.IsNullOrEmpty(text));

    public static decimal? Number(this MapValue map, string key) => (map[key] as Scalar)?.AsNumber();

    public static DateTimeOffset? Date(this MapValue map, string key) => map.Text(key) is { } text ? Dates.Parse(text) : null;

    public static string? AsText(this Value? value) => value is Scalar { IsNull: false } scalar ? scalar.Text : null;
}
