using Markdig.Renderers.Html.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Writes each line end in a paragraph as a line break, as Obsidian does.</summary>
internal sealed class LineBreakFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.LineBreaks;

    public override void AddWriters(BodyWriter writer) =>
        writer.Writers.Find<LineBreakInlineRenderer>()?.RenderAsHardlineBreak = true;
}
