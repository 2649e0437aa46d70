namespace Ten.Content.Markdown;

/// <summary>The switches that decide how a body is parsed.</summary>
internal sealed record MarkdownOptions(bool Math, bool Wikilinks);
