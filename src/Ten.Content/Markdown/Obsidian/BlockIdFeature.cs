using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// Obsidian's <c>^id</c>, at the end of a paragraph or alone after another block. The id keeps its caret, as in a link to it.
/// </summary>
internal sealed class BlockIdFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.Obsidian;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.Add(new BlockIdParser());

    public override void Prepare(Body body)
    {
        foreach (var mark in body.All<BlockIdMark>())
        {
            var owner = OwnerOf(mark);
            mark.Remove();
            Paragraphs.Tidy(mark.Paragraph);
            if (owner is not null) AttributeFeature.CarrierOf(owner, body).GetAttributes().Id = mark.Id;
        }
    }

    private static Block? OwnerOf(BlockIdMark mark)
    {
        var paragraph = mark.Paragraph;
        if (paragraph.Parent is TableCell { Parent: TableRow row }) return TableOf(row, mark);

        var isAlone = paragraph.Inline?.FirstChild == mark;
        var owner = isAlone ? Blocks.Before(paragraph) : paragraph;
        if (owner is CalloutTitle || (paragraph.Parent is QuoteBlock quote && quote.LastChild == paragraph)) return paragraph.Parent;
        return !isAlone && paragraph.Parent is ListItemBlock item && item[0] == paragraph ? item : owner;
    }

    // Directly under a table, the id was read as one more row.
    private static ContainerBlock? TableOf(TableRow row, BlockIdMark mark)
    {
        var table = row.Parent;
        if (row.Descendants<Inline>().Any(inline => inline != mark)) return row;
        table?.Remove(row);
        return table;
    }

    private sealed class BlockIdMark(string id, ParagraphBlock paragraph) : LeafInline
    {
        public string Id { get; } = id;
        public ParagraphBlock Paragraph { get; } = paragraph;
    }

    private sealed class BlockIdParser : InlineParser
    {
        public BlockIdParser() => OpeningCharacters = ['^'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            if (processor.Block is not ParagraphBlock paragraph || slice.Length > 1000) return false;
            if (slice.PeekCharExtra(-1) > ' ' && processor.Inline is not WikilinkInline) return false;

            var id = slice.ToString().Replace(Comments.Filler, ' ').TrimEnd();
            if (id.Length < 2 || !id.Skip(1).All(c => c.IsAlphaNumeric() || c == '-')) return false;
            InlineSpans.Take(processor, ref slice, slice.Length, new BlockIdMark(id, paragraph));
            return true;
        }
    }
}
