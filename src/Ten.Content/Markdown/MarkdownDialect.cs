using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Ten.Content.Markdown.Formulas;
using Ten.Content.Markdown.Shortcodes;

namespace Ten.Content.Markdown;

internal sealed record MarkdownOptions(bool Math, bool Wikilinks);

/// <summary>The Markdown that Ten reads. The compiler and the renderer build their pipelines here, so they see the same links and ids.</summary>
internal static class MarkdownDialect
{
    /// <summary>Deeper documents are refused when read; the renderer's own limit is never reached.</summary>
    public const int MaxDepth = 100;

    private static readonly ConcurrentDictionary<MarkdownOptions, MarkdownPipeline> Pipelines = new();

    public static MarkdownPipeline Pipeline(MarkdownOptions options) => Pipelines.GetOrAdd(options, key => Builder(key).Build());

    // Extensions are picked one by one: Markdig's "advanced" set eats {braces} in prose and has other heading ids than GitHub.
    public static MarkdownPipelineBuilder Builder(MarkdownOptions options)
    {
        var builder = new MarkdownPipelineBuilder()
            .UsePreciseSourceLocation()
            .UsePipeTables(new PipeTableOptions { UseGfmRules = true })
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
            .UseFootnotes()
            .UseAlertBlocks((renderer, kind) => renderer.Write("<p class=\"markdown-alert-title\">")
                .WriteEscape(CultureInfo.InvariantCulture.TextInfo.ToTitleCase(kind.ToString().ToLowerInvariant())).WriteLine("</p>"));

        builder.BlockParsers.Insert(0, new ShortcodeBlockParser());
        builder.BlockParsers.Replace<QuoteBlockParser>(new ShortcodeAwareQuoteParser());
        builder.InlineParsers.Insert(0, new BareUrlParser());
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new TaskMarkParser());
        builder.UseTaskLists();
        builder.InlineParsers.Add(new ShortcodeInlineParser());
        builder.InlineParsers.Add(new HeadingIdParser());
        builder.InlineParsers.Add(new EmojiParser());
        if (options.Wikilinks) builder.InlineParsers.InsertBefore<LinkInlineParser>(new WikilinkParser());
        if (options.Math)
        {
            builder.BlockParsers.Insert(0, new FormulaBlockParser());
            builder.InlineParsers.InsertBefore<EscapeInlineParser>(new FormulaInlineParser());
        }
        return builder;
    }
}
