using Markdig;
using Markdig.Parsers.Inlines;

namespace Ten.Content.Markdown;

/// <summary>A heading whose id is not made from its text alone, by which a wikilink still names it.</summary>
/// <param name="Anchor">The id that its text would have given it.</param>
internal sealed record RenamedHeading(string Anchor, string Id)
{
    /// <summary>For a heading whose text is repeated: the same of the headings that it stands beneath, from the top down.</summary>
    public EquatableArray<string> Above { get; init; }
}

/// <summary><c>[[Page]]</c> and <c>![[image.png]]</c>. Once parsed they are links like any other.</summary>
internal sealed class WikilinkFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.Wikilinks;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new WikilinkParser());

    public override void AddToOutline(Body body, Outline outline)
    {
        var all = body.Headings.ConvertAll(heading => (heading.Block.Level, Anchor: Names.Anchor(heading.Text), heading.Id));
        var byAnchor = all.ToLookup(heading => heading.Anchor);
        var above = new List<(int Level, string Anchor)>();
        foreach (var (level, anchor, id) in all)
        {
            above.RemoveAll(other => other.Level >= level);
            if (byAnchor[anchor].Count() > 1)
                outline.RenamedHeadings.Add(new RenamedHeading(anchor, id) { Above = [.. above.Select(other => other.Anchor)] });
            else if (anchor != id)
                outline.RenamedHeadings.Add(new RenamedHeading(anchor, id));
            above.Add((level, anchor));
        }
    }
}
