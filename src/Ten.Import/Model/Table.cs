namespace Ten.Import.Model;

/// <summary>A table of the new <c>site.toml</c>. Setting a key to null leaves it out.</summary>
internal sealed class Table
{
    public OrderedDictionary<string, Value> Values { get; } = [];

    public OrderedDictionary<string, Table> Tables { get; } = [];

    public Table this[string name] => Tables.TryGetValue(name, out var table) ? table : Tables[name] = new Table();

    public void Set(string key, Value? value)
    {
        if (value is { IsNull: false }) Values[key] = value;
    }

    public void Set(string key, string? text) => Set(key, string.IsNullOrWhiteSpace(text) ? null : Data.Text(text.Trim()));

    public void Set(string key, bool flag) => Set(key, Data.Flag(flag));

    public void Set(string key, long? number) => Set(key, number is null ? null : Data.Number(number.Value));

    /// <summary>Writes a switch only if it is on.</summary>
    public void TurnOn(string key, bool isOn = true)
    {
        if (isOn) Set(key, true);
    }

    public void SetAll(MapValue map)
    {
        foreach (var (key, value) in map.Pairs())
        {
            if (value is MapValue inner) this[key].SetAll(inner);
            else Set(key, value);
        }
    }
}
