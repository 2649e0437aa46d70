using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace Ten.Content.Markdown;

/// <summary>GitHub's <c>~~strikethrough~~</c>.</summary>
internal sealed class EmphasisFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder) => builder.UseEmphasisExtras(EmphasisExtraOptions.Strikethrough);
}
