using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Ten.Content.Values;

/// <summary>Reads TOML through its syntax tree, which keeps each value's place and spelling.</summary>
internal sealed class TomlReader(LineMap lines, int offset)
{
    /// <summary>The tables being filled, with their entries by key.</summary>
    private readonly Dictionary<MapValue, (List<Entry> Entries, Dictionary<string, Value> ByKey)> _tables = [];

    /// <exception cref="UnreadableData">The TOML is malformed or past a limit.</exception>
    public static MapValue Read(string toml, LineMap lines, int offset)
    {
        RefuseDeepNesting(toml, lines, offset);
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(toml, "", true);
        }
        catch (Exception fault) when (fault is TomlException or ArgumentException or InvalidOperationException)
        {
            throw new UnreadableData(lines.At(offset), $"This is not valid TOML: {fault.Message}");
        }
        if (document.Diagnostics.FirstOrDefault(d => d.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw OddSpaces.InSyntax(toml, lines, offset) ?? new UnreadableData(lines.At(offset + error.Span.Start.Offset),
                $"This is not valid TOML: {error.Message.TrimEnd('.')}. Write 'key = value', once for each key, with quotes around text.");
        }
        return new TomlReader(lines, offset).ReadDocument(document);
    }

    // The parser recurses into brackets, so their depth is measured first.
    private static void RefuseDeepNesting(string toml, LineMap lines, int offset)
    {
        var depth = 0;
        for (var i = 0; i < toml.Length; i++)
        {
            var c = toml[i];
            if (c is '[' or '{' && ++depth > Value.MaxDepth) throw UnreadableData.TooDeep(lines.At(offset + i));
            if (c is ']' or '}') depth = Math.Max(0, depth - 1);
            if (c is not ('"' or '\'' or '#')) continue;
            var end = c == '#' ? "\n" : i + 2 < toml.Length && toml[i + 1] == c && toml[i + 2] == c ? new string(c, 3) : c.ToString();
            for (i += c == '#' ? 1 : end.Length; i < toml.Length && string.CompareOrdinal(toml, i, end, 0, end.Length) != 0; i++)
            {
                if (toml[i] == '\n' && end.Length == 1) break;
                if (toml[i] == '\\' && c == '"') i++;
            }
            i += end.Length - 1;
        }
    }

    private MapValue ReadDocument(DocumentSyntax document)
    {
        var root = NewTable(lines.At(offset));
        foreach (var pair in document.KeyValues) Set(root, pair, 0);
        foreach (var header in document.Tables)
        {
            var keys = KeysOf(header.Name, 0);
            var parent = keys.Take(keys.Count - 1).Aggregate(root, Enter);
            var table = header is TableArraySyntax ? Append(parent, keys[^1]) : Enter(parent, keys[^1]);
            foreach (var pair in header.Items) Set(table, pair, keys.Count);
        }
        return root;
    }

    private void Set(MapValue table, KeyValueSyntax pair, int depth)
    {
        var keys = KeysOf(pair.Key, depth);
        Add(keys.Take(keys.Count - 1).Aggregate(table, Enter), keys[^1], ReadValue(pair.Value, keys[^1].Place, depth + keys.Count));
    }

    private MapValue Enter(MapValue table, Scalar key) => _tables[table].ByKey.GetValueOrDefault(key.Text) switch
    {
        null => Add(table, key, NewTable(key.Place)),
        MapValue inner => inner,
        ListValue { Items: [.., MapValue last] } => last,
        _ => throw Twice(key),
    };

    private MapValue Append(MapValue table, Scalar key)
    {
        var list = _tables[table].ByKey.GetValueOrDefault(key.Text) ?? Add(table, key, new ListValue(new List<Value>(), key.Place));
        var item = NewTable(key.Place);
        ((list as ListValue)?.Items as List<Value> ?? throw Twice(key)).Add(item);
        return item;
    }

    private T Add<T>(MapValue table, Scalar key, T value) where T : Value
    {
        if (!_tables[table].ByKey.TryAdd(key.Text, value)) throw Twice(key);
        _tables[table].Entries.Add(new(key.Text, key.Place, value));
        return value;
    }

    private MapValue NewTable(Place place)
    {
        var entries = new List<Entry>();
        var table = new MapValue(entries, place);
        _tables[table] = (entries, []);
        return table;
    }

    private Value ReadValue(ValueSyntax? syntax, Place near, int depth)
    {
        var place = syntax is null ? near : PlaceOf(syntax);
        if (depth > Value.MaxDepth) throw UnreadableData.TooDeep(place);
        switch (syntax)
        {
            case ArraySyntax array:
                return new ListValue([.. array.Items.Select(item => ReadValue(item.Value, place, depth + 1))], place);
            case InlineTableSyntax inline:
                var table = NewTable(place);
                foreach (var pair in inline.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>()) Set(table, pair, depth);
                return table;
            case FloatValueSyntax { Token.Text: { } number }:
                return Scalar.OfNumber(number.Replace("_", ""), place);
            case StringValueSyntax text:
                return new Scalar(text.Value ?? "", ScalarStyle.Quoted, place);
            default:
                return new Scalar(syntax switch
                {
                    IntegerValueSyntax whole => whole.Value.ToString(CultureInfo.InvariantCulture),
                    BooleanValueSyntax flag => flag.Value ? "true" : "false",
                    DateTimeValueSyntax { Token.Text: { } text } => text,
                    _ => throw new UnreadableData(place, "A value was expected here."),
                }, ScalarStyle.Plain, place);
        }
    }

    private List<Scalar> KeysOf(KeySyntax? syntax, int depth)
    {
        if (syntax is null) throw new UnreadableData(lines.At(offset), "A key is missing.");
        var keys = syntax.DotKeys.Select(item => item.Key).Prepend(syntax.Key).Select(key => new Scalar(
            (key as StringValueSyntax)?.Value ?? (key as BareKeySyntax)?.Key?.Text ?? "", ScalarStyle.Quoted, PlaceOf(key ?? (SyntaxNode)syntax))).ToList();
        return depth + keys.Count > Value.MaxDepth ? throw UnreadableData.TooDeep(keys[0].Place) : keys;
    }

    private Place PlaceOf(SyntaxNode node) => lines.At(offset + node.Span.Start.Offset, node.Span.Length);

    private static UnreadableData Twice(Scalar key) => new(key.Place, $"The key '{key.Text}' is given twice. Remove one.");
}
