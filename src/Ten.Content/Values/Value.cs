namespace Ten.Content.Values;

/// <summary>YAML or TOML data with the place of each part. Scalars stay text until a field's type says how to read them.</summary>
internal abstract class Value(Place place)
{
    public const int MaxDepth = 64;

    public Place Place { get; } = place;

    public bool IsNull => this is Scalar { Style: ScalarStyle.Null };

    /// <summary>Null or <c>""</c>, either of which leaves a built-in key unset.</summary>
    public bool IsEmpty => this is Scalar { Style: ScalarStyle.Null } or Scalar { Text: "" };

    /// <summary>A list's items; any other value as a list of one.</summary>
    public IReadOnlyList<Value> AsList() => this is ListValue list ? list.Items : IsNull ? [] : [this];

    /// <summary>Every scalar in it, at any depth.</summary>
    public IEnumerable<Scalar> Scalars() => this switch
    {
        MapValue map => map.Entries.SelectMany(entry => entry.Value.Scalars()),
        ListValue list => list.Items.SelectMany(item => item.Scalars()),
        _ => [(Scalar)this],
    };
}

internal enum ScalarStyle
{
    Null,

    /// <summary>Unquoted, so it may be taken for a number or a boolean.</summary>
    Plain,

    Quoted,
}

internal sealed class Scalar(string text, ScalarStyle style, Place place) : Value(place)
{
    public string Text { get; } = text;

    public ScalarStyle Style { get; } = style;

    /// <summary>A number of JSON or TOML. Its exponent gets a sign, which tells 12e+3 from a commit's hash.</summary>
    public static Scalar OfNumber(string text, Place place)
    {
        var exponent = text.IndexOfAny(['e', 'E']) + 1;
        return new Scalar(exponent > 0 && char.IsDigit(text[exponent]) ? text.Insert(exponent, "+") : text, ScalarStyle.Plain, place);
    }

    public bool? AsFlag() => Text.Trim().ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => null,
    };

    public decimal? AsNumber() => decimal.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    public long? AsWhole() =>
        AsNumber() is { } number && number == decimal.Truncate(number) && number is >= long.MinValue and <= long.MaxValue ? (long)number : null;
}

internal sealed class ListValue(IReadOnlyList<Value> items, Place place) : Value(place)
{
    public IReadOnlyList<Value> Items { get; } = items;
}

/// <param name="IsDefault">True when it comes from <c>[defaults]</c>, so that its places are in <c>site.toml</c>.</param>
internal sealed record Entry(string Key, Place KeyPlace, Value Value, bool IsDefault = false)
{
    public string Name { get; } = Names.Key(Key);
}

internal sealed class MapValue(IReadOnlyList<Entry> entries, Place place) : Value(place)
{
    private const int MaxSearched = 64;

    private ILookup<string, Entry>? _byName;

    public static MapValue Empty { get; } = new([], Place.Start);

    public IReadOnlyList<Entry> Entries { get; } = entries;

    /// <summary>The value of a key however it is spelled. An empty value counts as absent.</summary>
    public Value? this[string key] => Find(key)?.Value is { IsNull: false } value ? value : null;

    public Entry? Find(string key)
    {
        var name = Names.Key(key);
        if (Entries.Count > MaxSearched)
        {
            var named = (_byName ??= Entries.ToLookup(entry => entry.Name))[name];
            return named.FirstOrDefault(entry => entry.Key == key) ?? named.FirstOrDefault();
        }

        Entry? near = null;
        for (var i = 0; i < Entries.Count; i++)
        {
            var entry = Entries[i];
            if (entry.Key == key) return entry;
            if (entry.Name == name) near ??= entry;
        }
        return near;
    }

    public string? Text(string key) => (this[key] as Scalar)?.Text;

    public bool? Flag(string key) => (this[key] as Scalar)?.AsFlag();

    public long? Whole(string key) => (this[key] as Scalar)?.AsWhole();

    /// <summary>A whole number that is not negative.</summary>
    public int? Count(string key) => Whole(key) is { } count and >= 0 and <= int.MaxValue ? (int)count : null;

    public IEnumerable<MapValue> Tables(string key) => (this[key]?.AsList() ?? []).OfType<MapValue>();

    public MapValue Map(string key) => this[key] as MapValue ?? Empty;

    public string[] Texts(string key) => [.. (this[key]?.AsList() ?? []).OfType<Scalar>().Where(s => !s.IsNull).Select(s => s.Text)];
}

/// <summary>Ends the reading of YAML or TOML at the first place that cannot be read.</summary>
internal sealed class UnreadableData(Place place, string message, bool pastLimit = false) : Exception(message)
{
    public Problem ToProblem(SiteFile file, Rule syntax) => new(pastLimit ? Rules.PastLimit : syntax, file, place, Message);

    public static UnreadableData TooDeep(Place place) =>
        new(place, $"Values nest more than {Value.MaxDepth} levels deep here. Flatten them.", pastLimit: true);
}
