using Ten.Engines;
using Ten.Engines.Diagrams;

namespace Ten.Rendering.Bodies;

/// <summary>Draws the diagrams of one body. Each gets ids of its own, and a line that is not drawn is TEN053.</summary>
internal sealed class PageDiagrams(RenderJob job, SiteFile page)
{
    private const int MaxQuoted = 80;

    private int _count;

    /// <param name="fence">Where the fence opens.</param>
    /// <exception cref="RenderFailure">Nothing can be drawn.</exception>
    public string Draw(string mermaid, SiteFile file, Place fence)
    {
        var diagram = new Diagram(mermaid);
        var drawn = DrawnDiagram.Parse(job.Draw(diagram));
        var lines = mermaid.ReplaceLineEndings("\n").Split('\n');
        foreach (var index in drawn.MissingLines)
            Report(lines[index], file, fence with { Line = fence.Line + 1 + index });

        // An arrowhead is found by its id, and vanishes if an equal diagram comes first in a closed tab. A list shows many pages' diagrams.
        var use = CacheKey.Of(page.Path, (++_count).ToString(CultureInfo.InvariantCulture)).ShortName;
        return drawn.Svg.Replace($"{diagram.Name}-", $"diagram-{use}-");
    }

    private void Report(string line, SiteFile file, Place start)
    {
        var text = line.Trim();
        var place = new Place(start.Line, Column: start.Column + line.Length - line.TrimStart().Length, text.Length);
        var quoted = text.Length <= MaxQuoted ? text : text[..MaxQuoted] + "…";
        var message = $"This line of the diagram is not drawn, or not all of it: '{quoted}'. "
            + "Check its syntax. If it is valid Mermaid, Ten cannot draw it: say it another way, or start it with %%.";
        job.Report(new Problem(Rules.NotDrawn, file, place, message));
    }
}
