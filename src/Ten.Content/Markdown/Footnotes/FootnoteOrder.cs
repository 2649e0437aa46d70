using Markdig.Extensions.Footnotes;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Numbers footnotes in the order of their marks, once the parser's numbers no longer hold.</summary>
internal static class FootnoteOrder
{
    public static void Renumber(Body body)
    {
        if (body.Document.LastChild is not FootnoteGroup group) body.Document.Add(group = new FootnoteGroup(new FootnoteParser()));
        foreach (var back in body.All<FootnoteLink>().Where(link => link.IsBackLink)) back.Remove();
        Blocks.Take(group, 0, group.Count);

        var marks = MarksIn(body.Document).ToList();
        for (var i = 0; i < marks.Count; i++)
        {
            var note = marks[i].Footnote;
            if (note.Parent != group)
            {
                group.Add(note);
                note.Order = group.Count;

                // A footnote may refer to another.
                marks.AddRange(MarksIn(note));
            }
            marks[i].Index = i + 1;
            var back = new FootnoteLink(note) { Index = i + 1, IsBackLink = true };
            (note.LastChild as ParagraphBlock)?.Inline?.AppendChild(back);
            body.Nodes.Add(back);
        }
        if (group.Count == 0) body.Document.Remove(group);
    }

    public static IEnumerable<FootnoteLink> MarksIn(Block block) => block switch
    {
        ContainerBlock container => container.SelectMany(MarksIn),
        LeafBlock { Inline: { } inlines } => inlines.Descendants<FootnoteLink>().Where(link => !link.IsBackLink),
        _ => [],
    };
}
