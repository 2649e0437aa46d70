using Ten.Content.Markdown;

namespace Ten.Content.Documents;

/// <summary>Adds the outline of a Markdown body to its document.</summary>
internal static class BodyReader
{
    public static Document Read(Document document, BodyText text, MarkdownOptions options)
    {
        Body body;
        try
        {
            body = Body.Parse(text.Text, options);
        }
        catch (NestedTooDeeply fault)
        {
            var tooDeep = new Problem(Rules.PastLimit, document.File, text.PlaceOf(fault.Offset), fault.Message);
            return document with { Problems = [.. document.Problems, tooDeep] };
        }

        var outline = Outline.Of(body, document.File, text.PlaceOf);
        return document with
        {
            FrontMatter = InlineTags.AddTo(document.FrontMatter, outline.Tags),
            LeadingHeading = body.LeadingHeading is not null && body.Headings[0].Text.Length > 0 ? body.Headings[0].Text : null,
            Anchors = outline.Anchors.ToArray(),
            OnlyNames = outline.OnlyNames(),
            RenamedHeadings = outline.RenamedHeadings.ToArray(),
            Links = outline.Links.ToArray(),
            Shortcodes = outline.Shortcodes.ToArray(),
            Runs = outline.Runs.ToArray(),
            HiddenTargets = HiddenTargets.In(body),
            SampleHash = outline.SampleHash,
            WordCount = body.WordCount,
            HasMath = outline.HasMath,
            UsesParts = outline.UsesParts,
            Problems = document.Problems.Concat(outline.Problems).ToArray(),
        };
    }
}
