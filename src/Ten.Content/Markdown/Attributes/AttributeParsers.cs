using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Attributes after a link or an image, or at the end of a heading.</summary>
internal sealed class AttributeInline(AttributeList list, MarkdownObject owner) : LeafInline
{
    public AttributeList List { get; } = list;
    public MarkdownObject Owner { get; } = owner;
}

/// <summary>Attributes on the line after a block.</summary>
internal sealed class AttributeLine(AttributeList list, BlockParser parser) : LeafBlock(parser)
{
    public AttributeList List { get; } = list;
}

internal sealed class AttributeInlineParser : InlineParser
{
    public AttributeInlineParser() => OpeningCharacters = ['{'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var link = processor.Inline as LinkInline;
        if ((link is null && processor.Block is not HeadingBlock) || AttributeList.Read(slice.Text, slice.Start, slice.End) is not { } list)
            return false;

        var rest = slice;
        rest.Start += list.Length;
        if (((MarkdownObject?)link ?? (rest.IsEmptyOrWhitespace() ? processor.Block : null)) is not { } owner) return false;
        InlineSpans.Take(processor, ref slice, list.Length, new AttributeInline(list, owner));
        return true;
    }
}

internal sealed class AttributeLineParser : BlockParser
{
    public AttributeLineParser() => OpeningCharacters = ['{'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line;
        line.TrimEnd();
        if (processor.IsCodeIndent || AttributeList.Read(line.Text, line.Start, line.End) is not { } list || list.Length != line.Length)
            return BlockState.None;
        if (!FollowsBlock(line.Text, line.Start)) return BlockState.None;

        var block = new AttributeLine(list, this)
        {
            Line = processor.LineIndex,
            Column = processor.Column,
            Span = new(line.Start, line.End),
        };
        processor.NewBlocks.Push(block);
        return BlockState.BreakDiscard;
    }

    // After a blank line or a list's marker, braces belong to nothing, and stay text.
    private static bool FollowsBlock(string text, int at)
    {
        var lineStart = SourceText.LineStart(text, at);
        return lineStart > 0 && SourceText.StartsLine(text, at) && !SourceText.StartsLine(text, lineStart - 1);
    }
}
