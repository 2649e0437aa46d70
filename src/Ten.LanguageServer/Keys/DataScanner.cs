using System.Text.RegularExpressions;

namespace Ten.LanguageServer.Keys;

/// <summary>A key or a scalar in YAML or TOML, or the empty place where one could be typed. Its text lies inside any quotes.</summary>
/// <param name="Path">The keys above it. Lists add nothing to a path.</param>
/// <param name="From">The start of the blank space before it.</param>
internal sealed record Slot(string[] Path, bool IsKey, int From, int Start, string Text)
{
    public int End => Start + Text.Length;

    public bool IsQuoted { get; init; }

    /// <summary>True for a key that has its <c>:</c> or <c>=</c>, or is part of a table's header.</summary>
    public bool IsFinished { get; init; }

    /// <summary>True after a YAML dash and before any colon, where only the type tells a key from a value.</summary>
    public bool MayBeValue { get; init; }
}

/// <summary>Finds the keys and values in text that is being typed, which the real parsers refuse. It judges nothing.</summary>
internal sealed partial class DataScanner(string text, bool isToml)
{
    private readonly List<Slot> _slots = [];
    private readonly Stack<(int Indent, string[] Path)> _indented = new();
    private readonly Stack<(string[] Path, bool IsMap)> _brackets = new();
    private string[] _table = [];
    private string[] _path = [];
    private bool _wantsKey;
    private bool _wantsSlot;

    public List<Slot> Scan(int start, int end)
    {
        for (var at = start; at <= end;)
        {
            var lineEnd = text.IndexOf('\n', at, end - at) is >= 0 and var found ? found : end;
            ScanLine(at, lineEnd);
            at = lineEnd + 1;
        }
        return _slots;
    }

    private void ScanLine(int start, int end)
    {
        // A bracket that was left open must not swallow the lines after it.
        if ((isToml ? TomlEntry() : YamlEntry()).IsMatch(text.AsSpan(start, end - start))) _brackets.Clear();
        var (at, isHeader, isItem) = (start, false, false);
        if (_brackets.Count == 0)
        {
            (_wantsKey, _wantsSlot) = (true, true);
            var first = SkipSpace(start, end);
            if (isToml)
            {
                for (; first < end && text[first] == '['; at = ++first) isHeader = true;
                _path = isHeader ? [] : _table;
            }
            else if (first == end || text[first] == '#')
            {
                _path = _indented.FirstOrDefault(key => key.Indent < first - start).Path ?? [];
            }
            else
            {
                isItem = text[first] == '-' && (first + 1 == end || text[first + 1] == ' ');
                // A list's dashes may stand right beneath its key.
                while (_indented.TryPeek(out var key) && key.Indent >= first - start + (isItem ? 1 : 0)) _indented.Pop();
                (_path, at) = (_indented.TryPeek(out var parent) ? parent.Path : [], isItem ? first + 1 : start);
            }
        }
        ScanSlots(start, at, end, isHeader, isItem);
    }

    private void ScanSlots(int lineStart, int at, int end, bool isHeader, bool isItem)
    {
        while (true)
        {
            var from = at;
            at = SkipSpace(at, end);
            var next = at < end ? text[at] : '\n';
            if (next == '#') return;
            if (next is '[' or '{' && _wantsSlot)
            {
                _brackets.Push((_path, next == '{'));
                (_wantsKey, isItem, at) = (next == '{', false, at + 1);
            }
            else if (_wantsSlot)
            {
                var slot = Read(from, ref at, end, isHeader);
                var separator = at < end && _wantsKey ? text[at] : '\n';
                var descends = isToml ? separator is '=' or '.' : separator == ':';
                _slots.Add(slot with { IsFinished = descends || isHeader, MayBeValue = isItem && !descends });
                if (isHeader) _table = [.. _path, slot.Text];
                // A list may go on after a line break.
                _wantsSlot = descends || next == '\n';
                if (next == '\n') return;
                if (!descends) continue;
                (_path, _wantsKey, isItem, at) = ([.. _path, slot.Text], separator == '.', false, at + 1);
                if (!isToml && _brackets.Count == 0) _indented.Push((slot.Start - lineStart, _path));
            }
            else if (next is ',' or ']' or '}' && _brackets.Count > 0)
            {
                (_path, _wantsKey) = next == ',' ? _brackets.Peek() : _brackets.Pop();
                (_wantsSlot, at) = (next == ',', at + 1);
            }
            else
            {
                return;
            }
        }
    }

    private Slot Read(int from, ref int at, int end, bool isHeader)
    {
        var start = at;
        if (at < end && text[at] is '"' or '\'')
        {
            var close = text.IndexOf(text[at], at + 1, end - at - 1);
            at = close < 0 ? end : SkipSpace(close + 1, end);
            return new(_path, _wantsKey, start + 1, start + 1, text[(start + 1)..(close < 0 ? end : close)]) { IsQuoted = true };
        }
        while (at < end && !EndsSlot(at, end, isHeader)) at++;
        var word = text[start..at];
        return new(_path, _wantsKey, from, start, at == end && !_wantsKey ? word : word.TrimEnd());
    }

    private bool EndsSlot(int at, int end, bool isHeader) => text[at] switch
    {
        ',' or '}' => _brackets.Count > 0,
        ']' => _brackets.Count > 0 || isHeader,
        '#' => text[at - 1] == ' ',
        '=' or '.' => isToml && _wantsKey,
        ':' => !isToml && _wantsKey && (at + 1 == end || text[at + 1] == ' '),
        _ => false,
    };

    private int SkipSpace(int at, int end)
    {
        while (at < end && text[at] is ' ' or '\t') at++;
        return at;
    }

    [GeneratedRegex(@"^([^\s\]}]|$)")]
    private static partial Regex YamlEntry();

    [GeneratedRegex(@"^(\s*[\w.-]+\s*=|\[+[A-Za-z]|[A-Za-z])")]
    private static partial Regex TomlEntry();
}
