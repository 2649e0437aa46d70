using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Renderers;

namespace Ten.Content.Markdown;

/// <summary>GitHub's tables.</summary>
internal sealed class TableFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.UsePipeTables(new PipeTableOptions { UseGfmRules = true });

    public override void AddToOutline(Body body, Outline outline) => LostCells.Check(body, outline);

    public override void AddWriters(BodyWriter writer) => writer.Writers.Replace<HtmlTableRenderer>(new ScrollingTable());

    /// <summary>A stylesheet cannot give the keyboard a way to scroll a wide table.</summary>
    private sealed class ScrollingTable : HtmlTableRenderer
    {
        protected override void Write(HtmlRenderer renderer, Markdig.Extensions.Tables.Table table)
        {
            if (renderer.EnableHtmlForBlock) renderer.EnsureLine().WriteLine("<div class=\"table-scroll\" tabindex=\"0\">");
            base.Write(renderer, table);
            if (renderer.EnableHtmlForBlock) renderer.WriteLine("</div>");
        }
    }
}
