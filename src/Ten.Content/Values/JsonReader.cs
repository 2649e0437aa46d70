namespace Ten.Content.Values;

/// <summary>
/// Reads JSON with the place of each part, allowing the comments and trailing commas that editors do. The compiler's hosts each carry
/// their own System.Text.Json, so a generator cannot count on that one.
/// </summary>
internal sealed class JsonReader(string json, LineMap lines, int offset)
{
    private int _at;

    private char Next => _at < json.Length ? json[_at] : '\0';

    /// <exception cref="UnreadableData">The JSON is malformed or past a limit.</exception>
    public static Value Read(string json, LineMap lines, int offset)
    {
        var reader = new JsonReader(json, lines, offset);
        var value = reader.ReadValue(depth: 0);
        reader.SkipBlank();
        return reader._at == json.Length ? value : throw reader.Expected("the end of the data");
    }

    private Value ReadValue(int depth)
    {
        SkipBlank();
        if (depth > Value.MaxDepth) throw UnreadableData.TooDeep(Here());
        return Next switch
        {
            '{' => ReadMap(depth),
            '[' => ReadList(depth),
            '"' => ReadText(),
            _ => ReadWord(),
        };
    }

    private MapValue ReadMap(int depth)
    {
        var (place, entries, keys) = (Here(), new List<Entry>(), new HashSet<string>());
        ReadItems('}', () =>
        {
            var key = Next == '"' ? ReadText() : throw Expected("a key in double quotes");
            if (!keys.Add(key.Text)) throw new UnreadableData(key.Place, $"The key '{key.Text}' is given twice. Remove one.");
            SkipBlank();
            if (Next != ':') throw Expected("':'");
            _at++;
            entries.Add(new Entry(key.Text, key.Place, ReadValue(depth + 1)));
        });
        return new MapValue(entries, place);
    }

    private ListValue ReadList(int depth)
    {
        var (place, items) = (Here(), new List<Value>());
        ReadItems(']', () => items.Add(ReadValue(depth + 1)));
        return new ListValue(items, place);
    }

    private void ReadItems(char closing, Action readItem)
    {
        _at++;
        for (SkipBlank(); Next != closing; SkipBlank())
        {
            readItem();
            SkipBlank();
            if (Next == ',') _at++;
            else if (Next != closing) throw Expected($"',' or '{closing}'");
        }
        _at++;
    }

    private Scalar ReadText()
    {
        var (start, text) = (_at++, new StringBuilder());
        for (; Next != '"'; _at++)
        {
            if (Next is '\n' or '\0') throw Expected("the closing quote");
            text.Append(Next == '\\' ? ReadEscape() : Next);
        }
        _at++;
        return new Scalar(text.ToString(), ScalarStyle.Quoted, PlaceFrom(start));
    }

    private char ReadEscape()
    {
        _at++;
        var simple = "\"\\/bfnrt".IndexOf(Next);
        if (simple >= 0) return "\"\\/\b\f\n\r\t"[simple];

        var digits = Next == 'u' && _at + 4 < json.Length ? json.Substring(_at + 1, 4) : "";
        if (!ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
            throw Expected(@"an escape such as \\, \n or \u00e9");
        _at += 4;
        return (char)code;
    }

    private Scalar ReadWord()
    {
        var start = _at;
        while (char.IsLetterOrDigit(Next) || Next is '-' or '+' or '.') _at++;
        var word = json.Substring(start, _at - start);
        var isNumber = word is ['-' or (>= '0' and <= '9'), ..] && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        if (isNumber) return Scalar.OfNumber(word, PlaceFrom(start));
        if (word is "true" or "false") return new Scalar(word, ScalarStyle.Plain, PlaceFrom(start));
        if (word == "null") return new Scalar("", ScalarStyle.Null, PlaceFrom(start));
        _at = start;
        throw Expected("a value, with double quotes around text,");
    }

    private void SkipBlank()
    {
        while (true)
        {
            while (Next is ' ' or '\t' or '\n') _at++;
            var end = Next != '/' || _at + 1 == json.Length ? null : json[_at + 1] switch { '/' => "\n", '*' => "*/", _ => null };
            if (end is null) return;
            var found = json.IndexOf(end, _at + 2, Ordinal);
            _at = found < 0 ? json.Length : found + end.Length;
        }
    }

    private UnreadableData Expected(string what) =>
        OddSpaces.At(json, _at, Here()) ?? new UnreadableData(Here(), $"This is not valid JSON: {what} is expected here.");

    private Place Here() => lines.At(offset + _at, 1);

    private Place PlaceFrom(int start) => lines.At(offset + start, _at - start);
}
