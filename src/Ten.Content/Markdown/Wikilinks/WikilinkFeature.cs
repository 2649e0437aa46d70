using Markdig;
using Markdig.Parsers.Inlines;

namespace Ten.Content.Markdown;

/// <summary>A heading whose id is not made from its text, by which a wikilink still names it.</summary>
/// <param name="Anchor">The id that its text would have given it.</param>
internal sealed record RenamedHeading(string Anchor, string Id);

/// <summary><c>[[Page]]</c> and <c>![[image.png]]</c>. Once parsed they are links like any other.</summary>
internal sealed class WikilinkFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.Wikilinks;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new WikilinkParser());

    public override void AddToOutline(Body body, Outline outline) => outline.RenamedHeadings.AddRange(body.Headings
        .Select(heading => new RenamedHeading(Names.Anchor(heading.Text), heading.Id))
        .Where(heading => heading.Anchor != heading.Id));
}
