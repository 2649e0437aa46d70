using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ten.Engines.Diagrams;

/// <summary>Gives a diagram one stylesheet, with the page's colours for each scheme. Mermaid reads them from <c>--mermaid-*</c>.</summary>
internal static partial class DiagramColours
{
    private const string Dark = "@media (prefers-color-scheme:dark)";

    /// <param name="dark">The same diagram in Mermaid's dark theme, if it has colours that are no variables.</param>
    public static void Apply(XElement svg, XElement? dark, MermaidAnswer answer, string id)
    {
        var sheets = svg.Elements(InlineDiagram.Svg + "style").ToList();
        var css = string.Concat(sheets.Select(sheet => sheet.Value));
        var variables = VariablesOf(svg);
        if (answer.Paper is { } paper)
        {
            variables += $";background:{Paint.Parse(paper)?.ToString() ?? "#fff"};border-radius:6px";
        }
        else
        {
            // :where() lets any rule of the site's win.
            var own = answer.OwnVariables ?? [];
            var night = $":where(#{id}){{{Declare(Palette.Night, own)}}}";
            if (dark is not null) night += DarkRules(svg, dark, id);
            if (IsBlended(svg)) night += $"#{id} [style*=multiply]{{mix-blend-mode:normal!important}}";
            css += $":where(#{id}){{{Declare(Palette.Light, own)}}}{Dark}{{{night}}}";
        }

        sheets.Remove();
        svg.SetAttributeValue("style", $"direction:ltr;{variables}");
        if (css.Length > 0) svg.Add(new XElement(InlineDiagram.Svg + "style", css));
    }

    /// <summary>A Sankey diagram's flows darken what lies beneath them, and so vanish on a dark page.</summary>
    private static bool IsBlended(XElement svg) => svg.Descendants().Attributes("style").Any(style => style.Value.Contains("multiply"));

    private static string VariablesOf(XElement svg) => MaxWidth().Replace(svg.Attribute("style")?.Value ?? "", "");

    private static string Declare(Palette palette, string[] authors)
    {
        var accent = $"var(--ten-accent,{palette.Accent})";
        (string Name, string Value)[] variables =
        [
            ("background", palette.Paper),
            ("mainBkg", $"color-mix(in srgb,{accent} {palette.Tint},{palette.Paper})"),
            ("primaryBorderColor", accent),
            ("nodeBorder", authors.Contains("primaryBorderColor") ? "initial" : accent),
            ("primaryTextColor", $"var(--ten-code-text,{palette.Text})"),
            ("lineColor", palette.Line),
            ("clusterBkg", $"var(--ten-code-background,{palette.Surface})"),
            ("clusterBorder", palette.Line),
            ("excludeBkgColor", $"color-mix(in srgb,{palette.Line} 18%,transparent)"),
            ("altSectionBkgColor", "transparent"),
            ("strokeWidth", "1.5px"),
            ("dropShadow", "none"),
        ];

        // What the author set is only the fallback of each variable, so it would lose.
        var kept = variables.Where(variable => !authors.Contains(variable.Name));
        return string.Concat(kept.Select(variable => $"--mermaid-{variable.Name}:{variable.Value};")) + $"background:{palette.Paper}";
    }

    /// <summary>Both themes draw the same shapes in the same order. Each colour that differs becomes a rule.</summary>
    private static string DarkRules(XElement svg, XElement dark, string id)
    {
        var (day, night) = (Shapes(svg), Shapes(dark));
        if (!day.Select(shape => shape.Name).SequenceEqual(night.Select(shape => shape.Name))) return "";

        List<string> rules = [];
        foreach (var (shape, twin) in day.Zip(night))
        {
            var rule = string.Concat(((string[])["fill", "stroke", "stop-color"]).Select(name => Difference(shape, twin, name))) + Dimming(shape);
            if (rule.Length == 0) continue;
            if (!rules.Contains(rule)) rules.Add(rule);
            shape.SetAttributeValue("data-dark", rules.IndexOf(rule));
        }

        // The dark theme's colours may name variables that the other has no use for.
        var declared = rules.Exists(rule => rule.Contains("var(", Ordinal)) ? $":where(#{id}){{{VariablesOf(dark)}}}" : "";
        var colours = rules.Select((rule, number) => FormattableString.Invariant($"#{id} [data-dark='{number}']{{{rule}}}"));
        return declared + string.Concat(colours);
    }

    private static List<XElement> Shapes(XElement svg) => [.. svg.Descendants().Where(element => element.Name.LocalName != "style")];

    private static string Difference(XElement shape, XElement twin, string name) =>
        shape.Attribute(name)?.Value == twin.Attribute(name)?.Value ? "" : $"{name}:{twin.Attribute(name)?.Value ?? "inherit"};";

    /// <summary>A sequence's <c>rect</c> and <c>box</c> lie behind text that turns light, so a light one has to let the page through.</summary>
    private static string Dimming(XElement shape) =>
        shape.Attribute("class")?.Value == "rect" && Paint.Parse(shape.Attribute("fill")?.Value) is { IsLight: true, Alpha: > 64 }
            ? "fill-opacity:.25;"
            : "";

    [GeneratedRegex("^max-width:[^;]*;?")]
    private static partial Regex MaxWidth();

    /// <param name="Tint">How much of the accent a node's fill has.</param>
    /// <param name="Line">A middle grey, which also shows on a fill that the author chose.</param>
    private sealed record Palette(string Paper, string Surface, string Text, string Accent, string Tint, string Line)
    {
        public static Palette Light => new(Paint.LightPaper, Surface: "#f6f5f2", Text: "#24272e", Accent: "#1555b0", Tint: "9%", Line: "#666d78");

        public static Palette Night => new(Paint.DarkPaper, Surface: "#1d1f24", Text: "#e2e4e9", Accent: "#8dbcff", Tint: "16%", Line: "#8b93a1");
    }
}
