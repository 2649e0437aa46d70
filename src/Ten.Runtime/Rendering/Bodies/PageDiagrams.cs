using System.Net;
using System.Text.RegularExpressions;
using Ten.Engines;
using Ten.Engines.Diagrams;

namespace Ten.Rendering.Bodies;

/// <summary>Draws the diagrams of one body. Each gets ids of its own. Mermaid's errors are TEN050, and its warnings TEN053.</summary>
internal sealed partial class PageDiagrams(RenderJob job, SiteFile page)
{
    private int _count;

    /// <param name="fence">Where the fence opens.</param>
    /// <param name="hrefOf">Gives what to write for a link's target.</param>
    /// <returns>Null if it cannot be drawn, which has been reported.</returns>
    public string? Draw(string mermaid, SiteFile file, Place fence, Func<string, string> hrefOf)
    {
        var diagram = new Diagram(mermaid.ReplaceLineEndings("\n"));
        var drawn = DrawnDiagram.Parse(job.Draw(diagram));
        foreach (var note in drawn.Notes)
        {
            var place = PlaceOf(note, diagram.Mermaid, fence);
            job.Report(drawn.IsRefused ? Refusal(note, file, place) : new Problem(Rules.NotDrawn, file, place, note.Message));
        }
        if (drawn.IsRefused) return null;

        // A gradient is found by its id, and vanishes if an equal diagram comes first in a closed tab. A list shows many pages' diagrams.
        var use = CacheKey.Of(page.Path, (++_count).ToString(CultureInfo.InvariantCulture)).ShortName;
        var svg = drawn.Svg.Replace(diagram.Name, $"diagram-{use}");
        return svg.Contains(" href=", Ordinal) ? Href().Replace(svg, link => Markup.Escape(hrefOf(WebUtility.HtmlDecode(link.Value)))) : svg;
    }

    private static Problem Refusal(DiagramNote reason, SiteFile file, Place place)
    {
        var message = $"This diagram cannot be rendered: {reason.Message.TrimEnd('.')}.";
        return reason.IsError
            ? new Problem(Rules.RenderFailed, file, place, message)
            : new Problem(Rules.RenderFailed, file, place, message + " It is shown as code.") { Severity = Severity.Warning };
    }

    private static Place PlaceOf(DiagramNote note, string mermaid, Place fence)
    {
        if (note is { Offset: 0, Length: 0 }) return fence;

        // The lines of a fence are indented as it is.
        var within = new LineMap(mermaid).At(Math.Min(note.Offset, mermaid.Length), note.Length);
        return within with { Line = fence.Line + within.Line, Column = fence.Column + within.Column - 1 };
    }

    [GeneratedRegex("""(?<=<(?:a|image) (?:[^<>]* )?href=")[^"]*""")]
    private static partial Regex Href();
}
