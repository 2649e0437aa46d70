using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Moves the two tags of a pair into one container, so that no element starts inside the pair and ends outside it.</summary>
internal static class TagLevelling
{
    /// <returns>False if a tag lies in something that it cannot leave, such as a table's cell or a footnote.</returns>
    public static bool Level(Block opening, Block closing)
    {
        while (opening.Parent != closing.Parent)
        {
            var deeper = Blocks.Around(opening).Count() > Blocks.Around(closing).Count() ? opening : closing;

            // Raw HTML has elements of its own, which only its author knows.
            if (deeper is HtmlBlock) return true;
            if (deeper is not ShortcodeBlock || !MoveOut(deeper)) return false;
        }
        return true;
    }

    /// <summary>Ends the item, quotation or definition at a block. What follows in it comes out too.</summary>
    private static bool MoveOut(Block block)
    {
        if (block.Parent is not { } parent || parent is not (ListItemBlock or QuoteBlock or Definition)) return false;
        var whole = parent is QuoteBlock ? parent : parent.Parent;
        if (whole?.Parent is not { } outer) return false;

        var moved = Blocks.Take(parent, parent.IndexOf(block), parent.Count);
        if (whole != parent && whole.LastChild != parent) moved.Add(RestOf(whole, whole.IndexOf(parent) + 1));
        Blocks.Insert(outer, outer.IndexOf(whole) + 1, moved);
        if (parent.Count == 0) parent.Parent?.Remove(parent);
        if (whole.Count == 0) whole.Parent?.Remove(whole);
        return true;
    }

    private static ContainerBlock RestOf(ContainerBlock whole, int start)
    {
        ContainerBlock rest = whole is ListBlock list ? Like(list, first: (ListItemBlock)list[start]) : new TermList();
        Blocks.Insert(rest, 0, Blocks.Take(whole, start, whole.Count));
        return rest;
    }

    private static ListBlock Like(ListBlock list, ListItemBlock first) => new(list.Parser ?? new Markdig.Parsers.ListBlockParser())
    {
        IsOrdered = list.IsOrdered,
        IsLoose = list.IsLoose,
        BulletType = list.BulletType,
        DefaultOrderedStart = list.DefaultOrderedStart,
        OrderedStart = first.Order.ToString(CultureInfo.InvariantCulture),
    };
}
