using Ten.Content.Documents;

namespace Ten.Import.Model;

/// <summary>A page's front matter, edited key by key so that every other line stays as it was typed.</summary>
internal sealed class FrontMatter
{
    private readonly List<Part> _parts = [];
    private string _opening = "";
    private string _closing = "";
    private string _indent = "";
    private bool _isToml;
    private MapValue? _values;
    private Whole? _whole;

    /// <summary>Some lines, and the key that they give. An inherited key has no lines.</summary>
    private sealed record Part(string? Key, Value Value, string Lines);

    /// <summary>Front matter that has no line for each key, such as JSON. It stays as typed until an edit makes YAML of it.</summary>
    private sealed record Whole(string Typed, string Rewritten, MapValue Values, int FirstLine);

    /// <summary>Why it cannot be read. Then it is kept as it is, and edits have no effect on its text.</summary>
    public Problem? Damage { get; private set; }

    public bool Exists => _opening.Length > 0;

    /// <summary>The keys as they stand now, with those that the page inherits.</summary>
    public MapValue Values => _values ??= Data.Map(_parts.Where(part => part.Key is not null).Select(part => (part.Key ?? "", part.Value)));

    public IEnumerable<(string Key, Value Value)> Inherited =>
        _parts.Where(part => part.Lines.Length == 0 && part.Key is not null).Select(part => (part.Key ?? "", part.Value));

    public static (FrontMatter Front, string Body) Split(string text)
    {
        var front = new FrontMatter();
        if (FrontMatterBlock.Find(text) is not { } block) return (front, text);
        var isJson = block.Syntax == DataSyntax.Json;
        front._isToml = block.IsToml;
        front._opening = isJson ? "---\n" : text[..block.Start];
        front._closing = isJson ? "---\n" : text[block.End..block.BodyStart];
        var data = text[block.Start..block.End];
        try
        {
            if (!block.IsClosed) throw new UnreadableData(Place.Start, "This front matter is never closed.");
            var read = block.Syntax == DataSyntax.Yaml ? DataFiles.ParseYaml(ref data) : DataFiles.Parse(data, isJson ? ".json" : ".toml");
            var values = read.IsNull
                ? MapValue.Empty
                : read as MapValue ?? throw new UnreadableData(read.Place, "Keys were expected here.");
            if (block.IsToml || IsLineByLine(data, values)) front.Divide(data, values);
            else front.Rewrite(values, typed: text[..block.BodyStart], firstLine: text.AsSpan(0, block.Start).Count('\n'));
        }
        catch (UnreadableData fault)
        {
            front.Damage = fault.Describe();
            front._opening = text[..block.BodyStart];
        }
        return (front, text[block.BodyStart..]);
    }

    /// <summary>Gives a key its value, in the place of any that it had.</summary>
    public void Set(string key, Value value) => Replace(key, key, value);

    public void Set(string key, string text) => Set(key, Data.Text(text));

    public void Set(string key, bool flag) => Set(key, Data.Flag(flag));

    public void SetIfMissing(string key, Value value)
    {
        if (Values[key] is null) Set(key, value);
    }

    /// <summary>Puts another key and value where one stood.</summary>
    public void Replace(string old, string key, Value value)
    {
        if (Names.Key(old) != Names.Key(key)) Remove(key);
        var at = _parts.FindIndex(part => Is(part, old) && !IsTable(part));
        var line = _isToml ? $"{Literals.Key(key)} = {Literals.Toml(value)}\n" : $"{_indent}{Literals.Key(key)}: {Literals.Yaml(value)}\n";
        Remove(old);
        if (at < 0) at = _parts.FindLastIndex(part => part.Key is not null && part.Lines.Length > 0 && !IsTable(part)) + 1;
        _parts.Insert(at, new Part(key, value, line));
    }

    /// <summary>Does nothing if the new name is taken.</summary>
    public void Rename(string old, string key)
    {
        if (Values[key] is not null || Values[old] is null) return;
        Remove(key);
        Edit(old, part =>
            part with { Key = key, Lines = part.Lines.Swap($@"\A(?<lead>[\s\[""']*){Regex.Escape(part.Key ?? "")}", "${lead}" + key) });
    }

    public void Remove(string key)
    {
        _parts.RemoveAll(part => Is(part, key));
        _values = null;
    }

    /// <summary>Makes comments of keys that Ten would misread.</summary>
    public void Disable(params IEnumerable<string> keys)
    {
        foreach (var key in keys) Edit(key, part => new Part(Key: null, Data.Null, part.Lines.Swap("^(?=.)", "# ")));
    }

    /// <summary>Adds a value that the old site gave the page from elsewhere, unless it has one.</summary>
    public void Inherit(string key, Value value)
    {
        if (Values.Find(key) is not null || value.IsNull) return;
        _parts.Add(new Part(key, value, Lines: ""));
        _values = null;
    }

    /// <summary>The key that a line of the file belongs to.</summary>
    public string? KeyAt(int line)
    {
        if (_whole is { } whole && ToString() == whole.Typed)
        {
            var above = whole.Values.Entries.LastOrDefault(entry => whole.FirstLine + entry.KeyPlace.Line <= line);
            return line <= whole.Typed.Count('\n') ? above?.Key : null;
        }
        line -= Exists ? _opening.Count('\n') : 1;
        foreach (var part in _parts.Where(_ => line > 0))
        {
            line -= part.Lines.Count('\n');
            if (line <= 0) return part.Key;
        }
        return null;
    }

    public override string ToString()
    {
        if (Damage is not null) return _opening;
        var data = string.Concat(_parts.Select(part => part.Lines));
        if (!Exists) return data.Length == 0 ? "" : $"---\n{data}---\n";
        var text = _opening + data + _closing;
        return text == _whole?.Rewritten ? _whole.Typed : text;
    }

    private static bool Is(Part part, string key) => part.Key is not null && Names.Key(part.Key) == Names.Key(key);

    private bool IsTable(Part part) => _isToml && part.Lines.TrimStart().StartsWith('[');

    private void Edit(string key, Func<Part, Part> edit)
    {
        for (var i = 0; i < _parts.Count; i++)
            if (Is(_parts[i], key)) _parts[i] = edit(_parts[i]);
        _values = null;
    }

    private static bool IsLineByLine(string yaml, MapValue values) =>
        !yaml.Matches(@"\A\s*\{|^<<\s*:") && values.Entries.CountBy(entry => entry.KeyPlace.Line).All(line => line.Value == 1);

    private void Rewrite(MapValue values, string typed, int firstLine)
    {
        foreach (var entry in values.Entries) Set(entry.Key, entry.Value);
        _whole = new Whole(typed, Rewritten: ToString(), values, firstLine);
    }

    private void Divide(string data, MapValue values)
    {
        var lines = data.Split('\n')[..^1];
        var starts = values.Entries.DistinctBy(entry => entry.KeyPlace.Line).ToDictionary(entry => entry.KeyPlace.Line - 1);
        if (_isToml) AddLaterTables(lines, values, starts);
        else if (values.Entries is [var first, ..]) _indent = new string(' ', first.KeyPlace.Column - 1);

        var from = 0;
        foreach (var next in starts.Keys.Order().Append(lines.Length))
        {
            // The comments and blank lines after a key outlive it.
            var end = next;
            while (end > from && lines[end - 1].Matches(@"^(#|\s*$)")) end--;
            var entry = starts.GetValueOrDefault(from);
            if (end > from) _parts.Add(new Part(entry?.Key, entry?.Value ?? Data.Null, string.Join('\n', lines[from..end]) + '\n'));
            if (next > end) _parts.Add(new Part(Key: null, Data.Null, string.Join('\n', lines[end..next]) + '\n'));
            from = next;
        }
        // To Ten, 'linkTitle' and 'link_title' are one key.
        foreach (var same in values.Entries.GroupBy(entry => entry.Name).Where(same => same.Count() > 1))
            Set(same.Last().Key, same.Last().Value);
    }

    // In TOML a key may go on further down, as in [extra.a] and [extra.b].
    private static void AddLaterTables(string[] lines, MapValue values, Dictionary<int, Entry> starts)
    {
        var inTable = false;
        for (var i = 0; i < lines.Length; i++)
        {
            var start = lines[i].Find(@"^\s*((?<header>\[+)\s*(?<key>[\w-]+)\s*[.\]]|(?<key>[\w-]+)\.[\w.""-]+\s*=)");
            if (!start.Success || (inTable && !start.Has("header")) || values.Find(start.Part("key")) is not { } entry) continue;
            inTable |= start.Has("header");
            starts.TryAdd(i, entry);
        }
    }
}
