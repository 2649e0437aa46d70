using Ten.Content.Documents;
using Ten.Content.Markdown;

namespace Ten.LanguageServer.Features;

/// <summary>A page's Markdown tree, for the places that a document does not keep.</summary>
/// <param name="Start">The body's offset in the file.</param>
internal sealed record ParsedBody(Body Body, int Start)
{
    /// <summary>Null if it nests past the limit, which a diagnostic already says.</summary>
    public static ParsedBody? Of(string text, Analysis site)
    {
        try
        {
            var start = FrontMatterBlock.BodyStartIn(text);
            return new(Body.Parse(text[start..], site.Model.Config.Reading.Markdown), start);
        }
        catch (NestedTooDeeply)
        {
            return null;
        }
    }

    public static IEnumerable<(string Id, Place Place)> HeadingsIn(string text, Analysis site)
    {
        var lines = new LineMap(text);
        return Of(text, site) is var (body, start) ? body.Headings.Select(heading => (heading.Id, lines.At(start + heading.Block.Span.Start, heading.Block.Span.Length))) : [];
    }
}
