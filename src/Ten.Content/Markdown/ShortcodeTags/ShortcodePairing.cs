using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Matches closing tags with opening ones, and moves tags out of paragraphs that they do not belong inside.</summary>
internal static class ShortcodePairing
{
    public const int MaxDepth = 64;

    /// <returns>The opening tag of a pair that nests past the limit, if any.</returns>
    public static ShortcodeTag? Pair(IReadOnlyList<(ShortcodeTag Tag, MarkdownObject Node)> tags)
    {
        var open = new List<ShortcodeTag>();
        var openByName = new Dictionary<string, int>();
        foreach (var (tag, _) in tags.Where(each => each.Tag is { Fault: null, Escaped: null, IsSelfClosing: false }))
        {
            if (!tag.IsClosing)
            {
                open.Add(tag);
                openByName[tag.Name] = openByName.GetValueOrDefault(tag.Name) + 1;
            }
            while (tag is { IsClosing: true, Partner: null } && openByName.GetValueOrDefault(tag.Name) > 0)
            {
                var last = open[^1];
                open.RemoveAt(open.Count - 1);
                openByName[last.Name]--;
                if (last.Name == tag.Name) (last.Partner, tag.Partner) = (tag, last);
            }
        }

        var depth = 0;
        foreach (var (tag, _) in tags.Where(each => each.Tag.Partner is not null))
            if ((depth += tag.IsClosing ? -1 : 1) > MaxDepth) return tag;

        var blocks = tags.ToDictionary(each => each.Tag, each => each.Node is Inline inline ? BlockOf(inline) : (Block)each.Node);
        foreach (var (tag, node) in tags)
        {
            if (node is ShortcodeInline inline && blocks[tag] is ParagraphBlock paragraph)
                Lift(inline, paragraph, tag.Partner is not null && blocks[tag.Partner] != paragraph);
        }
        return null;
    }

    /// <summary>True for a paragraph that is one shortcode and nothing else, which is written without its <c>p</c> element.</summary>
    public static bool IsOneShortcode(ParagraphBlock paragraph) =>
        paragraph.Inline is { FirstChild: ShortcodeInline first, LastChild: ShortcodeInline last } && (first == last || first.Tag.Partner == last.Tag);

    private static LeafBlock? BlockOf(Inline inline)
    {
        var top = inline.Parent;
        while (top?.Parent is not null) top = top.Parent;
        return top?.ParentBlock;
    }

    // A pair that spans paragraphs would otherwise open inside one p element and close inside another.
    private static void Lift(ShortcodeInline inline, ParagraphBlock paragraph, bool partnerIsElsewhere)
    {
        if (!partnerIsElsewhere || paragraph.Parent is not { } parent || paragraph.Inline is not { } content) return;
        if (inline != content.FirstChild && inline != content.LastChild) return;
        parent.Insert(parent.IndexOf(paragraph) + (inline == content.FirstChild ? 0 : 1), new ShortcodeBlock(inline.Tag) { Span = inline.Span });
        inline.Remove();
        if (content.FirstChild is null) parent.Remove(paragraph);
    }
}
