using System.Xml;
using System.Xml.Linq;

namespace Ten.Engines.Diagrams;

/// <summary>Turns Mermaid's stand-alone SVG into one that can share a page.</summary>
internal static class InlineDiagram
{
    public static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private const int MaxLabelLength = 300;

    /// <exception cref="RenderFailure">There is nothing to show.</exception>
    public static string From(string standalone, MermaidAnswer answer, string id)
    {
        var svg = Parse(standalone);
        var dark = answer.DarkSvg is null ? null : Parse(answer.DarkSvg);
        if (svg.Descendants().All(element => element.Name.LocalName is "g" or "style" or "defs" or "title" or "desc"))
            throw new RenderFailure("it has nothing to draw");

        // Mermaid's own script, if a site loads it, would take the class "mermaid" for a diagram's source.
        var kinds = (svg.Attribute("class")?.Value ?? "").Split(' ').Where(name => name.StartsWith("mermaid-", Ordinal));
        svg.SetAttributeValue("class", string.Join(' ', ["diagram", id, .. kinds]));
        SetSize(svg);
        DiagramColours.Apply(svg, dark, answer, id);
        RenamePlainClasses(svg);
        Label(svg);
        return svg.ToString(SaveOptions.DisableFormatting).ReplaceLineEndings("\n");
    }

    private static XElement Parse(string svg)
    {
        try
        {
            return XElement.Parse(svg, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException error)
        {
            throw new RenderFailure($"it holds a character that SVG cannot ({error.Message})");
        }
    }

    /// <summary>The picture has its own size, and the stylesheet shrinks it.</summary>
    private static void SetSize(XElement svg)
    {
        if (svg.Attribute("viewBox")?.Value.Split(' ') is not [_, _, var width, var height]) return;
        svg.SetAttributeValue("width", width);
        svg.SetAttributeValue("height", height);
    }

    /// <summary>A page's own rules for words such as <c>label</c>, <c>title</c> and <c>grid</c> would reach into the picture.</summary>
    private static void RenamePlainClasses(XElement svg)
    {
        static string Rename(string name) =>
            name is not ("" or "node" or "edge" or "cluster" or "marker") && name.All(char.IsAsciiLetterLower) ? "mermaid-" + name : name;

        foreach (var classes in svg.Descendants().Attributes("class"))
            classes.Value = string.Join(' ', classes.Value.Split(' ').Select(Rename));
    }

    private static void Label(XElement svg)
    {
        var texts = svg.Descendants(Svg + "text").Select(WordsOf).Where(text => text.Length > 0).Distinct();
        var words = new StringInfo(string.Join(", ", texts));
        var summary = words.LengthInTextElements > MaxLabelLength ? words.SubstringByTextElements(0, MaxLabelLength) + "…" : words.String;

        // A screen reader does not look inside an image, and would miss the links.
        svg.SetAttributeValue("role", svg.Descendants(Svg + "a").Any() ? "group" : "img");
        svg.SetAttributeValue("aria-label", svg.Element(Svg + "title")?.Value ?? (summary.Length > 0 ? $"Diagram: {summary}" : "Diagram"));
        svg.SetAttributeValue("aria-labelledby", null);
    }

    private static string WordsOf(XElement text) =>
        string.Join(' ', text.DescendantNodes().OfType<XText>().Select(part => part.Value.Trim())).Trim();
}
