namespace Ten.Content.Markdown;

/// <summary>Warns of markup that Ten does not read, and would publish as text or hide. It adds nothing to the dialect.</summary>
internal sealed class ForeignMarkupFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => !options.IsCaption;

    public override void AddToOutline(Body body, Outline outline)
    {
        OtherGenerators.Check(body, outline);
        StrayTags.Check(body, outline);
        SwallowedMarkdown.Check(body, outline);
    }
}
