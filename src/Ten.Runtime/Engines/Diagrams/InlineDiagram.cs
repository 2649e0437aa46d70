using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ten.Engines.Diagrams;

/// <summary>Turns Mermaider's stand-alone SVG into one that can share a page and follows the colour scheme.</summary>
internal static partial class InlineDiagram
{
    private const int MaxLabelLength = 300;

    // Every variable that Mermaider reads is set, since a page's own --accent or --border would otherwise be inherited.
    private const string Light = $"--bg:{Paint.LightPaper};--fg:#24272e;--muted:#565c66;--line:#737a85;--accent:#1d5fbf;--surface:#f0efeb;--border:#8b919b";
    private const string Dark = $"--bg:{Paint.DarkPaper};--fg:#e2e4e9;--muted:#aab0bb;--line:#8b93a1;--accent:#82b4ff;--surface:#262930;--border:#6b7380";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>The colours of a chart's series.</summary>
    public static string[] Series =>
        ["#4e79a7", "#f28e2b", "#e15759", "#76b7b2", "#59a14f", "#edc948", "#b07aa1", "#ff9da7", "#9c755f", "#bab0ac"];

    public static string From(string standalone, string cssClass)
    {
        var svg = XElement.Parse(standalone, LoadOptions.PreserveWhitespace);
        if (svg.Elements().All(child => child.Name.LocalName is "style" or "defs" or "title" or "desc"))
            throw new RenderFailure("the diagram has nothing that Mermaider can draw; check its syntax");

        RestoreLiterals(svg);
        svg.SetAttributeValue("style", null);
        svg.SetAttributeValue("class", $"diagram {cssClass}");
        ScopeStyles(svg, "." + cssClass);
        PrefixIds(svg, cssClass + "-");
        MatchTextToFixedFills(svg);
        Label(svg);
        return svg.ToString(SaveOptions.DisableFormatting).ReplaceLineEndings("\n");
    }

    /// <summary>Only in text: in a style or a link, they would not have passed Mermaider's sanitizer.</summary>
    private static void RestoreLiterals(XElement svg)
    {
        foreach (var text in svg.DescendantNodes().OfType<XText>().Where(text => text.Parent?.Name != Svg + "style"))
            text.Value = Literals.Restore(text.Value);
        foreach (var data in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName.StartsWith("data-", Ordinal)))
            data.Value = Literals.Restore(data.Value);
    }

    private static void ScopeStyles(XElement svg, string root)
    {
        string Scope(string selector) => selector == "svg" ? root : $"{root} {selector}";

        var sheets = svg.Descendants(Svg + "style").ToList();
        var rules = CssRule().Matches(string.Concat(sheets.Select(sheet => sheet.Value))).Select(rule =>
        {
            var selectors = rule.Groups[1].Value.Split(',', StringSplitOptions.TrimEntries).Select(Scope);
            return $"{string.Join(',', selectors)}{{{WhiteSpace().Replace(rule.Groups[2].Value, " ").Trim()}}}";
        });
        var colours = $"{root}{{{Light};--_text-faint:var(--line);background:var(--bg)}}"
            + $"@media (prefers-color-scheme:dark){{{root}{{{Dark}}}{string.Concat(BrighterSeries(svg, root))}}}";
        sheets.Remove();
        svg.Add(new XElement(Svg + "style", string.Concat(rules) + colours));
    }

    /// <summary>
    /// Charts put dark text on their series' colours, and those colours on the page: on a dark one, both need them lighter.
    /// </summary>
    private static IEnumerable<string> BrighterSeries(XElement svg, string root) =>
        svg.Descendants().Attributes("fill").Select(fill => fill.Value).Intersect(Series)
            .Select(colour => $"{root} [fill='{colour}']{{fill:color-mix(in srgb,{colour} 65%,#fff)}}");

    private static void PrefixIds(XElement svg, string prefix)
    {
        foreach (var attribute in svg.Descendants().Attributes())
        {
            if (attribute.Name == "id")
                attribute.Value = prefix + attribute.Value;
            else if (attribute.Value.StartsWith("url(#", StringComparison.Ordinal))
                attribute.Value = attribute.Value.Insert("url(#".Length, prefix);
        }
    }

    /// <summary>A fill that the author chose is the same in both schemes, so the text on it has to be as well.</summary>
    private static void MatchTextToFixedFills(XElement svg)
    {
        foreach (var group in svg.Descendants(Svg + "g").Where(group => group.Attribute("class")?.Value.Split(' ')[0] is "node" or "subgraph"))
        {
            var behind = group.Elements().LastOrDefault(shape => shape.Name != Svg + "text" && shape.Attribute("fill")?.Value is not (null or "none"));
            if (Paint.Parse(behind?.Attribute("fill")?.Value) is not { Alpha: > 127 } fill)
                continue;

            foreach (var colour in group.Elements(Svg + "text").Attributes("fill").Where(colour => colour.Value.StartsWith("var(", StringComparison.Ordinal)))
                colour.Value = fill.IsLight ? "#000" : "#fff";
        }
    }

    private static void Label(XElement svg)
    {
        var words = string.Join(", ", svg.Descendants(Svg + "text").Select(WordsOf).Where(text => text.Length > 0).Distinct());
        var summary = new StringInfo(words) is { LengthInTextElements: > MaxLabelLength } all ? all.SubstringByTextElements(0, MaxLabelLength) + "…" : words;
        svg.SetAttributeValue("role", "img");
        svg.SetAttributeValue("aria-label", svg.Element(Svg + "title")?.Value ?? (summary.Length > 0 ? $"Diagram: {summary}" : "Diagram"));
    }

    private static string WordsOf(XElement text) =>
        string.Join(' ', text.DescendantNodes().OfType<XText>().Select(part => part.Value.Trim())).Trim();

    [GeneratedRegex(@"([^{};]+)\{([^{}]*)\}")]
    private static partial Regex CssRule();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();
}
