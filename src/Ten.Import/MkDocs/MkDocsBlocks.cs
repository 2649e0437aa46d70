using Ten.Import.Markup;

namespace Ten.Import.MkDocs;

/// <summary>Converts admonitions and tabs: those whose bodies are indented, and those between <c>///</c> lines.</summary>
internal static class MkDocsBlocks
{
    private const int BodyIndent = 4;
    private const int MaxDepth = 32;
    private const string Admonition = @"(?<mark>!!!|\?\?\?\+?) ?(?<kind>[\w-]+( +[\w-]+)*)?( +""(?<title>.*)"")?";
    private const string Tab = @"(?<tab>===[+!]{0,2}) +""(?<title>.*)""";
    private const string Head =
        $@"^(?<lead>{Lines.Lead})({Admonition}|{Tab})[ \t]*$";

    public static string Convert(string text) => Slashed(Indented(text, depth: 0));

    private static string Indented(string text, int depth)
    {
        if (!text.Matches(Head)) return text;
        if (depth > MaxDepth) throw new InvalidDataException($"Blocks nest more than {MaxDepth} levels deep.");
        var mask = Prose.Mask(text);
        var output = new Splicer();
        var at = 0;
        foreach (Match head in text.FindAll(Head))
        {
            var start = head.Index + head.Part("lead").Length;
            if (start < at || mask[start] == Prose.Code || IsInIndentedCode(text, head) || !(head.Has("kind") || head.Has("title")))
                continue;
            output.Text(text[at..start]);
            (var body, at) = BodyOf(text, head, depth);
            if (!head.Has("tab"))
            {
                var fold = head.Part("mark") switch { "???" => Fold.Closed, "???+" => Fold.Open, _ => Fold.None };
                // Python-Markdown takes words without quotes for classes, of which the first is the kind.
                output.Block(Forms.Callout(head.Part("kind"), head.Part("title"), body, fold));
                continue;
            }
            List<(string, string)> tabs = [(Prose.ToWords(head.Part("title")), body)];
            while (NextTab(text, at, head) is { } next)
            {
                (body, at) = BodyOf(text, next, depth);
                tabs.Add((Prose.ToWords(next.Part("title")), body));
            }
            output.Block(Forms.Tabs(tabs));
        }
        output.Text(text[at..]);
        return output.ToString();
    }

    private static Match? NextTab(string text, int at, Match first) =>
        Pattern.Of(Head).Match(text, at) is { Success: true } next && Lines.IsBlank(text[at..next.Index])
        && next.Has("tab") && !next.Part("tab").Contains('!') && next.Part("lead") == Lines.Continuation(first.Part("lead"))
            ? next
            : null;

    private static (string Body, int End) BodyOf(string text, Match head, int depth)
    {
        var indent = Lines.Indent(Lines.Continuation(head.Part("lead"))) + BodyIndent;
        // After a list's marker, the item's own indentation is enough.
        if (head.Part("lead").Matches(@"\S")) indent = Math.Min(indent, Lines.Indent(head.Part("lead")) + BodyIndent);
        var end = head.End();
        for (var at = end; at < text.Length; at = Lines.EndOf(text, at + 1))
        {
            var line = text[(at + 1)..Lines.EndOf(text, at + 1)];
            if (Lines.IsBlank(line)) continue;
            if (Lines.Indent(line) < indent) break;
            end = at + 1 + line.Length;
        }
        var lines = text[head.End()..end].Split('\n').SkipWhile(Lines.IsBlank)
            .Select(line => Lines.IsBlank(line) ? "" : Lines.Outdent(line, indent));
        return (Indented(string.Join('\n', lines), depth + 1), end);
    }

    /// <summary>An indented head is a block only inside a list item, a definition, a footnote or an element.</summary>
    private static bool IsInIndentedCode(string text, Match head)
    {
        var indent = Lines.Indent(head.Part("lead"));
        if (indent < BodyIndent) return false;
        var owner = text[..head.Index].Split('\n').LastOrDefault(line => !Lines.IsBlank(line) && Lines.Indent(line) < indent - 1);
        return owner is null || !(owner.Matches(@"^\s*(([-*+:]|\d+[.)])\s|\[\^|<\w)") || Lines.Indent(owner) > 0);
    }

    private static string Slashed(string text)
    {
        const string Line = @"(?<=^[ \t>]*)/{3,} *((?<name>[\w-]+) *(\| *(?<title>.*?))?)?[ \t]*$(?<options>(\n[ \t>]*    \w+:.*)*)";
        if (!text.Contains("///")) return text;
        var mask = Prose.Mask(text);
        var tags = text.FindAll(Line).Where(line => mask[line.Index] != Prose.Code).Select(line =>
        {
            var options = line.Part("options").FindAll(@"(?<key>\w+): *(?<value>.*)")
                .Select(each => (each.Part("key"), each.Part("value")));
            var kind = line.Has("name") ? TagKind.Opening : TagKind.Closing;
            return new Tag(line.Index, line.End(), line.Part("name"), kind, [("title", line.Part("title")), .. options]);
        });
        text = Calls.Rewrite(text, tags, call => call.Closing is null ? null : Piece.Block(call.Name switch
        {
            "tab" => Forms.Tabs([(Prose.ToWords(call["title"] ?? ""), call.Body)]),
            "details" => Forms.Callout(call["type"], call["title"], call.Body, call.IsOn("open") ? Fold.Open : Fold.Closed),
            "html" or "define" or "caption" or "figure-caption" or "table-caption" => call.Body,
            _ => Forms.Callout(call.Name == "admonition" ? call["type"] : call.Name, call["title"], call.Body),
        }));
        // Neighbouring tabs are one set.
        return text.SwapInProse(@"\{\{< /tabs >\}\}\n[\s>]*\{\{< tabs >\}\}\n[ \t>]*", _ => "");
    }
}
