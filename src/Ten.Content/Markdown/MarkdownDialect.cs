using System.Collections.Concurrent;
using Markdig;
using Ten.Content.Markdown.Samples;
using Ten.Content.Markdown.Xrefs;

namespace Ten.Content.Markdown;

/// <summary>The Markdown that Ten reads. The compiler and the renderer both come here, so they see the same links and ids.</summary>
internal static class MarkdownDialect
{
    /// <summary>Deeper documents are refused when read; the renderer's own limit is never reached.</summary>
    public const int MaxDepth = 100;

    // Features are picked one by one: Markdig's "advanced" set eats {braces} in prose and has other heading ids than GitHub.
    // Where two of them take the same character or node, the earlier one is asked first. They prepare a body in this order too.
    private static readonly MarkdownFeature[] All =
    [
        new CommentFeature(),
        new InlineFootnoteFeature(),
        new TableFeature(),
        new EmphasisFeature(),
        new CalloutFeature(),
        new BlockIdFeature(),
        new AttributeFeature(),
        new DefinitionFeature(),
        new ShortcodeFeature(),
        new HeadingFeature(),
        new FormulaFeature(),
        new FootnoteFeature(),
        new LinkFeature(),
        new XrefFeature(),
        new TaskFeature(),
        new EmojiFeature(),
        new WikilinkFeature(),
        new EmbedFeature(),
        new PictureSizeFeature(),
        new TagFeature(),
        new LineBreakFeature(),
        new SampleFeature(),
        new HtmlFeature(),
        new RunFenceFeature(),
        new CodeFeature(),
        new DiagramFeature(),
        new PunctuationFeature(),
        new CaptionFeature(),
        new ForeignMarkupFeature(),
    ];

    private static readonly ConcurrentDictionary<MarkdownOptions, MarkdownFeature[]> Enabled = new();
    private static readonly ConcurrentDictionary<MarkdownOptions, MarkdownPipeline> Pipelines = new();

    public static MarkdownFeature[] Features(MarkdownOptions options) =>
        Enabled.GetOrAdd(options, key => Array.FindAll(All, feature => feature.IsOn(key)));

    public static MarkdownPipeline Pipeline(MarkdownOptions options) => Pipelines.GetOrAdd(options, key => Builder(key).Build());

    public static MarkdownPipelineBuilder Builder(MarkdownOptions options)
    {
        var builder = new MarkdownPipelineBuilder().UsePreciseSourceLocation();
        foreach (var feature in Features(options)) feature.AddParsers(builder, options);
        return builder;
    }
}
