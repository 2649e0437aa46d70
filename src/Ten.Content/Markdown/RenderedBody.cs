namespace Ten.Content.Markdown;

/// <summary>A page's body as HTML.</summary>
/// <param name="TitleId">The id of a leading H1 that was left out because it repeats the title.</param>
internal sealed record RenderedBody(string Html, string Summary, IReadOnlyList<RenderedHeading> Headings, string? TitleId, bool HasMath)
{
    public static readonly RenderedBody Empty = new(Html: "", Summary: "", Headings: [], TitleId: null, HasMath: false);

    /// <summary>True for what a body's own shortcodes see of it: its headings, but no HTML yet.</summary>
    public bool IsUnfinished { get; init; }
}

internal sealed record RenderedHeading(int Level, string Text, string Id);
