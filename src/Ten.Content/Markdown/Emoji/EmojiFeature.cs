using Markdig;

namespace Ten.Content.Markdown;

internal sealed class EmojiFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.Add(new EmojiParser());
}
