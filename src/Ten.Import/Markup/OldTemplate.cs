namespace Ten.Import.Markup;

/// <summary>What a shortcode's template, in Hugo's or Zola's language, prints in a production build. It is read, never run.</summary>
internal sealed class OldTemplate
{
    private const string Comments = @"\{\{-?\s*/\*[\s\S]*?\*/\s*-?\}\}|\{#[\s\S]*?#\}|<!--[\s\S]*?-->";
    private const string Parts = @"\{[{%]-?\s*(?<action>[\s\S]*?)\s*-?[}%]\}|[^{\s]+|\{";
    private const string Preview = @"(hugo|\$?\.Site|site)\.(IsServer|IsDevelopment|BuildDrafts)"
        + @"|eq hugo\.Environment ""development""|ne hugo\.Environment ""production""|config\.mode == [""']serve[""']";
    private const string Production = @"hugo\.IsProduction|eq hugo\.Environment ""production""|config\.mode == [""']build[""']";

    // Nested shortcodes hand their bodies to their parent through a store, and an included template sees the body too.
    private const string Body = @"\.Inner|\.(Scratch|Store)\b(?!\.(Set|Add))|(?<![\w.$""'-])body\b(?![""'])|^include\b|\$(?!\w|\.)";
    private const string Dot = @"(?<![\w)$])\.(?!(Get|Page|Site|Name|Params|Parent|Ordinal|Position|IsNamedParams|Scratch|Store)\b)";

    private readonly Stack<Branch> _branches = new([new Branch(IsLive: true, IsSettled: true, DotHasBody: true)]);
    private readonly HashSet<string> _holders = [];
    private readonly string _text;

    /// <param name="IsSettled">Whether this or an earlier branch of its condition is certain to run.</param>
    /// <param name="DotHasBody">Whether Hugo's <c>.</c> is the body, or the call that has it.</param>
    private sealed record Branch(bool IsLive, bool IsSettled, bool DotHasBody);

    public OldTemplate(string text)
    {
        _text = text.Swap(Comments, "");
        foreach (Match part in _text.FindAll(Parts))
        {
            if (part.Has("action")) Read(part.Part("action"));
            else PrintsAnything |= _branches.Peek().IsLive;
        }
    }

    public bool PrintsAnything { get; private set; }

    public bool PrintsBody { get; private set; }

    public bool RendersAsMarkdown(string argument)
    {
        const string Filter = @"(markdownify|RenderString|markdown)\b";
        var name = $@"(?<![\w-]){Regex.Escape(argument)}(?![\w-])";
        return _text.Matches($@"\{{\{{[^}}]*({name}[^}}]*(\}}\}}[^{{]*\{{\{{-?\s*\.\s*\|[^}}]*)?{Filter}|{Filter}[^}}]*{name})");
    }

    /// <summary>Null where only running it would tell.</summary>
    private static bool? Truth(string condition) => condition.Swap("[()]", " ").Swap(@"\s+", " ").Trim() switch
    {
        var negated when negated.StartsWith("not ", Ordinal) => !Truth(negated[4..]),
        var never when never.Matches($@"\A(false|0|{Preview})\z") => false,
        var always when always.Matches($@"\A(true|1|{Production})\z") => true,
        _ => null,
    };

    private void Read(string action)
    {
        var statement = action.Find(@"\A(?<word>else\s+(if|with)|elif|else|if|with|range|for|define|block|end(if|for|block)?)\b");
        var (word, rest) = (statement.Part("word"), action[statement.Length..]);
        if (word.Length == 0)
        {
            if (_branches.Peek().IsLive) Run(action);
            return;
        }
        var continues = word.StartsWith('e');
        var isSettled = continues && _branches.Count > 1 && _branches.Pop().IsSettled;
        if (word.StartsWith("end", Ordinal)) return;
        var outer = _branches.Peek();
        var truth = word == "else" ? true : Truth(rest);
        var dotHasBody = word.Matches("with|range") ? HasBody(rest) : outer.DotHasBody;
        Assign(rest);
        _branches.Push(new Branch(outer.IsLive && !isSettled && truth != false, isSettled || truth == true, dotHasBody));
    }

    private void Run(string action)
    {
        if (action.Matches(@"\A(warn|error)(id)?f\b")) return;
        if (Assign(action) && !action.Matches(@"\.(Set|Add|SetInMap)\b")) return;
        PrintsAnything = true;
        PrintsBody |= HasBody(action);
    }

    /// <summary>Remembers the variables that get the body. False if this is no assignment.</summary>
    private bool Assign(string action)
    {
        var assignment = action.Find(@"\A\s*(set(_global)?\s+)?(?<name>\$?\w+)(\s*,\s*(?<name>\$?\w+))?\s*(:?=(?!=)|\sin\s)");
        if (assignment.Success && HasBody(action[assignment.Length..]))
            _holders.UnionWith(assignment.Groups["name"].Captures.Select(name => name.Value));
        return assignment.Success;
    }

    private bool HasBody(string expression)
    {
        var code = expression.Swap(@"""(\\.|[^""\\])*""", "\"\"");
        return code.Matches(Body) || code.FindAll(@"\$?\w+").Any(name => _holders.Contains(name.Value))
            || (_branches.Peek().DotHasBody && code.Matches(Dot));
    }
}
