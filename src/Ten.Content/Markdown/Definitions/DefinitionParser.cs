using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>What follows a <c>: </c> beneath a term.</summary>
/// <param name="indent">How far the lines that go on with it are indented.</param>
internal sealed class Definition(BlockParser parser, int indent) : ContainerBlock(parser)
{
    public int Indent { get; } = indent;
}

/// <summary>
/// Reads a definition like a list's item. Markdig's own parser wants three spaces after the colon, where others take one.
/// </summary>
internal sealed class DefinitionParser : BlockParser
{
    public DefinitionParser() => OpeningCharacters = [':'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var text = processor.Line;
        text.SkipChar();
        if (processor.IsCodeIndent || !text.CurrentChar.IsSpaceOrTab() || text.IsEmptyOrWhitespace() || !FollowsTerm(processor))
            return BlockState.None;

        var (start, lineColumn, markColumn) = (processor.Start, processor.ColumnBeforeIndent, processor.Column);
        processor.NextChar();
        while (processor.CurrentChar.IsSpaceOrTab() && processor.Column - markColumn < 4) processor.NextChar();
        processor.RestartIndent();

        var definition = new Definition(this, indent: processor.Column - lineColumn)
        {
            Line = processor.LineIndex,
            Span = new(start, text.End),
        };
        processor.NewBlocks.Push(definition);
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine) return BlockState.Continue;
        var indent = ((Definition)block).Indent;
        if (processor.Indent < indent) return BlockState.None;
        processor.GoToColumn(processor.ColumnBeforeIndent + indent);
        return BlockState.Continue;
    }

    /// <summary>True after a paragraph or another definition, in the container that this line goes on with.</summary>
    private static bool FollowsTerm(BlockProcessor processor)
    {
        var container = processor.CurrentContainer;
        while (container is { IsOpen: false, Parent: { } outer }) container = outer;
        return container?.LastChild is ParagraphBlock or Definition;
    }
}
