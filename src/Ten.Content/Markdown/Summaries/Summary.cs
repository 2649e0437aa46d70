namespace Ten.Content.Markdown;

/// <summary>Cuts a page's HTML at <c>&lt;!-- more --&gt;</c>, wherever that stands.</summary>
internal static class Summary
{
    /// <summary>The HTML before the mark, with every element closed that is open there. Null if there is no mark.</summary>
    public static string? BeforeMark(string html)
    {
        if (!html.Contains("<!--")) return null;
        var open = new List<HtmlTag>();
        foreach (var tag in HtmlTags.In(html))
        {
            if (tag.IsCommentOf("more")) return Closed(html.Substring(0, tag.Start), open);
            Follow(tag, open);
        }
        return null;
    }

    /// <summary>For text that is shown inside another page, whose summary it must not end.</summary>
    public static string WithoutMarks(string html)
    {
        if (!html.Contains("<!--")) return html;
        var marks = HtmlTags.In(html).Where(tag => tag.IsCommentOf("more")).Reverse();
        return marks.Aggregate(html, (rest, mark) => rest.Remove(mark.Start, mark.End - mark.Start));
    }

    private static void Follow(HtmlTag tag, List<HtmlTag> open)
    {
        // Raw HTML may leave out the end tag of a paragraph, an item or a cell.
        var endsSibling = tag is { Opens: true, Key: "p" or "li" or "dt" or "dd" or "td" or "th" or "tr" }
            && open is [.., var last] && last.Key == tag.Key;
        var closed = tag.IsClosing || endsSibling ? open.FindLastIndex(each => each.Key == tag.Key) : -1;
        if (closed >= 0) open.RemoveRange(closed, open.Count - closed);
        if (tag.Opens) open.Add(tag);
    }

    private static string Closed(string before, List<HtmlTag> open)
    {
        // An element that the mark stands first in would be empty.
        while (open is [.., var last] && before.TrimEnd().Length == last.End)
        {
            before = before.Substring(0, last.Start);
            open.RemoveAt(open.Count - 1);
        }
        if (open.Count == 0) return before;
        return before.TrimEnd(' ') + string.Concat(open.Select(tag => $"</{tag.Name}>").Reverse()) + "\n";
    }
}
