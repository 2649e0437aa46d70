namespace Ten.Content.Markdown;

/// <summary>The switches that decide how a body is parsed.</summary>
internal sealed record MarkdownOptions(bool Math, bool Wikilinks)
{
    public bool SmartPunctuation { get; init; }
    public bool DefinitionLists { get; init; }
    public bool Attributes { get; init; }
    public bool MathBrackets { get; init; }
    public bool Obsidian { get; init; }
    public bool LineBreaks { get; init; }

    /// <summary>True for a shortcode's argument, which has no blocks and no raw HTML.</summary>
    public bool IsCaption { get; init; }
}
