using System.Text.Json;

namespace Ten.Engines.Drawings;

internal static class Arrowheads
{
    public static IEnumerable<Sketch> Of(Element arrow)
    {
        // Old files have no such field and mean the plain head; null means none.
        var end = arrow.Json.Field("endArrowhead").ValueKind == JsonValueKind.Undefined ? "arrow" : arrow.Json.Text("endArrowhead");
        return [.. At(arrow, arrow.Points, arrow.Json.Text("startArrowhead")), .. At(arrow, [.. arrow.Points.Reverse()], end)];
    }

    /// <summary>The head at the first of the points.</summary>
    private static IEnumerable<Sketch> At(Element arrow, Point[] points, string? kind)
    {
        var tip = points[0];
        var shaft = points.FirstOrDefault(point => point != tip, tip) - tip;
        if (kind is null || shaft.Length == 0)
            return [];

        var direction = arrow.IsRound && points.Length > 2 ? CurveDirection(points, shaft) : shaft;
        var back = direction * (Math.Min(kind == "arrow" ? 25 : 15, shaft.Length / 2) / direction.Length);
        var across = back.Rotated(Math.PI / 2) * 0.5;
        var fill = kind.EndsWith("_outline", StringComparison.Ordinal) ? null : arrow.Stroke;

        Sketch Head(string method, params System.Text.Json.Nodes.JsonNode[] arguments) =>
            new(arrow, method, arguments) { Fill = fill, FillStyle = "solid", Dashes = null, Joined = true, Roughness = Math.Clamp(arrow.Json.Number("roughness", 1), 0, 0.7) };
        Sketch Closed(params Point[] corners) => Head("polygon", Sketch.ToJson(corners));
        Sketch Open(params Point[] corners) => Head("linearPath", Sketch.ToJson(corners)) with { Fill = null };
        Sketch Bar(Point middle) => Open(middle + across, middle - across);
        Sketch Foot() => Open(tip + across, tip + back, tip - across);
        Sketch Ring() => Head("circle", tip.X + (back.X * 1.45), tip.Y + (back.Y * 1.45), back.Length * 0.8) with { IsHollow = true };

        return kind.Replace("_outline", "") switch
        {
            "bar" => [Bar(tip)],
            "dot" or "circle" => [Head("circle", tip.X, tip.Y, back.Length)],
            "triangle" => [Closed(tip, tip + back + across, tip + back - across)],
            "diamond" => [Closed(tip, tip + (back * 0.75) + across, tip + (back * 1.5), tip + (back * 0.75) - across)],
            "crowfoot_one" or "cardinality_one" => [Bar(tip + back)],
            "crowfoot_many" or "cardinality_many" => [Foot()],
            "crowfoot_one_or_many" or "cardinality_one_or_many" => [Foot(), Bar(tip + back)],
            "cardinality_exactly_one" => [Bar(tip + (back * 0.6)), Bar(tip + (back * 1.2))],
            "cardinality_zero_or_one" => [Bar(tip + (back * 0.6)), Ring()],
            "cardinality_zero_or_many" => [Foot(), Ring()],
            _ => [Open(tip + back.Rotated(0.35), tip, tip + back.Rotated(-0.35))],
        };
    }

    /// <summary>A curve bends away from its chord at once, so the head aims at a point a little way along the spline.</summary>
    private static Point CurveDirection(Point[] points, Point chord)
    {
        const double Along = 0.25;
        var (next, after) = (points[1] - points[0], points[2] - points[0]);
        var near = (next * (0.5 * Along * (1 - Along) * (1 - Along)))
            + ((next - (after * (1.0 / 6))) * (3 * Along * Along * (1 - Along)))
            + (next * (Along * Along * Along));
        return near.Length > 0 ? near : chord;
    }
}
