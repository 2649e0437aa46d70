using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

internal sealed record Heading(HeadingBlock Block, string Text, string Id);

/// <summary>Gives each heading the id that GitHub would, unless it names its own.</summary>
internal sealed class HeadingFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder) => builder.InlineParsers.Add(new HeadingIdParser());

    public override void Prepare(Body body)
    {
        var blocks = body.All<HeadingBlock>().FindAll(block => block.Inline is not null);
        var taken = new Dictionary<string, int>();
        foreach (var block in blocks)
            if (block.TryGetAttributes()?.Id is { } own) taken[own] = 0;

        foreach (var block in blocks)
        {
            var attributes = block.GetAttributes();
            attributes.Id ??= TakeId(block, taken);
            body.Headings.Add(new Heading(block, Body.PlainText(block.Inline).Trim(), attributes.Id));
        }
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var heading in body.Headings) outline.Anchors.Add(heading.Id);
    }

    /// <param name="taken">Each id in use, with the last number that was put after it.</param>
    private static string TakeId(HeadingBlock block, Dictionary<string, int> taken)
    {
        var anchor = Names.Anchor(Body.PlainText(block.Inline, forId: true));
        var stem = anchor.Length > 0 ? anchor : "section";
        var id = stem;
        while (taken.ContainsKey(id)) id = $"{stem}-{++taken[stem]}";
        taken[id] = 0;
        return id;
    }
}
