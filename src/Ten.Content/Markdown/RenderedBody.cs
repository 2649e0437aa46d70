namespace Ten.Content.Markdown;

/// <summary>A page's body as HTML.</summary>
/// <param name="TitleId">The id of a leading H1 that was left out because it repeats the title.</param>
internal sealed record RenderedBody(string Html, string Summary, IReadOnlyList<RenderedHeading> Headings, string? TitleId, bool HasMath)
{
    public static readonly RenderedBody Empty = new(Html: "", Summary: "", Headings: [], TitleId: null, HasMath: false);

    /// <summary>What was inside that H1, if it is more than the title's text: math, links or code.</summary>
    public string? TitleHtml { get; init; }

    /// <summary>True for what a body's own shortcodes see of it: its headings, but no HTML yet.</summary>
    public bool IsUnfinished { get; init; }
}

/// <param name="Html">Its text with the formulas drawn. It has no links or ids, so it can stand in a table of contents.</param>
internal sealed record RenderedHeading(int Level, string Text, string Id, string Html);
