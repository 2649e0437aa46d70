using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

/// <summary>
/// Reads a flowchart as Mermaid does, and writes it in the few forms that Mermaider reads rightly. Mermaider drops the end of
/// a line that it cannot follow, draws unknown keywords as boxes, and keeps the first label of a node where Mermaid keeps the last.
/// </summary>
internal sealed partial class FlowchartSpelling
{
    private readonly IReadOnlyList<Statement> _source;
    private readonly List<int> _missing;
    private readonly Cursor _cursor;
    private readonly List<string> _parts = [];
    private readonly Dictionary<string, Node> _nodes = [];
    private readonly HashSet<string> _edgeIds = [];
    private readonly Stack<int> _openSubgraphs = new();

    private FlowchartSpelling(IReadOnlyList<Statement> source, List<int> missing)
    {
        (_source, _missing) = (source, missing);
        _cursor = new Cursor(string.Join('\n', source.Select(statement => statement.Text.Trim())));
    }

    /// <param name="missing">Receives the lines that cannot be drawn in full.</param>
    public static IReadOnlyList<Statement> Mend(IReadOnlyList<Statement> source, List<int> missing) =>
        new FlowchartSpelling(source, missing).Read();

    private IReadOnlyList<Statement> Read()
    {
        if (_cursor.Take(Header()) is not { } header)
            return _source;

        _parts.Add("flowchart " + (header.Groups["direction"].Success ? header.Groups["direction"].Value : "TD"));
        while (_cursor.Take(Gap()) is not null && !_cursor.IsAtEnd)
        {
            _parts.Add("\n");
            ReadStatement();
            if (_cursor.Take(StatementEnd()) is not null)
                continue;
            Report(_cursor.Position);
            _cursor.Position = _cursor.LineEnd(_cursor.Position);
        }

        // Mermaider draws no subgraph that lacks its end.
        foreach (var start in _openSubgraphs)
            Report(start);
        return [new Statement(0, string.Concat(_parts), IsKnown: true)];
    }

    private void ReadStatement()
    {
        var start = _cursor.Position;
        if (_cursor.Take(Keyword()) is { } keyword)
        {
            if (RespellKeyword(keyword.Groups["word"].Value, keyword.Groups["rest"].Value.Trim(), start) is { } line)
                _parts.Add(line);
            else
                Report(start);
            return;
        }

        if (!ReadNodes())
            return;

        for (var end = _cursor.Position; FlowchartLinks.Read(_cursor, _edgeIds) is { } link; end = _cursor.Position)
        {
            _parts.Add($" {link} ");
            if (ReadNodes())
                continue;
            _parts.RemoveAt(_parts.Count - 1);
            _cursor.Position = end;
            return;
        }
    }

    /// <summary>Null for what cannot be drawn.</summary>
    private string? RespellKeyword(string word, string rest, int start)
    {
        if (word == "subgraph")
            _openSubgraphs.Push(start);

        var list = NamesAndRest().Match(rest);
        var (names, value) = (list.Groups["name"].Captures.Select(name => name.Value), list.Groups["rest"].Value);
        return word switch
        {
            "subgraph" => $"subgraph {rest}",
            "end" when rest.Length == 0 && _openSubgraphs.TryPop(out _) => "end",
            "direction" when _openSubgraphs.Count > 0 && rest is ("TB" or "TD" or "BT" or "LR" or "RL") => $"direction {rest}",
            "classDef" when list.Success => string.Join('\n', names.Select(name => $"classDef {ClassName(name)} {value}")),
            "class" when list.Success => $"class {string.Join(',', names.Select(Id))} {ClassName(value)}",
            "style" or "linkStyle" when list.Success => $"{word} {string.Join(',', names.Select(Id))} {value}",
            _ => null,
        };
    }

    /// <summary>Reads one node, or several that are joined by <c>&amp;</c>.</summary>
    private bool ReadNodes()
    {
        if (!ReadNode())
            return false;

        for (var end = _cursor.Position; _cursor.Take(Ampersand()) is not null; end = _cursor.Position)
        {
            _parts.Add(" & ");
            if (ReadNode())
                continue;
            _cursor.Position = end;
            break;
        }

        return true;
    }

    private bool ReadNode()
    {
        var start = _cursor.Position;
        if (_cursor.Take(Name())?.Value is not { } name || _edgeIds.Contains(name))
        {
            _cursor.Position = start;
            return false;
        }

        var id = Id(name);
        _parts.Add(id);
        var node = _nodes.GetValueOrDefault(id) ?? new Node(FirstMention: _parts.Count - 1, new NodeLook(name));
        _nodes[id] = node = node with { Look = node.Look.Updated(_cursor) };
        _parts[node.FirstMention] = id + node.Look;

        if (_cursor.Take(ClassSuffix()) is { } suffix)
            _parts.Add(":::" + ClassName(suffix.Groups[1].Value));
        return true;
    }

    private void Report(int position) => _missing.Add(_source[_cursor.Text.AsSpan(0, position).Count('\n')].Line);

    private static string Id(string name) => name.Replace(".", "_dot_").Replace("/", "_slash_");

    private static string ClassName(string name) => NotInClassName().Replace(name, "_");

    [GeneratedRegex(@"\G(?:graph|flowchart)(?:-elk)?(?:[ \t]+(?<direction>TD|TB|LR|BT|RL))?[ \t]*(?=[;\n]|%%|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex(@"\G[\s;]*")]
    private static partial Regex Gap();

    [GeneratedRegex(@"\G[ \t]*(?:%%.*)?(?=[;\n]|\z)")]
    private static partial Regex StatementEnd();

    // A node may have a keyword's name, and then a link follows.
    [GeneratedRegex(
        """
        \G(?: (?<word> subgraph|classDef|class|style|linkStyle|click|direction ) [ \t]+ (?![-=~&<]|[ \t])
              (?<rest> (?: "[^"\n]*" | \[[^\]\n]{0,500}\] | (?!%%)[^;\n] )+ )
            | (?<word> end ) (?=[ \t]*(?:[;\n]|%%|\z)) )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Keyword();

    [GeneratedRegex(@"^(?<name>[^\s,]+)(?:\s*,\s*(?<name>[^\s,]+))*\s+(?<rest>.+)$")]
    private static partial Regex NamesAndRest();

    [GeneratedRegex(@"\G\w(?:[-./]?\w)*")]
    private static partial Regex Name();

    [GeneratedRegex(@"\G[ \t]*&[ \t]*")]
    private static partial Regex Ampersand();

    [GeneratedRegex(@"\G:::(\w(?:-?\w)*)")]
    private static partial Regex ClassSuffix();

    [GeneratedRegex(@"\W")]
    private static partial Regex NotInClassName();

    /// <param name="FirstMention">Its index among the parts. That is where its final look is written.</param>
    private sealed record Node(int FirstMention, NodeLook Look);
}
