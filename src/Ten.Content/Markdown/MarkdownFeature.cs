using Markdig;

namespace Ten.Content.Markdown;

/// <summary>
/// One part of Ten's Markdown, in a folder of its own. The compiler parses, prepares and outlines a body; the renderer parses,
/// prepares and writes it. <see cref="MarkdownDialect"/> lists the features.
/// </summary>
internal abstract class MarkdownFeature
{
    public virtual bool IsOn(MarkdownOptions options) => true;

    public virtual void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
    }

    /// <summary>Another text of the same length to parse instead, so that every offset stays true. Null for none.</summary>
    public virtual string? Rewrite(Body body) => null;

    /// <summary>Finishes what a parser cannot, because it needs the whole body.</summary>
    public virtual void Prepare(Body body)
    {
    }

    /// <summary>Adds its links, its anchors and its mistakes to the page's document.</summary>
    public virtual void AddToOutline(Body body, Outline outline)
    {
    }

    public virtual void AddWriters(BodyWriter writer)
    {
    }
}
