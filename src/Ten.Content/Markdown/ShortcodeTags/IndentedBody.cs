using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>
/// The lines of a pair whose author indents what nests, which Markdown alone would take for code. It takes that indentation off them,
/// and lasts only while they are parsed: then its blocks take its place.
/// </summary>
/// <param name="end">The offset of the closing tag.</param>
internal sealed class IndentedBody(BlockParser parser, int end) : ContainerBlock(parser)
{
    /// <summary>That of the first line.</summary>
    private int? _tagIndent;

    /// <summary>The least of all lines so far, so that text which is not indented keeps its nested lists.</summary>
    private int _textIndent = int.MaxValue;

    /// <summary>Null unless the next line is indented further, and is a tag or belongs to a pair that is itself indented.</summary>
    public static IndentedBody? After(ShortcodeTag opening, BlockProcessor processor, BlockParser parser)
    {
        if (opening is not { Fault: null, IsClosing: false, IsSelfClosing: false }) return null;
        var text = processor.Line.Text;
        var (next, column, followsBlank) = NextLine(text, opening.Offset + opening.Source.Length);
        if (column <= processor.Column) return null;

        // After a blank line, an indented tag may well be a sample of code.
        var isNestedTag = string.CompareOrdinal(text, next, ShortcodeTag.Open, 0, ShortcodeTag.Open.Length) == 0
            && (!followsBlank || column - processor.Column < 4 || Part.Find(opening.Name) is not null);
        if (!isNestedTag && processor.CurrentContainer is not IndentedBody) return null;
        return ClosingTags(processor.Document, text).TryGetValue(opening.Offset, out var end) ? new IndentedBody(parser, end) : null;
    }

    public BlockState Continue(BlockProcessor processor)
    {
        if (processor.Start > end) return BlockState.None;
        if (!processor.IsBlankLine) _tagIndent ??= processor.Indent;

        var isTag = processor.Line.Match(ShortcodeTag.Open) && processor.CurrentBlock is not FencedCodeBlock;
        if (!isTag && !processor.IsBlankLine) _textIndent = Math.Min(_textIndent, processor.Indent);
        var indent = Math.Min(_tagIndent ?? 0, isTag ? processor.Indent : Math.Min(processor.Indent, _textIndent));
        processor.GoToColumn(processor.ColumnBeforeIndent + indent);
        return BlockState.Continue;
    }

    public void Dissolve()
    {
        if (Parent is not { } parent) return;

        // The list has not seen the blank lines in here, and would run the paragraphs together.
        var hasParagraphs = this.Zip(this.Skip(1), (first, second) => first is ParagraphBlock && second is ParagraphBlock).Contains(true);
        if (hasParagraphs
            && Blocks.Around(this).FirstOrDefault(outer => outer is not IndentedBody) is ListItemBlock { Parent: ListBlock list })
            list.IsLoose = true;
        var index = parent.LastChild == this ? parent.Count - 1 : parent.IndexOf(this);
        Blocks.Insert(parent, index, Blocks.Take(this, 0, Count));
    }

    private static (int Offset, int Column, bool FollowsBlank) NextLine(string text, int at)
    {
        var (column, breaks) = (0, 0);
        for (; at < text.Length && text[at] is ' ' or '\t' or '\n' or '>'; at++)
        {
            if (text[at] == '\n') breaks++;
            column = text[at] switch { '\n' => 0, '\t' => CharHelper.AddTab(column), _ => column + 1 };
        }
        return (at, column, FollowsBlank: breaks > 1);
    }

    /// <summary>Where each pair closes, by where it opens. The text is not parsed yet, so this goes by the tags alone.</summary>
    private static Dictionary<int, int> ClosingTags(MarkdownDocument document, string text)
    {
        if (document.GetData(typeof(IndentedBody)) is Dictionary<int, int> known) return known;
        var (ends, open) = (new Dictionary<int, int>(), new Dictionary<string, Stack<int>>());
        foreach (var at in SourceText.Find(text, ShortcodeTag.Open))
        {
            if (ShortcodeTag.Read(text, at, text.Length - 1) is not { Fault: null, Escaped: null, IsSelfClosing: false } tag) continue;
            if (!open.TryGetValue(tag.Name, out var starts)) open[tag.Name] = starts = [];
            if (!tag.IsClosing) starts.Push(at);
            else if (starts.Count > 0) ends[starts.Pop()] = at;
        }
        document.SetData(typeof(IndentedBody), ends);
        return ends;
    }
}
