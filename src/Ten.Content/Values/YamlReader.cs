using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace Ten.Content.Values;

/// <summary>Reads YAML from the parser's events, which lets it stop at a limit before any recursion or expansion gets there.</summary>
internal sealed class YamlReader
{
    private const int MaxNodes = 100_000;

    private readonly Parser _parser;
    private readonly LineMap _lines;
    private readonly int _offset;
    private readonly Dictionary<string, (Value Value, int Nodes, int Height)> _anchors = [];
    private int _nodes;
    private int _aliasedNodes;
    private int _deepest;

    private YamlReader(string yaml, LineMap lines, int offset) => (_parser, _lines, _offset) = (new(new StringReader(yaml)), lines, offset);

    /// <exception cref="UnreadableData">The YAML is malformed or past a limit.</exception>
    public static MapValue Read(string yaml, LineMap lines, int offset)
    {
        var root = ReadAny(yaml, lines, offset);
        if (root is MapValue || root.IsNull) return root as MapValue ?? MapValue.Empty;
        throw OddSpaces.InSyntax(yaml, lines, offset) ?? new UnreadableData(root.Place,
            "Front matter is made of 'key: value' lines, with a space after the colon. TOML ('key = value') goes between +++ lines.");
    }

    /// <summary>The same for a file that may also be a list or one value.</summary>
    public static Value ReadAny(string yaml, LineMap lines, int offset)
    {
        var reader = new YamlReader(yaml, lines, offset);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException fault)
        {
            var place = lines.At(offset + (int)Math.Max(fault.Start.Index, 0));
            throw OddSpaces.InSyntax(yaml, lines, offset)
                ?? new UnreadableData(place, $"This is not valid YAML: {fault.Message.TrimEnd('.')}. {Advice(yaml, (int)fault.Start.Index)}");
        }
        catch (Exception fault) when (fault is InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            // The scanner trips over some unclosed brackets and escapes without saying where.
            throw new UnreadableData(reader.Here(), "This is not valid YAML. Look for an unclosed bracket or quote, or a wrong escape.");
        }
    }

    private static string Advice(string yaml, int index)
    {
        var start = yaml.LastIndexOf('\n', Math.Max(0, Math.Min(index, yaml.Length) - 1)) + 1;
        return start < yaml.Length && yaml[start] == '\t'
            ? "Indent with spaces, not tabs."
            : "Check the indentation, and put quotes around a value that holds ': ' or starts with a symbol.";
    }

    private Value ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _)) return MapValue.Empty;
        var root = ReadValue(0);
        _parser.Consume<DocumentEnd>();
        if (_parser.Accept<DocumentStart>(out var second))
            throw new UnreadableData(PlaceOf(second), "A second YAML document starts here, and only one is read. Make them the items of a list.");
        _parser.Consume<StreamEnd>();
        return root;
    }

    private Value ReadValue(int depth)
    {
        var next = _parser.Consume<ParsingEvent>();
        var place = PlaceOf(next);
        if (next is AnchorAlias alias) return Expand(alias, place, depth);
        if (depth > Value.MaxDepth) throw UnreadableData.TooDeep(place);

        var (nodesBefore, deepestBefore) = (_nodes++, _deepest);
        _deepest = depth;
        var value = next switch
        {
            YamlScalar scalar => new Scalar(scalar.Value, StyleOf(scalar), place),
            SequenceStart => ReadList(place, depth),
            MappingStart => (Value)ReadMap(place, depth),
            _ => throw new UnreadableData(place, "A value was expected here."),
        };
        if (next is NodeEvent { Anchor.IsEmpty: false } node) _anchors[node.Anchor.Value] = (value, _nodes - nodesBefore, _deepest - depth);
        _deepest = Math.Max(_deepest, deepestBefore);
        return value;
    }

    private Value Expand(AnchorAlias alias, Place place, int depth)
    {
        if (!_anchors.TryGetValue(alias.Value.Value, out var anchor))
            throw new UnreadableData(place, $"'*{alias.Value}' refers to no anchor above it. If it is text, put quotes around it.");
        _nodes += anchor.Nodes;
        _aliasedNodes += anchor.Nodes + (anchor.Value is Scalar scalar ? scalar.Text.Length / 100 : 0);
        if (_aliasedNodes > MaxNodes)
            throw new UnreadableData(place, "These YAML aliases expand to more than 100,000 values. Use fewer, or write the data out.", pastLimit: true);
        _deepest = Math.Max(_deepest, depth + anchor.Height);
        return _deepest > Value.MaxDepth ? throw UnreadableData.TooDeep(place) : anchor.Value;
    }

    private ListValue ReadList(Place place, int depth)
    {
        var items = new List<Value>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadValue(depth + 1));
        return new(items, place);
    }

    private MapValue ReadMap(Place place, int depth)
    {
        var entries = new List<Entry>();
        var keys = new HashSet<string>();
        List<Entry>? merged = null;
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var read = ReadValue(depth + 1);
            var key = read as Scalar ?? throw new UnreadableData(read.Place, "A key must be plain text. Put quotes around a value that starts with '{' or '['.");
            var name = OddSpaces.Trim(key.Text);
            var value = ReadValue(depth + 1);
            if (key is { Text: "<<", Style: ScalarStyle.Plain }) (merged ??= []).AddRange(value.AsList().OfType<MapValue>().SelectMany(map => map.Entries));
            else if (keys.Add(name)) entries.Add(new(name, key.Place, value));
            else throw new UnreadableData(key.Place, $"The key '{key.Text}' is given twice. Remove one.");
        }
        if (merged is not null) entries.AddRange(merged.Where(entry => keys.Add(entry.Key)));
        return new(entries, place);
    }

    private static ScalarStyle StyleOf(YamlScalar scalar) =>
        scalar.Style != YamlDotNet.Core.ScalarStyle.Plain || (!scalar.Tag.IsEmpty && scalar.Tag.Value.EndsWith(":str", Ordinal)) ? ScalarStyle.Quoted
        : scalar.Value is "" or "~" or "null" or "Null" or "NULL" ? ScalarStyle.Null
        : ScalarStyle.Plain;

    private Place Here() => _parser.Current is { } current ? PlaceOf(current) : _lines.At(_offset);

    private Place PlaceOf(ParsingEvent part) => _lines.At(_offset + (int)part.Start.Index, (int)(part.End.Index - part.Start.Index));
}
