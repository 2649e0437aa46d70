using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Takes a parsed paragraph apart, for features that find a block inside one.</summary>
internal static class Paragraphs
{
    /// <summary>The paragraph that an inline stands in directly, not inside emphasis or a link.</summary>
    public static ParagraphBlock? Around(Inline inline) =>
        inline.Parent is { Parent: null, ParentBlock: ParagraphBlock { Parent: not null } paragraph } ? paragraph : null;

    /// <summary>Puts a block in the place of an inline, with a paragraph of what stood before it and one of what follows.</summary>
    public static void Split(ParagraphBlock paragraph, Inline inline, Block block)
    {
        if (paragraph is not { Parent: { } parent, Inline: { } inlines }) return;
        var before = new ParagraphBlock { Inline = TakeUntil(inlines, inline), Span = paragraph.Span };
        inline.Remove();

        var index = parent.IndexOf(paragraph);
        parent.Insert(index, block);
        parent.Insert(index, before);
        Tidy(before);
        Tidy(paragraph);
    }

    /// <summary>Moves the inlines before one of them, or all, into a container of their own.</summary>
    public static ContainerInline TakeUntil(ContainerInline inlines, Inline? end)
    {
        var taken = new ContainerInline();
        while (inlines.FirstChild is { } first && first != end)
        {
            first.Remove();
            taken.AppendChild(first);
        }
        return taken;
    }

    /// <summary>Moves the first line into a container of its own, and drops the break after it.</summary>
    public static ContainerInline TakeLine(ContainerInline inlines)
    {
        var lineBreak = inlines.FirstOrDefault(inline => inline is LineBreakInline);
        var line = TakeUntil(inlines, lineBreak);
        lineBreak?.Remove();
        return line;
    }

    /// <summary>Drops the white space at a block's ends, and a paragraph that then holds nothing.</summary>
    public static void Tidy(LeafBlock block)
    {
        if (block.Inline is not { } inlines) return;
        while (inlines.FirstChild is { } first && IsBlank(first)) first.Remove();
        while (inlines.LastChild is { } last && IsBlank(last)) last.Remove();
        (inlines.FirstChild as LiteralInline)?.Content.TrimStart();
        (inlines.LastChild as LiteralInline)?.Content.TrimEnd();
        if (inlines.FirstChild is null && block is ParagraphBlock) block.Parent?.Remove(block);
    }

    public static bool IsBlank(Inline inline) =>
        inline is LineBreakInline || (inline is LiteralInline text && text.Content.IsEmptyOrWhitespace());
}
