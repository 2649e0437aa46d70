namespace Ten.Import.Liquid;

/// <summary>A stretch of text (with no name), an output (named <c>{{</c>) or a tag, with whatever it encloses.</summary>
/// <param name="Markup">The text, or what follows the tag's name.</param>
internal sealed record Node(string Name, string Markup, int Start)
{
    public const string Output = "{{";

    /// <summary>Matches a comment with its tags.</summary>
    public const string Comment = @"\{%-?\s*comment\s*-?%\}[\s\S]*?\{%-?\s*endcomment\s*-?%\}|\{%-?\s*#[\s\S]*?%\}";

    private const int MaxDepth = 64;
    private const string Tokens =
        @"\{%(?<left>-)?\s*(?<name>raw|comment)\s*-?%\}(?<markup>[\s\S]*?)\{%-?\s*end\k<name>\s*(?<right>-)?%\}"
        + @"|\{%(?<left>-)?\s*(?<name>\w+|#)(?<markup>[\s\S]*?)(?<right>-)?%\}"
        + @"|(?<name>\{\{)(?<left>-)?(?<markup>(""[^""\n]*""|'[^'\n]*'|[^}])*?)(?<right>-)?\}\}";

    /// <summary>As typed, up to the end of its closing tag.</summary>
    public string Source { get; private set; } = "";

    /// <summary>Null for a tag that has no closing tag. Tags such as <c>else</c> stand among the others.</summary>
    public List<Node>? Children { get; private set; }

    private int Depth { get; set; }

    public static List<Node> Parse(string text)
    {
        var nodes = new List<Node>();
        var (at, trims) = (0, false);
        void AddText(int end, bool trimsEnd)
        {
            var stretch = trims ? text[at..end].TrimStart() : text[at..end];
            nodes.Add(new Node("", trimsEnd ? stretch.TrimEnd() : stretch, at));
        }
        foreach (Match token in text.FindAll(Tokens))
        {
            AddText(token.Index, token.Has("left"));
            (at, trims) = (token.End(), token.Has("right"));
            var name = token.Part("name");
            var open = name.StartsWith("end", Ordinal) ? nodes.FindLastIndex(node => node.Children is null && node.Name == name[3..]) : -1;
            if (open < 0)
            {
                var markup = name == "raw" ? token.Part("markup") : token.Part("markup").Trim();
                nodes.Add(new Node(name, markup, token.Index) { Source = token.Value });
                continue;
            }
            var children = nodes[open].Children = nodes[(open + 1)..];
            nodes[open].Source = text[nodes[open].Start..at];
            nodes[open].Depth = children.Max(child => child.Depth) + 1;
            if (nodes[open].Depth > MaxDepth) throw new InvalidDataException($"Tags nest more than {MaxDepth} levels deep.");
            nodes.RemoveRange(open + 1, children.Count);
        }
        AddText(text.Length, trimsEnd: false);
        return nodes;
    }
}
