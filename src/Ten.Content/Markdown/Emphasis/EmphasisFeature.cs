using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace Ten.Content.Markdown;

/// <summary>GitHub's <c>~~strikethrough~~</c>, Obsidian's <c>==marks==</c>, and emphasis beside Chinese and Japanese punctuation.</summary>
internal sealed class EmphasisFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        var extras = options.Obsidian
            ? EmphasisExtraOptions.Strikethrough | EmphasisExtraOptions.Marked
            : EmphasisExtraOptions.Strikethrough;
        builder.UseEmphasisExtras(extras).UseCjkFriendlyEmphasis();
    }
}
