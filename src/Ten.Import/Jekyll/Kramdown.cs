using Ten.Import.Markup;

namespace Ten.Import.Jekyll;

/// <summary>Converts what kramdown adds to Markdown.</summary>
internal static class Kramdown
{
    private const string List = $@"\{{:(?<list>{Attributes.List})\}}";
    private const string Kinds =
        @"\.(notice--|prompt-|alert-|callout-|box-)?(?<kind>note|info|tip|warning|caution|important|danger|success|notice)(?![\w])";

    private const string Contents =
        @"(^#+ .*\n\{:[^}]*\.no_toc[^}]*\}\s*\n)?^ {0,3}([*+-]|1\.) .*\n[ \t]*\{:\s*toc\b[^}]*\}[ \t]*\n?";
    private const string FoldedContents = @"^<details\b((?!</details>)[\s\S])*?\{:\s*toc\s*\}\s*</details>\n?";

    /// <param name="callouts">The classes that the site's settings make callouts of.</param>
    public static string Convert(string text, Page page, OldSite site, MapValue callouts)
    {
        text = References.CloseGaps(WithoutNamedLists(JoinLists(text)));
        text = text.SwapInProse(FoldedContents + "|" + Contents, _ =>
        {
            page.Front.SetIfMissing("toc", Data.Flag(true));
            return "";
        });
        text = Comments.Drop(text, @"\{::comment\}[\s\S]*?\{:/(comment)?\}", page, site);
        const string NoMarkdown = ":nomarkdown|/(nomarkdown)?";
        text = text.SwapInProse($@"^\{{:(:options[^}}]*|{NoMarkdown}|\s*\.no_toc\s*)\}}[ \t]*\n|\{{:({NoMarkdown})\}}", _ => "");
        text = Attributes.OpenHtmlBlocks(Attributes.KeepHtmlWhole(text));
        // MathJax draws a formula in raw HTML too, where Ten has to read it as Markdown.
        text = text.SwapInProse(@"^(?<open><(?<name>div|center)\b[^<>]*>)\s*\$\$(?<tex>[^$]+)\$\$\s*(?<close></\k<name>>)", block =>
            $"{block.Part("open")}\n\n$$\n{block.Part("tex").Trim()}\n$$\n\n{block.Part("close")}");
        text = Attributes.DropAbbreviations(BlockLists(text, callouts), page, site);
        text = KramdownTables.Convert(Attributes.EndHtmlBlocks(Attributes.EncodeSpaces(text)));
        // To kramdown a formula between single dollars is text, from which it takes the escapes before MathJax sees it.
        text = text.SwapInProse(@"\$\$[^$]*\$\$|(?<!\\)\$(?!\s)(?<tex>[^$\n]+)(?<!\s)\$(?!\d)", formula =>
            formula.Has("tex") ? formula.Value.Swap(@"\\(?<escaped>[_*']|\\(?=[{}]))", "${escaped}") : formula.Value);
        // These reach MathJax with one backslash.
        text = text.SwapInProse(@"\\\\\((?<tex>.+?)\\\\\)|\\\\\[(?<tex>[\s\S]+?)\\\\\]", formula =>
        {
            site.Settings["markdown"].TurnOn("math");
            return $"$${formula.Part("tex").Swap(@"\\(?=[\\_*{}])(?<escaped>.)", "${escaped}")}$$";
        });
        text = text.SwapInProse(@"(?<=[^\s>].*)\$\$(?<tex>[^$\n]+)\$\$|\$\$(?<tex>[^$\n]+)\$\$(?=.*\S)", formula =>
        {
            site.Settings["markdown"].TurnOn("math");
            return $"${formula.Part("tex").Trim()}$";
        });
        return text.SwapInProse(List, list =>
            list.Index > 0 && text[list.Index - 1] is ')' or ']'
                ? Attributes.Write(list.Part("list"))
                : Attributes.DropFromText(list, page, site));
    }

    /// <summary>A list runs to its closing brace, on whichever line that is.</summary>
    private static string JoinLists(string text) => text.SwapInProse(@"\{:[^{}\n]*(\n[^{}\n]*)+\}", list =>
    {
        var joined = list.Value.Swap(@"\s*\n\s*(?=[""'][\s}])", "").Swap(@"\s*\n\s*", " ");
        return joined.Matches($@"\A{List}\z") ? joined : list.Value;
    });

    /// <summary>Writes out the lists that are defined once, as <c>{:name: .wide}</c>, and used as <c>{: name}</c>.</summary>
    private static string WithoutNamedLists(string text)
    {
        var lists = new Dictionary<string, string>();
        text = text.SwapInProse(@"^\{:(?<name>\w[\w-]*):(?<list>[^}]*)\}[ \t]*\n?", named =>
        {
            lists[named.Part("name")] = named.Part("list");
            return "";
        });
        return text.SwapInProse(@"\{: *(?<name>\w[\w-]*) *\}", use =>
            lists.TryGetValue(use.Part("name"), out var list) ? $"{{:{list}}}" : use.Value);
    }

    /// <summary>A list on a line of its own belongs to the block just above it, or else to the one just below.</summary>
    private static string BlockLists(string text, MapValue callouts)
    {
        if (!text.Contains("{:")) return text;
        var mask = Prose.Mask(text);
        var fences = Fence.In(text);
        var edits = new Edits(text);
        foreach (Match line in mask.FindAll($@"^(?<lead>[ \t>]*){List}[ \t]*$"))
        {
            var list = text.Substring(line.Groups["list"].Index, line.Groups["list"].Length);
            var lead = line.Part("lead");
            var follows = line.Index > 0 && text[Lines.StartOf(text, line.Index - 1)..line.Index].Matches(@"[^\s>]");
            var (start, end) = follows
                ? (BlockStart(text, line.Index - 1, fences), line.Index - 1)
                : (line.End() + 1, BlockEnd(text, line.End() + 1, fences));
            if (start >= end) continue;
            var converted = WithList(text[start..end], list, lead, callouts);
            var after = Math.Max(end, line.End());
            if (converted.Contains("> [!") && text[after..].Matches(@"\A\n.*\S")) converted += "\n";
            edits.Replace(Math.Min(start, line.Index), after, converted);
        }
        return edits.Apply();
    }

    /// <summary>Themes make a callout of a paragraph or a quote by its class.</summary>
    private static string WithList(string block, string list, string lead, MapValue callouts)
    {
        if (block.Matches(@"\A[ \t>]*#{1,6} .*\z")) return $"{block.TrimEnd()} {Attributes.Write(list)}";
        if (block.Matches(@"\A[ \t]*(```|~~~)") && list.Find(@"\bfile=[""'](?<name>[^""']+)") is { Success: true } file)
            return block.Swap(@"\A(?<marks>\s*[`~]+)(?<info>.*)", fence =>
                fence.Part("marks") + Forms.Info(fence.Part("info").Trim(), file.Part("name")));
        var kind = list.FindAll(Kinds).LastOrDefault()?.Part("kind").Replace("notice", "note")
            ?? callouts.Entries.Select(entry => entry.Key).FirstOrDefault(name => list.Matches($@"\.{Regex.Escape(name)}\b"));
        if (kind is null || lead.Contains('>') || Lines.Indent(block) != Lines.Indent(lead))
            return $"{block}\n{lead}{Attributes.Write(list)}";
        var body = Lines.Dedent(block);
        if (body.StartsWith('>')) body = body.Swap("^> ?", "");
        if (!list.Contains($".{kind}-title")) return Lines.Prefix(Forms.Callout(kind, callouts.Map(kind).Text("title"), body), lead);
        var parts = body.Split("\n\n", 2);
        return Lines.Prefix(Forms.Callout(kind, title: parts[0], parts.ElementAtOrDefault(1) ?? ""), lead);
    }

    private static int BlockStart(string text, int end, List<Fence> fences)
    {
        if (fences.Find(fence => fence.End == end) is { } code) return Lines.StartOf(text, code.Start);
        var start = Lines.StartOf(text, end);
        bool IsEdge(int at) => text[at..Lines.EndOf(text, at)].Matches(@"^\s*(#{1,6} .*|\{:.*\}|```+|~~~+|</(div|nav|figure|table)>)?\s*$");
        while (start > 0 && !IsEdge(start) && !IsEdge(Lines.StartOf(text, start - 1))) start = Lines.StartOf(text, start - 1);
        return start;
    }

    private static int BlockEnd(string text, int start, List<Fence> fences)
    {
        if (start >= text.Length) return start;
        if (fences.Find(fence => Lines.StartOf(text, fence.Start) == start) is { } code) return code.End;
        return Pattern.Of(@"\G([ \t]*#{1,6} .*|.*\S.*(\n(?![ \t]*(```|~~~)).*\S.*)*)").Match(text, start) is { Success: true } block
            ? block.End()
            : start;
    }
}
