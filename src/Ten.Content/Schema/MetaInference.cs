using Ten.Content.Values;

namespace Ten.Content.Schema;

/// <summary>Works out the narrowest type that holds every one of some values. It always finds one.</summary>
internal static class MetaInference
{
    /// <param name="samples">Each table, and whether it counts towards a key being on every page. Drafts do not.</param>
    public static FieldType Record(IReadOnlyList<(MapValue Map, bool Counts)> samples)
    {
        var tables = new Tables();
        foreach (var (map, counts) in samples) tables.Add(map, counts);
        return tables.Type;
    }

    public static FieldType Of(Value value)
    {
        var shape = new Shape();
        shape.Add(value, counts: true);
        return shape.Type;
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

    /// <summary>What the values so far have in common. It keeps none of them, since a data file may have millions.</summary>
    private sealed class Shape
    {
        private FieldType? _scalar;
        private Tables? _tables;
        private int _listDepth;

        /// <summary>A value that stands alone where others are in a list is a list of one.</summary>
        public FieldType Type => Enumerable.Range(0, _listDepth).Aggregate(Innermost, (item, _) => FieldType.ListOf(item));

        private FieldType Innermost => (_scalar, _tables) switch
        {
            (_, null) => _scalar ?? FieldType.Text,
            (null, { } tables) => tables.Type,
            _ => FieldType.Any,
        };

        public void Add(Value value, bool counts, int listsAround = 0)
        {
            switch (value)
            {
                case ListValue list:
                    _listDepth = Math.Max(_listDepth, listsAround + 1);
                    foreach (var item in list.Items) Add(item, counts, listsAround + 1);
                    break;
                case MapValue map:
                    (_tables ??= new Tables()).Add(map, counts);
                    break;
                case Scalar { IsNull: false } scalar:
                    _scalar = _scalar is null ? OfScalar(scalar) : Widen(_scalar, OfScalar(scalar));
                    break;
            }
        }
    }

    private sealed class Tables
    {
        private readonly SortedDictionary<string, Column> _columns = new(StringComparer.Ordinal);
        private int _added;
        private int _counted;

        public FieldType Type => FieldType.RecordOf([.. _columns.Values.Select(column =>
            new Field(column.Key, column.Shape.Type) { Required = _counted > 0 && column.Filled == _counted })]);

        public void Add(MapValue map, bool counts)
        {
            _added++;
            if (counts) _counted++;
            foreach (var entry in map.Entries)
            {
                if (!_columns.TryGetValue(entry.Name, out var column)) _columns[entry.Name] = column = new Column(entry.Key);

                // Of two spellings of a key in one table, the first is read.
                if (column.LastTable == _added) continue;
                column.LastTable = _added;
                column.Shape.Add(entry.Value, counts);
                if (counts && !entry.Value.IsNull) column.Filled++;
            }
        }
    }

    /// <param name="key">As it was first spelled.</param>
    private sealed class Column(string key)
    {
        public string Key => key;
        public Shape Shape { get; } = new();
        public int LastTable { get; set; }
        public int Filled { get; set; }
    }
}
