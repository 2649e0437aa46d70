using System.Text.Json;

namespace Ten.Engines.Drawings;

/// <summary>One thing in a drawing. Its points and extent are relative to its origin, before rotation.</summary>
internal sealed class Element
{
    public Element(JsonElement json)
    {
        Json = json;
        Type = json.Text("type") ?? "";
        Origin = new Point(json.Number("x"), json.Number("y"));
        Points = [.. json.Field("points").Items().Select(point => point.AsPoint())];
        Extent = Box.Around(Points.Length > 0 ? Points : [default, new Point(json.Number("width"), json.Number("height"))]);
    }

    public JsonElement Json { get; }

    public string Type { get; }

    public Point Origin { get; }

    public Point[] Points { get; }

    public Box Extent { get; }

    public string Id => Json.Text("id") ?? "";

    public bool IsFrame => Type is "frame" or "magicframe";

    public double Angle => Json.Number("angle");

    public double StrokeWidth => Math.Clamp(Json.Number("strokeWidth", 2), 0.1, 100);

    public Paint? Stroke =>
        Json.Text("strokeColor") is "transparent" ? null : Paint.Parse(Json.Text("strokeColor")) ?? new Paint(30, 30, 30);

    public Paint? Fill => Paint.Parse(Json.Text("backgroundColor"));

    public string FillStyle => Json.Text("fillStyle") is { } style and ("solid" or "cross-hatch" or "zigzag") ? style : "hachure";

    public bool IsRound => Json.Field("roundness").ValueKind == JsonValueKind.Object || Json.Text("strokeSharpness") == "round";

    /// <summary>Whether the points end about where they began, which is when a line or a stroke takes a fill.</summary>
    public bool IsLoop => Points.Length > 2 && (Points[0] - Points[^1]).Length <= 8;

    /// <summary>Where a point of this element lies in the drawing.</summary>
    public Point ToDrawing(Point own) => Origin + Extent.Centre + (own - Extent.Centre).Rotated(Angle);
}
