using Ten.Content.Markdown;

namespace Ten.Content.Documents;

/// <summary>Adds the outline of a Markdown body to its document.</summary>
internal static class BodyReader
{
    public static Document Read(Document document, string text, int bodyStart, LineMap lines, MarkdownOptions options)
    {
        var outline = new Outline(document.File, text, bodyStart, lines);
        Body body;
        try
        {
            body = Body.Parse(text.Substring(bodyStart), options);
        }
        catch (NestedTooDeeply fault)
        {
            var tooDeep = new Problem(Rules.PastLimit, document.File, outline.At(fault.Offset, 0), fault.Message);
            return document with { Problems = [.. document.Problems, tooDeep] };
        }

        outline.Read(body);
        return document with
        {
            LeadingHeading = body.LeadingHeading is not null && body.Headings[0].Text.Length > 0 ? body.Headings[0].Text : null,
            Anchors = outline.Anchors.ToArray(),
            RenamedHeadings = outline.RenamedHeadings.ToArray(),
            Links = outline.Links.ToArray(),
            Shortcodes = outline.Shortcodes.ToArray(),
            Runs = outline.Runs.ToArray(),
            WordCount = body.WordCount,
            HasMath = outline.HasMath,
            Problems = document.Problems.Concat(outline.Problems).ToArray(),
        };
    }
}
