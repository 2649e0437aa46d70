using Ten.Import.Markup;

namespace Ten.Import.Jekyll;

/// <summary>Converts what kramdown adds to Markdown.</summary>
internal static class Kramdown
{
    private const string List = $@"\{{:(?<list>{Attributes.List})\}}";
    private const string Kinds =
        @"\.(notice--|prompt-|alert-|callout-|box-)?(?<kind>note|info|tip|warning|caution|important|danger|success|notice)(?![\w])";

    public static string Convert(string text, Page page, OldSite site)
    {
        text = text.SwapInProse(@"^ {0,3}([*+-]|1\.) .*\n[ \t]*\{:\s*toc\s*\}[ \t]*\n?", _ =>
        {
            page.Front.SetIfMissing("toc", Data.Flag(true));
            return "";
        });
        text = Comments.Drop(text, @"\{::comment\}[\s\S]*?\{:/(comment)?\}", page, site);
        const string NoMarkdown = ":nomarkdown|/(nomarkdown)?";
        text = text.SwapInProse($@"^\{{:(:options[^}}]*|{NoMarkdown}|\s*\.no_toc\s*)\}}[ \t]*\n|\{{:({NoMarkdown})\}}", _ => "");
        text = Attributes.OpenHtmlBlocks(Attributes.KeepHtmlWhole(text));
        text = Attributes.DropAbbreviations(BlockLists(text), page, site);
        text = text.SwapInProse(@"(?<=[^\s>].*)\$\$(?<tex>[^$\n]+)\$\$|\$\$(?<tex>[^$\n]+)\$\$(?=.*\S)", formula =>
        {
            site.Settings["markdown"].TurnOn("math");
            return $"${formula.Part("tex").Trim()}$";
        });
        return text.SwapInProse(List, list =>
        {
            if (list.Index > 0 && text[list.Index - 1] is ')' or ']') return Attributes.Write(list.Part("list"));
            site.Note(Topic.Dropped, page, list.Value,
                "Attributes were left out: Ten takes them only on headings, links, images and blocks.");
            return "";
        });
    }

    /// <summary>A list on a line of its own belongs to the block just above it, or else to the one just below.</summary>
    private static string BlockLists(string text)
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
            var converted = WithList(text[start..end], list, lead);
            var after = Math.Max(end, line.End());
            if (converted.Contains("> [!") && text[after..].Matches(@"\A\n.*\S")) converted += "\n";
            edits.Replace(Math.Min(start, line.Index), after, converted);
        }
        return edits.Apply();
    }

    /// <summary>Themes make a callout of a paragraph or a quote by its class.</summary>
    private static string WithList(string block, string list, string lead)
    {
        if (block.Matches(@"\A[ \t>]*#{1,6} .*\z")) return $"{block.TrimEnd()} {Attributes.Write(list)}";
        var kind = list.FindAll(Kinds).LastOrDefault()?.Part("kind").Replace("notice", "note");
        if (kind is null || lead.Contains('>') || Lines.Indent(block) != Lines.Indent(lead))
            return $"{block}\n{lead}{Attributes.Write(list)}";
        var body = Lines.Dedent(block);
        return Lines.Prefix(Forms.Callout(kind, title: null, body.StartsWith('>') ? body.Swap("^> ?", "") : body), lead);
    }

    private static int BlockStart(string text, int end, List<Fence> fences)
    {
        if (fences.Find(fence => fence.End == end) is { } code) return Lines.StartOf(text, code.Start);
        var start = Lines.StartOf(text, end);
        bool IsEdge(int at) => text[at..Lines.EndOf(text, at)].Matches(@"^\s*(#{1,6} .*|\{:.*\}|```+|~~~+)?\s*$");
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
