using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// A tag on a line of its own. Tags are leaves, not containers: what lies between a pair is ordinary Markdown of the page,
/// so its links and headings have their true places, and code is never searched for tags.
/// </summary>
internal sealed class ShortcodeBlock(ShortcodeTag tag, BlockParser? parser = null) : LeafBlock(parser)
{
    public ShortcodeTag Tag { get; } = tag;
}

internal sealed class ShortcodeInline(ShortcodeTag tag) : LeafInline
{
    public ShortcodeTag Tag { get; } = tag;
}

internal sealed class ShortcodeBlockParser : BlockParser
{
    public ShortcodeBlockParser() => OpeningCharacters = ['{'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line;
        line.TrimEnd();
        if (processor.IsCodeIndent || ShortcodeTag.Read(line.Text, line.Start, line.End) is not { Escaped: null } tag
            || tag.Source.Length != line.Length)
            return BlockState.None;
        tag.Offset = line.Start;
        var block = new ShortcodeBlock(tag, this)
        {
            Line = processor.LineIndex,
            Column = processor.Column,
            Span = new(line.Start, line.End),
        };
        if (IndentedBody.After(tag, processor, this) is not { } body)
        {
            processor.NewBlocks.Push(block);
            return BlockState.BreakDiscard;
        }

        block.IsOpen = false;
        body.Add(block);
        processor.NewBlocks.Push(body);
        return BlockState.ContinueDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        (block as IndentedBody)?.Continue(processor) ?? BlockState.None;

    public override bool Close(BlockProcessor processor, Block block)
    {
        (block as IndentedBody)?.Dissolve();
        return block is not IndentedBody;
    }
}

/// <summary>A tag of several lines may end on a line of its own, which is no quotation.</summary>
internal sealed class ShortcodeAwareQuoteParser : QuoteBlockParser
{
    public override BlockState TryOpen(BlockProcessor processor) =>
        processor.Line.Match(ShortcodeTag.Close) ? BlockState.None : base.TryOpen(processor);
}

internal sealed class ShortcodeInlineParser : InlineParser
{
    public ShortcodeInlineParser() => OpeningCharacters = ['{'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if ((ShortcodeTag.Read(slice.Text, slice.Start, slice.End)
            ?? ShortcodeTag.Unended(slice.Text, slice.Start, slice.End)) is not { } tag) return false;
        Inline inline = tag.Escaped is { } text ? new LiteralInline(text) : new ShortcodeInline(tag);
        InlineSpans.Take(processor, ref slice, tag.Source.Length, inline);
        tag.Offset = inline.Span.Start;
        return true;
    }
}
