using Ten.Content.Values;

namespace Ten.Content.Schema;

/// <summary>Works out the narrowest type that holds every one of some values. It always finds one.</summary>
internal static class MetaInference
{
    /// <param name="samples">Each table, and whether it counts towards a key being on every page. Drafts do not.</param>
    public static FieldType Record(IReadOnlyList<(MapValue Map, bool Counts)> samples)
    {
        var tables = new Tables(isData: false);
        foreach (var (map, counts) in samples) tables.Add(map, counts);
        return tables.Type;
    }

    public static FieldType Of(Value value) => Of(value, isData: false);

    /// <summary>The same for a data file, whose tables may be dictionaries and whose dates may be spelled in any way.</summary>
    public static FieldType OfData(Value value) => Of(value, isData: true);

    private static FieldType Of(Value value, bool isData)
    {
        var shape = new Shape(isData);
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

        // One that is too small for a decimal would show as zero.
        if (scalar.AsNumber() == 0 && digits.Split('e', 'E')[0].Any(c => c is >= '1' and <= '9')) return FieldType.Text;
        if (digits.IndexOfAny(['.', '+', '-']) >= 0) return FieldType.Number;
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
    private sealed class Shape(bool isData)
    {
        private readonly DateColumn? _dates = isData ? new DateColumn() : null;
        private FieldType? _scalar;
        private Tables? _tables;
        private int _listDepth;

        /// <summary>A value that stands alone where others are in a list is a list of one.</summary>
        public FieldType Type => Enumerable.Range(0, _listDepth).Aggregate(Innermost, (item, _) => FieldType.ListOf(item));

        private FieldType Innermost => (_scalar, _tables) switch
        {
            ({ Kind: FieldKind.Text }, null) when _dates?.Order is { } order => FieldType.Text with { HoldsDates = order },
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
                    (_tables ??= new Tables(isData)).Add(map, counts);
                    break;
                case Scalar { IsNull: false } scalar:
                    _scalar = _scalar is null ? OfScalar(scalar) : Widen(_scalar, OfScalar(scalar));
                    _dates?.Add(scalar.Text);
                    break;
            }
        }
    }

    private sealed class Tables(bool isData)
    {
        private readonly SortedDictionary<string, Column> _columns = new(StringComparer.Ordinal);

        /// <summary>The keys that a data file has beside another of the same name, as "MW" beside "mW".</summary>
        private Dictionary<string, Column>? _twins;

        private int _added;
        private int _counted;

        /// <summary>Twins could not both be members, so their table is a dictionary.</summary>
        public FieldType Type => _twins is not null
            ? FieldType.MapOf(Common([.. _columns.Values.Concat(_twins.Values).Select(column => column.Shape.Type)]))
            : FieldType.RecordOf([.. _columns.Values.Select(column =>
                new Field(column.Key, column.Shape.Type) { Required = _counted > 0 && column.Filled == _counted })]);

        private static FieldType Common(List<FieldType> types) => types.TrueForAll(types[0].Equals) ? types[0]
            : types.TrueForAll(type => type.Kind is FieldKind.Whole or FieldKind.Number) ? types.Aggregate(Widen)
            : FieldType.Any;

        public void Add(MapValue map, bool counts)
        {
            _added++;
            if (counts) _counted++;
            foreach (var entry in map.Entries)
            {
                if (!_columns.TryGetValue(entry.Name, out var column)) _columns[entry.Name] = column = new Column(entry.Key, isData);

                if (column.LastTable == _added && isData && !(_twins ??= []).TryGetValue(entry.Key, out column))
                    _twins[entry.Key] = column = new Column(entry.Key, isData);

                // Of two spellings of a key in one table of front matter, the first is read.
                if (column.LastTable == _added) continue;
                column.LastTable = _added;
                column.Shape.Add(entry.Value, counts);
                if (counts && !entry.Value.IsNull) column.Filled++;
            }
        }
    }

    /// <param name="key">As it was first spelled.</param>
    private sealed class Column(string key, bool isData)
    {
        public string Key => key;
        public Shape Shape { get; } = new(isData);
        public int LastTable { get; set; }
        public int Filled { get; set; }
    }
}
