using Ten.Content.Markdown;
using Ten.Import.Markup;

namespace Ten.Import.Docusaurus;

/// <summary>The parts of Docusaurus's Markdown that are not JSX.</summary>
internal static class MdxBlocks
{
    private const string MagicComment =
        @"^\s*(//|#|/\*|\{\s*/\*|<!--|--|%|;|'|\(\*)\s*highlight-(?<what>next-line|start|end)\s*(\*/\s*\}?|-->|\*\))?\s*$";

    public static string Admonitions(string text)
    {
        const string Line =
            @"(?<=^[ \t>]*(([-*+]|\d+\.) +)?):{3,}( ?(?<kind>[a-zA-Z][\w-]*)(\[(?<title>.*)\]|[ \t]+(?<title>.*?))?(\{.*\})?)?[ \t]*$";
        if (!text.Contains(":::")) return text;
        var mask = Prose.Mask(text);
        var tags = text.FindAll(Line).Where(line => mask[line.Index] != Prose.Code).Select(line =>
        {
            var kind = line.Has("kind") ? TagKind.Opening : TagKind.Closing;
            return new Tag(line.Index, line.End(), line.Part("kind"), kind, [("title", line.Part("title"))]);
        }).ToList();
        // One that is never closed runs to the end of the page.
        var end = text.TrimEnd().Length;
        var open = tags.Aggregate(0, (depth, tag) => Math.Max(0, depth + (tag.Kind == TagKind.Opening ? 1 : -1)));
        if (open > 0) tags.Add(new Tag(Math.Max(end, tags[^1].End), text.Length, Name: "", TagKind.Closing, []));
        var converted = Calls.Rewrite(text, tags, call =>
            call.Closing is null ? null : Piece.Block(Forms.Callout(call.Name, call["title"], call.Body)));
        return open > 0 ? converted + "\n" : converted;
    }

    /// <summary>Turns the comments that mark lines of code into the fence's option.</summary>
    public static string MarkedLines(string text) => !text.Contains("highlight-") ? text : Fence.Rewrite(text, fence =>
    {
        if (!fence.Code.Matches(MagicComment) || FenceOptions.Parse(fence.Info).HasMarkedLines) return null;
        var (kept, marked) = (new List<string>(), new List<int>());
        var (marksNext, marksAll) = (false, false);
        foreach (var line in fence.Code.Split('\n'))
        {
            var what = line.Find(MagicComment).Part("what");
            if (what.Length == 0) kept.Add(line);
            if (what.Length == 0 && (marksNext || marksAll)) marked.Add(kept.Count);
            (marksNext, marksAll) = (what == "next-line", what == "start" || (marksAll && what != "end"));
        }
        var ranges = marked.Index().GroupBy(each => each.Item - each.Index, each => each.Item)
            .Select(run => run.First() == run.Last() ? $"{run.First()}" : $"{run.First()}-{run.Last()}");
        var option = marked.Count == 0 ? "" : $" {{{string.Join(',', ranges)}}}";
        var info = Lines.IsBlank(fence.Info) ? "text" : fence.Info.TrimEnd();
        return $"{fence.Marks}{info}{option}\n{string.Join('\n', kept)}\n{fence.Marks}";
    });

    /// <summary>In MDX, indentation never makes code.</summary>
    public static string WithoutIndentedCode(string text)
    {
        var edits = new Edits(text);
        foreach (var block in Prose.IndentedCode(text))
        {
            var (start, end) = (Lines.StartOf(text, block.Span.Start), Lines.EndOf(text, Math.Min(block.Span.End, text.Length - 1)));
            var first = block.Lines.Lines[0].Slice.ToString();
            var lead = text[start..Lines.EndOf(text, start)].Find(@"^[ \t>]*").Value;
            var excess = 4 + Lines.Indent(first);
            if (lead.Matches(@"^[ \t]*$"))
                edits.Replace(start, end, string.Join('\n', text[start..end].Split('\n').Select(line => Lines.Outdent(line, excess))));
        }
        return edits.Apply();
    }
}
