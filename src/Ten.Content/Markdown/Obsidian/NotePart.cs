using Markdig.Extensions.Footnotes;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>The blocks of a note that an embed shows.</summary>
internal static class NotePart
{
    /// <summary>A heading with all beneath it, or the block that has an id. Null if the anchor is neither.</summary>
    public static List<Block>? Of(Body body, string anchor)
    {
        if (body.Headings.Find(heading => heading.Id == anchor) is { } found) return Section(found.Block);
        return body.Nodes.OfType<Block>().LastOrDefault(block => block.TryGetAttributes()?.Id == anchor) switch
        {
            null or Markdig.Extensions.Tables.TableRow => null,
            ListItemBlock item => [.. item],
            var block => [block],
        };
    }

    /// <summary>The anchors of all the parts that hold a block.</summary>
    public static IEnumerable<string> Around(Block block)
    {
        for (var inner = block; inner.Parent is { } parent; inner = parent)
        {
            if (inner.TryGetAttributes()?.Id is { } own) yield return own;
            var level = int.MaxValue;
            for (var i = parent.IndexOf(inner) - 1; i >= 0 && level > 1; i--)
            {
                if (parent[i] is not HeadingBlock heading || heading.Level >= level) continue;
                level = heading.Level;
                if (heading.TryGetAttributes()?.Id is { } id) yield return id;
            }
        }
    }

    /// <summary>Adds the footnotes that some blocks refer to, numbered anew. The body is of no other use afterwards.</summary>
    public static List<Block> WithFootnotes(List<Block> blocks, Body body)
    {
        if (body.Document.LastChild is not FootnoteGroup group) return blocks;
        var links = blocks.SelectMany(FootnoteOrder.MarksIn).ToList();
        var notes = new List<Footnote>();

        // A footnote may refer to another.
        for (var i = 0; i < links.Count; i++)
        {
            if (notes.Contains(links[i].Footnote)) continue;
            notes.Add(links[i].Footnote);
            links[i].Footnote.Order = notes.Count;
            links.AddRange(FootnoteOrder.MarksIn(links[i].Footnote));
        }
        if (notes.Count == 0) return blocks;

        foreach (var back in body.All<FootnoteLink>().Where(link => link.IsBackLink && !links.Exists(mark => mark.Index == link.Index)))
            back.Remove();
        Blocks.Take(group, 0, group.Count);
        Blocks.Insert(group, 0, notes);
        return [.. blocks, group];
    }

    /// <summary>The page that shows a note has its own ids, and links lead to those of the note's page.</summary>
    public static void DropIds(Body body)
    {
        foreach (var node in body.Nodes)
            if (node.TryGetAttributes() is { } attributes) attributes.Id = null;
    }

    // A section holds both tags of a shortcode's pair, or neither.
    private static List<Block> Section(HeadingBlock heading)
    {
        var section = new List<Block> { heading };
        var openPairs = 0;
        foreach (var block in heading.Parent?.SkipWhile(block => block != heading).Skip(1) ?? [])
        {
            if (block is ShortcodeBlock { Tag: { Partner: not null } tag }) openPairs += tag.IsClosing ? -1 : 1;
            if (openPairs < 0 || block is FootnoteGroup || (openPairs == 0 && block is HeadingBlock next && next.Level <= heading.Level))
                break;
            section.Add(block);
        }
        return section;
    }
}
