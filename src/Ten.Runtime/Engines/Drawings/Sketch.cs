using System.Text.Json.Nodes;

namespace Ten.Engines.Drawings;

/// <summary>A call of a Rough.js generator method, with the colours that its paths are to get.</summary>
internal sealed record Sketch(Element Element, string Method, JsonNode[] Arguments)
{
    public Paint? Stroke { get; init; } = Element.Stroke;

    public Paint? Fill { get; init; } = Element.Fill;

    public string FillStyle { get; init; } = Element.FillStyle;

    public string? Dashes { get; init; } = Element.Json.Text("strokeStyle") switch
    {
        "dashed" => new Point(8, 8 + Element.StrokeWidth).ToString(),
        "dotted" => new Point(1.5, 6 + Element.StrokeWidth).ToString(),
        _ => null,
    };

    /// <summary>Keeps the ends of each segment in place, so that an outline made of several has no gaps.</summary>
    public bool Joined { get; init; }

    /// <summary>Fills the shape with the background's colour, whatever <see cref="Fill"/> is.</summary>
    public bool IsHollow { get; init; }

    public double Roughness { get; init; } = Math.Clamp(Element.Json.Number("roughness", 1), 0, 5);

    /// <summary>The width of the lines in a patterned fill.</summary>
    public double FillWeight => Element.StrokeWidth / 2;

    public static JsonArray ToJson(IEnumerable<Point> points) => [.. points.Select(point => (JsonNode)new JsonArray(point.X, point.Y))];
}
