using Ten.Import.Markup;

namespace Ten.Import.Liquid;

/// <summary>Where a tag stands.</summary>
/// <param name="Body">What it encloses, rendered.</param>
internal sealed record TagPlace(bool IsInCode, bool StartsLine, bool IsLinkTarget, bool IsInLoop, string? Body);

/// <summary>
/// Works out the Liquid in a page whose result is known from the settings and the data alone, and leaves the rest where it stands.
/// A Liquid library would render all or nothing.
/// </summary>
internal sealed class Renderer(Expressions expressions)
{
    private const int MaxSteps = 200_000;

    private string _mask = "";
    private int _steps;

    /// <summary>Above zero in a loop or a capture, which is worked out as a whole or not at all.</summary>
    private int _whole;

    private int _loops;

    /// <summary>Set from a <c>break</c> or <c>continue</c> to the end of that turn of its loop.</summary>
    private string? _jump;

    public bool IsMarkdown { get; init; } = true;

    /// <summary>Converts a tag that is not Liquid's own, or gives null.</summary>
    public Func<Node, TagPlace, Piece?> Tag { get; init; } = (_, _) => null;

    /// <summary>Whether to leave out something that is not known, rather than keep it as text.</summary>
    public Func<Node, bool> Drops { get; init; } = _ => false;

    public Action<Node>? OnUnknown { get; init; }

    /// <summary>Told of an output that has no value.</summary>
    public Action<Node>? OnEmpty { get; init; }

    public Action<Node>? OnLoop { get; init; }

    /// <summary>Told of a loop that became a list of links.</summary>
    public Action<Node>? OnLinks { get; init; }

    public Action<Node>? OnComment { get; init; }

    public string Render(string text)
    {
        if (!text.Matches(@"\{[{%]")) return text;
        _mask = IsMarkdown ? Prose.Mask(text) : text;
        return Render(Node.Parse(text), isInCode: false);
    }

    /// <exception cref="UnknownValue">Some part of it is not known.</exception>
    public string RenderWhole(string text)
    {
        _whole++;
        return Render(text);
    }

    private string Render(IEnumerable<Node> nodes, bool isInCode)
    {
        var output = new Splicer();
        Render(nodes, output, isInCode);
        return output.ToString();
    }

    private void Render(IEnumerable<Node> nodes, Splicer output, bool isInCode)
    {
        foreach (var node in nodes)
        {
            if (_jump is not null) return;
            var standsByItself = _whole == 0;
            var inCode = isInCode || (standsByItself && node.Start < _mask.Length && _mask[node.Start] == Prose.Code);
            try
            {
                if (++_steps > MaxSteps) throw new UnknownValue();
                Render(node, output, inCode);
            }
            catch (UnknownValue) when (standsByItself)
            {
                foreach (Match assigned in node.Source.FindAll(@"\b(assign|capture)\s+(?<name>[\w-]+)"))
                    expressions.Scope[assigned.Part("name")] = Expressions.Unknown;
                if (inCode || node.Name == "") output.Text(node.Name == "" ? node.Markup : node.Source);
                else Leave(node, output);
            }
        }
    }

    /// <summary>Deals with something whose result is not known.</summary>
    private void Leave(Node node, Splicer output)
    {
        if (node.Name == "for" && Links(node) is { } links)
        {
            OnLinks?.Invoke(node);
            output.Block(links);
            return;
        }
        OnUnknown?.Invoke(node);
        if (Drops(node) || node.Name is "assign" or "capture") output.Nothing();
        else output.Text(node.Source.Swap(Node.Comment, ""));
    }

    /// <summary>A loop over pages is, whatever else it shows, a list of links to them.</summary>
    private string? Links(Node loop)
    {
        try
        {
            var items = ItemsOf(loop);
            var pages = items.OfType<MapValue>().Where(item => item["url"] is Scalar && item["title"] is Scalar).ToList();
            if (pages.Count == 0 || pages.Count < items.Count) return null;
            string Item(MapValue page) => IsMarkdown
                ? "- " + Forms.Link(page.Text("title") ?? "", page.Text("url") ?? "")
                : $"<li><a href=\"{Forms.Escape(Href(page.Text("url") ?? ""))}\">{Forms.Escape(page.Text("title") ?? "")}</a></li>";
            var list = string.Join('\n', pages.Select(Item));
            return IsMarkdown ? list : $"<ul>\n{list}\n</ul>";
        }
        catch (UnknownValue)
        {
            return null;
        }
    }

    private string Href(string url) => url.StartsWith('/') ? expressions.BasePath + url : url;

    private void Render(Node node, Splicer output, bool isInCode)
    {
        switch (node.Name)
        {
            case "":
                output.Text(node.Markup);
                break;
            case "raw":
                Raw(node.Markup, output, isInCode);
                break;
            case Node.Output:
                var value = expressions.Evaluate(node.Markup);
                // In code, a name that means nothing is a sample.
                if (value.IsNull && isInCode) throw new UnknownValue();
                if (value.IsNull && _whole == 0) OnEmpty?.Invoke(node);
                output.Text(IsMarkdown && !isInCode && output.IsAtLinkTarget
                    ? Local(Expressions.Text(value), node)
                    : Expressions.Text(value));
                break;
            case "comment" or "#" when !isInCode:
                if (_whole == 0) OnComment?.Invoke(node);
                output.Nothing();
                break;
            case "highlight" when node.Children is not null && !isInCode:
                Highlight(node, Render(node.Children, isInCode: true), output);
                break;
            case "assign" or "capture" or "if" or "unless" or "case" or "for" when !isInCode:
                Control(node, output);
                break;
            case "break" or "continue" when _loops > 0:
                _jump = node.Name;
                break;
            case "break" or "continue" or "cycle" or "increment" or "decrement" or "tablerow":
            case "liquid" or "echo" or "render" or "comment" or "#":
                throw new UnknownValue();
            default:
                var body = node.Children is null || isInCode ? null : Render(node.Children, isInCode);
                var piece = Tag(node, new TagPlace(isInCode, output.IsAtLineStart, output.IsAtLinkTarget, _loops > 0, body))
                    ?? throw new UnknownValue();
                if (piece.IsBlock) output.Block(piece.Text);
                else output.Text(piece.Text);
                break;
        }
    }

    /// <summary>Ten adds the site's address to a link itself, and checks only links without it.</summary>
    private string Local(string url, Node node)
    {
        var local = url;
        foreach (var prefix in new[] { expressions.Origin, expressions.BasePath }.Where(prefix => prefix.Length > 0))
            if ((local + "/").StartsWith(prefix + "/", Ordinal)) local = local[prefix.Length..];
        var isWholeLink = _mask.ElementAtOrDefault(node.Start + node.Source.Length) is ')' or '"';
        return local.Length == 0 && isWholeLink && node.Markup.Contains("url") ? "/" : local;
    }

    // A tag on a line of its own takes the line with it.
    private void Raw(string text, Splicer output, bool isInCode)
    {
        var endsLine = text.Matches(@"\n[ \t]*\z");
        if (output.IsAtLineStart) output.Nothing(onlyItsLine: true);
        output.Text(isInCode || !IsMarkdown ? text : text.SwapInProse(@"\{\{<", open => "\\" + open.Value));
        if (endsLine) output.Nothing(onlyItsLine: true);
    }

    private void Highlight(Node node, string code, Splicer output)
    {
        var language = node.Markup.Split(' ')[0];
        var marked = node.Markup.Find(@"(mark|hl)_lines=""(?<lines>[^""]*)""").Part("lines");
        if (!IsMarkdown)
            output.Text($"<pre><code class=\"language-{Forms.Escape(language)}\">{Forms.Escape(code.Trim('\n'))}</code></pre>");
        else output.Block(Forms.Code(Forms.Info(language, numbered: node.Markup.Contains("linenos"), marked: marked), Lines.Dedent(code)));
    }

    private void Control(Node node, Splicer output)
    {
        if (node.Name == "assign")
        {
            var parts = node.Markup.Split('=', 2, StringSplitOptions.TrimEntries);
            expressions.Scope[parts[0]] = expressions.Evaluate(parts[^1]);
            output.Nothing();
            return;
        }
        var children = node.Children ?? throw new UnknownValue();
        if (node.Name is "capture" or "for")
        {
            var loops = _loops;
            _whole++;
            try
            {
                if (node.Name == "capture") expressions.Scope[node.Markup] = Data.Text(Render(children, isInCode: false));
                else output.Text(Loop(node, children));
            }
            finally
            {
                (_whole, _loops, _jump) = (_whole - 1, loops, null);
            }
            if (node.Name == "capture") output.Nothing();
            else if (_whole == 0) OnLoop?.Invoke(node);
            return;
        }
        Render(Branches(node, children).FirstOrDefault(branch => IsTaken(branch.Head, node)).Nodes ?? [], output, isInCode: false);
    }

    private bool IsTaken(Node head, Node block) => head.Name switch
    {
        "if" or "elsif" => expressions.Holds(head.Markup),
        "unless" => !expressions.Holds(head.Markup),
        "when" => head.Markup.Split([",", " or "], StringSplitOptions.None).Any(choice => expressions.Holds($"{block.Markup} == {choice}")),
        _ => head.Name == "else",
    };

    private static List<(Node Head, List<Node> Nodes)> Branches(Node block, List<Node> children)
    {
        List<(Node Head, List<Node> Nodes)> branches = [(block, [])];
        foreach (var child in children)
        {
            if (child.Name is "else" or "elsif" or "when") branches.Add((child, []));
            else branches[^1].Nodes.Add(child);
        }
        return branches;
    }

    private static Match HeadOf(Node loop) =>
        loop.Markup.Find(@"^(?<name>[\w-]+)\s+in\s+(?<list>(\[[^\]]*\]|\([^)]*\)|\S)+)(?<options>.*)");

    private List<Value> ItemsOf(Node loop)
    {
        var head = HeadOf(loop);
        int? Option(string name) => head.Part("options").Find($@"{name}:\s*(?<value>[\w.]+)") is { Success: true } option
            ? (int?)(expressions.Evaluate(option.Part("value")) as Scalar)?.AsWhole()
            : null;
        var items = Expressions.Items(expressions.Evaluate(head.Part("list")))
            .Skip(Option("offset") ?? 0).Take(Option("limit") ?? int.MaxValue).ToList();
        if (head.Part("options").Contains("reversed")) items.Reverse();
        return items;
    }

    private string Loop(Node node, List<Node> children)
    {
        var (head, items) = (HeadOf(node), ItemsOf(node));
        var branches = Branches(node, children);
        var outer = expressions.Scope.GetValueOrDefault("forloop") ?? Data.Null;
        var output = new Splicer();
        if (items.Count == 0 && branches.Count > 1) Render(branches[1].Nodes, output, isInCode: false);
        _loops++;
        foreach (var (index, item) in items.Index().TakeWhile(_ => _jump != "break"))
        {
            _jump = null;
            expressions.Scope[head.Part("name")] = item;
            expressions.Scope["forloop"] = Data.Map(
                ("index", Data.Number(index + 1)), ("index0", Data.Number(index)), ("rindex", Data.Number(items.Count - index)),
                ("first", Data.Flag(index == 0)), ("last", Data.Flag(index == items.Count - 1)), ("length", Data.Number(items.Count)));
            Render(branches[0].Nodes, output, isInCode: false);
        }
        expressions.Scope["forloop"] = outer;
        return output.ToString();
    }
}
