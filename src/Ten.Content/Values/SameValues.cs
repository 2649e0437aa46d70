namespace Ten.Content.Values;

/// <summary>Compares values by what they say, and where.</summary>
internal static class SameValues
{
    public static bool Are(Value a, Value b) => a.Place == b.Place && (a, b) switch
    {
        (Scalar x, Scalar y) => x.Text == y.Text && x.Style == y.Style,
        (ListValue x, ListValue y) => x.Items.Count == y.Items.Count && x.Items.Zip(y.Items, Are).All(same => same),
        (MapValue x, MapValue y) => x.Entries.Count == y.Entries.Count && x.Entries.Zip(y.Entries, Are).All(same => same),
        _ => false,
    };

    private static bool Are(Entry a, Entry b) => a.Key == b.Key && a.KeyPlace == b.KeyPlace && Are(a.Value, b.Value);
}
