using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Matches closing tags with opening ones, and moves tags out of paragraphs and lists that they do not belong inside.</summary>
internal static class ShortcodePairing
{
    public const int MaxDepth = 64;

    /// <exception cref="NestedTooDeeply">Pairs nest past the limit.</exception>
    public static void Pair(IReadOnlyList<(ShortcodeTag Tag, MarkdownObject Node)> tags)
    {
        var sound = tags.Select(each => each.Tag).Where(tag => tag is { Fault: null, Escaped: null }).ToList();
        Match(sound);
        Nest(sound);

        var blocks = tags.ToDictionary(each => each.Tag, each => each.Node is Inline inline ? BlockOf(inline) : (Block)each.Node);
        var apart = tags.Where(each => each.Tag.Partner is { } partner && blocks[partner] != blocks[each.Tag]).ToList();
        foreach (var (tag, node) in apart)
            if (node is ShortcodeInline inline && Lift(inline) is { } lifted) blocks[tag] = lifted;

        foreach (var (tag, _) in apart)
        {
            if (tag is { IsClosing: true, Partner: { } opening } && blocks[opening] is { } start && blocks[tag] is { } end)
                tag.IsAstray = !IsBetweenBlocks(start) || !IsBetweenBlocks(end) || !TagLevelling.Level(start, end);
        }
    }

    /// <summary>The opening tags of a paragraph that holds shortcodes and nothing else. Empty for any other.</summary>
    public static List<ShortcodeTag> SoleTagsOf(ParagraphBlock paragraph)
    {
        var tags = new List<ShortcodeTag>();
        ShortcodeTag? awaited = null;
        for (var inline = paragraph.Inline?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            var tag = (inline as ShortcodeInline)?.Tag;
            if (awaited is not null)
            {
                if (tag == awaited) awaited = null;
            }
            else if (tag is not null)
            {
                tags.Add(tag);
                awaited = tag.Partner;
            }
            else if (!Paragraphs.IsBlank(inline))
            {
                return [];
            }
        }
        return awaited is null ? tags : [];
    }

    // A tag that was not lifted lies inside a heading, a title or emphasis.
    private static bool IsBetweenBlocks(Block holder) => holder is ShortcodeBlock or HtmlBlock;

    private static void Match(List<ShortcodeTag> tags)
    {
        var open = new List<ShortcodeTag>();
        var openByName = new Dictionary<string, int>();
        foreach (var tag in tags.Where(tag => !tag.IsSelfClosing))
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
    }

    private static void Nest(List<ShortcodeTag> tags)
    {
        var open = new Stack<ShortcodeTag>();
        foreach (var tag in tags)
        {
            if (tag is { IsClosing: true, Partner: not null }) open.Pop();
            if (tag.IsClosing) continue;

            tag.Parent = open.Count > 0 ? open.Peek() : null;
            tag.Parent?.Children.Add(tag);
            if (tag.Partner is not null) open.Push(tag);
            if (open.Count > MaxDepth) throw new NestedTooDeeply(tag.Offset);
        }
    }

    private static LeafBlock? BlockOf(Inline inline)
    {
        var top = inline.Parent;
        while (top?.Parent is not null) top = top.Parent;
        return top?.ParentBlock;
    }

    // A pair that spans paragraphs would otherwise open inside one p element and close inside another.
    private static ShortcodeBlock? Lift(ShortcodeInline inline)
    {
        if (Paragraphs.Around(inline) is not { } paragraph) return null;
        var block = new ShortcodeBlock(inline.Tag) { Span = inline.Span };
        Paragraphs.Split(paragraph, inline, block);
        return block;
    }
}
