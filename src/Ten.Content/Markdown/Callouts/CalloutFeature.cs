using Markdig;
using Markdig.Helpers;
using Markdig.Renderers;

namespace Ten.Content.Markdown;

/// <summary>GitHub's <c>&gt; [!NOTE]</c>.</summary>
internal sealed class CalloutFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder) => builder.UseAlertBlocks(WriteTitle);

    private static void WriteTitle(HtmlRenderer output, StringSlice kind)
    {
        var title = CultureInfo.InvariantCulture.TextInfo.ToTitleCase(kind.ToString().ToLowerInvariant());
        output.Write("<p class=\"markdown-alert-title\">").WriteEscape(title).WriteLine("</p>");
    }
}
