using Ten.Content.Values;

namespace Ten.Content.Schema;

/// <summary>Works out the narrowest type that holds every one of some values. It always finds one.</summary>
internal static class MetaInference
{
    /// <param name="samples">Each table, and whether it counts towards a key being on every page. Drafts do not.</param>
    public static FieldType Record(IReadOnlyList<(MapValue Map, bool Counts)> samples)
    {
        var byName = new SortedDictionary<string, List<(Entry Entry, bool Counts)>>(StringComparer.Ordinal);
        foreach (var (map, counts) in samples)
        {
            var seen = new HashSet<string>();
            foreach (var entry in map.Entries.Where(entry => seen.Add(entry.Name)))
            {
                if (!byName.TryGetValue(entry.Name, out var uses)) byName[entry.Name] = uses = [];
                uses.Add((entry, counts));
            }
        }
        var counted = samples.Count(sample => sample.Counts);
        return FieldType.RecordOf([.. byName.Values.Select(uses =>
        {
            var values = uses.Where(use => !use.Entry.Value.IsNull).Select(use => (use.Entry.Value, use.Counts)).ToList();
            return new Field(uses[0].Entry.Key, Of(values)) { Required = counted > 0 && values.Count(value => value.Counts) == counted };
        })]);
    }

    public static FieldType Of(Value value) => Of([(value, true)]);

    private static FieldType Of(List<(Value Value, bool Counts)> values)
    {
        if (values.Exists(each => each.Value is ListValue))
            return FieldType.ListOf(Of([.. values.SelectMany(each => each.Value.AsList().Where(item => !item.IsNull).Select(item => (item, each.Counts)))]));
        if (values.Exists(each => each.Value is MapValue))
            return values.TrueForAll(each => each.Value is MapValue) ? Record([.. values.Select(each => ((MapValue)each.Value, each.Counts))]) : FieldType.Any;
        return values.Count == 0 ? FieldType.Text : values.Select(each => OfScalar((Scalar)each.Value)).Aggregate(Widen);
    }

    private static FieldType OfScalar(Scalar scalar)
    {
        var text = scalar.Text;
        if (Dates.IsIso(text)) return text.Length == 10 ? FieldType.Day : FieldType.Moment;
        if (scalar.Style != ScalarStyle.Plain) return FieldType.Text;
        if (text.ToLowerInvariant() is "true" or "false") return FieldType.Flag;

        // A postcode or an id keeps its leading zeros, and a short commit hash such as 12e3 is no number.
        var digits = text.TrimStart('-');
        if (digits is not [>= '0' and <= '9', ..] || digits is ['0', not '.', ..] || scalar.AsNumber() is null) return FieldType.Text;
        if (digits.Contains('.')) return FieldType.Number;
        return !digits.All(char.IsDigit) ? FieldType.Text : scalar.AsWhole() switch
        {
            null => FieldType.Number,
            >= int.MinValue and <= int.MaxValue => FieldType.Int,
            _ => FieldType.Long,
        };
    }

    private static FieldType Widen(FieldType a, FieldType b) => (a.Kind, b.Kind) switch
    {
        _ when ReferenceEquals(a, b) => a,
        (FieldKind.Whole, FieldKind.Whole) => FieldType.Long,
        (FieldKind.Whole or FieldKind.Number, FieldKind.Whole or FieldKind.Number) => FieldType.Number,
        (FieldKind.Day or FieldKind.Moment, FieldKind.Day or FieldKind.Moment) => FieldType.Moment,
        _ => FieldType.Text,
    };
}
