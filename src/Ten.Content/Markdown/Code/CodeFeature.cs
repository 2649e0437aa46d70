using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Code blocks and diagrams.</summary>
internal sealed class CodeFeature : MarkdownFeature
{
    /// <summary>All that follows a fence's backticks.</summary>
    public static string InfoOf(FencedCodeBlock fence) => $"{fence.Info} {fence.Arguments}".Trim();

    public override void AddWriters(BodyWriter writer) => writer.Writers.Find<CodeBlockRenderer>()?.TryWriters.Add((output, block) =>
    {
        var options = FenceOptions.Parse(block is FencedCodeBlock fence ? InfoOf(fence) : "");
        var html = writer.Engines.Code(block.Lines.ToString(), options, block.Span.Start);
        output.EnsureLine().WriteLine(html);
        return true;
    });
}
