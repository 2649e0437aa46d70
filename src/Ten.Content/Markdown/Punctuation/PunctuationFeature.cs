using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Curly quotes, dashes and ellipses. They are set only when a body is written, so no heading's id depends on them.</summary>
internal sealed class PunctuationFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.SmartPunctuation;

    public override void AddWriters(BodyWriter writer)
    {
        var quotes = Quotes.Of(writer.Words.Language);
        foreach (var block in writer.Body.Document.Descendants<LeafBlock>())
            if (block.Inline is { } inlines) Typesetter.Set(inlines, quotes);
    }
}
