namespace Ten.Import.Markup;

internal enum TagKind { Opening, Closing, Whole }

/// <summary>One tag of a shortcode or a component, in any generator's syntax. Unnamed arguments are called "0", "1" and so on.</summary>
internal sealed record Tag(int Start, int End, string Name, TagKind Kind, IReadOnlyList<(string Name, string Value)> Arguments);

/// <summary>What a call becomes.</summary>
internal sealed record Piece(string Text, bool IsBlock)
{
    public static Piece Nothing { get; } = Block("");

    public static Piece Inline(string text) => new(text, IsBlock: false);

    public static Piece Block(string text) => new(text, IsBlock: true);
}

/// <summary>A tag with what lies between it and its closing tag, if it has one.</summary>
internal sealed class Call(string text, Tag tag)
{
    public Tag Tag => tag;

    public Tag? Closing { get; set; }

    public Call? Parent { get; set; }

    public List<Call> Children { get; } = [];

    public string Name => tag.Name;

    public string Opening => text[tag.Start..tag.End];

    public string ClosingText => Closing is null ? "" : text[Closing.Start..Closing.End];

    public int End => (Closing ?? tag).End;

    /// <summary>What lies between the tags, converted, with its white space.</summary>
    public string Between { get; set; } = "";

    /// <summary>The same as Markdown that stands by itself.</summary>
    public string Body => Lines.Inner(Unquoted(Between));

    /// <summary>The body as it was typed.</summary>
    public string Raw => Closing is null ? "" : Lines.Inner(Unquoted(text[tag.End..Closing.Start]));

    public string Before => text[Lines.StartOf(text, tag.Start)..tag.Start];

    /// <summary>Whether it shares its lines with no other text.</summary>
    public bool StandsAlone => Before.Matches($"^{Lines.Lead}$") && Lines.IsBlank(text[End..Lines.EndOf(text, End)]);

    public bool IsLinkTarget => Prose.IsLinkTarget(text, tag.Start);

    /// <summary>The first of some arguments that is given.</summary>
    public string? this[params string[] names] => names
        .SelectMany(name => tag.Arguments.Where(argument => argument.Name.Equals(name, OrdinalIgnoreCase)))
        .Select(argument => argument.Value).FirstOrDefault(value => value.Length > 0);

    public bool IsOn(params string[] names) => this[names] is not (null or "false");

    /// <summary>Those of the named arguments that are given.</summary>
    public IEnumerable<(string Name, string? Value)> Only(params string[] names) => names.Select(name => (name, this[name]));

    private string Unquoted(string inner)
    {
        var depth = Before.Find(@"^[ \t>]*").Value.Count('>');
        return depth == 0 ? inner : inner.Swap($@"\n([ \t]*> ?){{1,{depth}}}", "\n");
    }
}

/// <summary>Pairs tags, and replaces each call from the inside out.</summary>
internal static class Calls
{
    private const int MaxDepth = 64;

    /// <param name="convert">Gives null to keep a call's tags as they are.</param>
    public static string Rewrite(string text, IEnumerable<Tag> tags, Func<Call, Piece?> convert)
    {
        string Render(List<Call> calls, int from, int to, int depth)
        {
            if (depth > MaxDepth) throw new InvalidDataException($"Tags nest more than {MaxDepth} levels deep.");
            var output = new Splicer();
            foreach (var call in calls)
            {
                output.Text(text[from..call.Tag.Start]);
                if (call.Closing is not null) call.Between = Render(call.Children, call.Tag.End, call.Closing.Start, depth + 1);
                var piece = convert(call) ?? Piece.Inline(call.Opening + call.Between + call.ClosingText);
                if (piece.IsBlock) output.Block(piece.Text);
                else output.Text(piece.Text);
                from = call.End;
            }
            output.Text(text[from..to]);
            return output.ToString();
        }
        return Render(Pair(text, tags), 0, text.Length, 0);
    }

    // A closing tag without a name closes the nearest call that is open.
    private static List<Call> Pair(string text, IEnumerable<Tag> tags)
    {
        var calls = new List<Call>();
        foreach (var tag in tags)
        {
            if (tag.Kind != TagKind.Closing)
            {
                calls.Add(new Call(text, tag));
                continue;
            }
            var at = calls.FindLastIndex(call =>
                call is { Closing: null, Tag.Kind: TagKind.Opening } && (tag.Name == "" || call.Name == tag.Name));
            if (at < 0) continue;
            calls[at].Closing = tag;
            calls[at].Children.AddRange(calls[(at + 1)..]);
            calls[at].Children.ForEach(child => child.Parent = calls[at]);
            calls.RemoveRange(at + 1, calls.Count - at - 1);
        }
        return calls;
    }
}
