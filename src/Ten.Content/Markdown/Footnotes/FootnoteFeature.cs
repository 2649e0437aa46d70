using Markdig;
using Markdig.Extensions.Footnotes;

namespace Ten.Content.Markdown;

internal sealed class FootnoteFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder) => builder.UseFootnotes();

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var link in body.All<FootnoteLink>().Where(link => !link.IsBackLink))
            outline.Anchors.AddRange([$"fn:{link.Footnote.Order}", $"fnref:{link.Index}"]);
    }
}
