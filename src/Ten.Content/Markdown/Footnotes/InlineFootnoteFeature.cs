using Markdig;
using Markdig.Extensions.Footnotes;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Obsidian's <c>^[A note.]</c>. Its text is parsed where it stands, between two marks, and then moved to a footnote.</summary>
internal sealed class InlineFootnoteFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options is { Obsidian: true, IsCaption: false };

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new MarkParser());

    public override void Prepare(Body body)
    {
        var marks = body.All<Mark>();
        if (marks.Count == 0) return;

        var opened = new Stack<Mark>();
        foreach (var mark in marks)
        {
            if (mark.IsOpening) opened.Push(mark);
            else if (opened.Count > 0) MakeFootnote(opened.Pop(), mark, body);
        }

        // Emphasis or a link has parted these from their partners.
        foreach (var mark in marks.Where(mark => mark.Parent is not null)) mark.ReplaceBy(new LiteralInline(mark.IsOpening ? "^[" : "]"));
        FootnoteOrder.Renumber(body);
    }

    private static void MakeFootnote(Mark opening, Mark closing, Body body)
    {
        if (opening.Parent != closing.Parent) return;

        var text = new ContainerInline();
        while (opening.NextSibling is { } next && next != closing)
        {
            next.Remove();
            text.AppendChild(next);
        }

        var span = new SourceSpan(opening.Span.Start, closing.Span.End);
        var link = new FootnoteLink(new Footnote(new FootnoteParser()) { new ParagraphBlock { Inline = text, Span = span } }) { Span = span };
        opening.ReplaceBy(link);
        closing.Remove();
        body.Nodes.Add(link);
    }

    private sealed class Mark(bool isOpening) : LeafInline
    {
        public bool IsOpening { get; } = isOpening;
    }

    private sealed class MarkParser : InlineParser
    {
        private const int MaxLength = 5000;

        public MarkParser() => OpeningCharacters = ['^', ']'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            if (processor.Block is not { } block) return false;

            // Where the notes of this block end that have begun.
            var ends = block.GetData(typeof(Mark)) as HashSet<int>;
            if (slice.CurrentChar == ']')
            {
                if (ends?.Remove(slice.Start) != true) return false;
                InlineSpans.Take(processor, ref slice, 1, new Mark(isOpening: false));
                return true;
            }

            if (slice.PeekChar(1) != '[' || EndOf(slice) is not { } end) return false;
            if (ends is null) block.SetData(typeof(Mark), ends = []);
            ends.Add(slice.Start + end);
            InlineSpans.Take(processor, ref slice, 2, new Mark(isOpening: true));
            return true;
        }

        private static int? EndOf(StringSlice slice)
        {
            var (depth, inCode) = (0, false);
            for (var at = 1; at < MaxLength && slice.PeekChar(at) != '\0'; at++)
            {
                var c = slice.PeekChar(at);
                if (c == '`') inCode = !inCode;
                else if (inCode) continue;
                else if (c == '\\') at++;
                else if (c == '[') depth++;
                else if (c == ']' && --depth == 0) return IsLink(slice, at) ? null : at;
            }
            return null;
        }

        // A caret may also stand before [text](url), [^note] or [[Page]].
        private static bool IsLink(StringSlice slice, int end) => end == 2 || slice.PeekChar(end + 1) == '(' || slice.PeekChar(2) == '^'
            || (slice.PeekChar(2) == '[' && slice.Text.IndexOf(']', slice.Start) == slice.Start + end - 1);
    }
}
