namespace Ten.Engines.Drawings;

/// <summary>Decides what Rough.js is to draw for an element.</summary>
internal static class Outlines
{
    public static IEnumerable<Sketch> Of(Element element)
    {
        var (box, size) = (element.Extent, element.Extent.Size);
        return element.Type switch
        {
            "rectangle" or "embeddable" or "iframe" => [Polygon(element, box.Corners)],
            "diamond" => [Polygon(element, [box.Centre with { Y = box.Min.Y }, box.Centre with { X = box.Max.X }, box.Centre with { Y = box.Max.Y }, box.Centre with { X = box.Min.X }])],
            "ellipse" => [new Sketch(element, "ellipse", [box.Centre.X, box.Centre.Y, size.X, size.Y])],
            "line" or "draw" when element.Points.Length > 1 => [Line(element, element.IsLoop ? element.Fill : null)],
            "arrow" when element.Points.Length > 1 => [Line(element, null), .. Arrowheads.Of(element)],
            "freedraw" when element is { IsLoop: true, Fill: not null } => [new Sketch(element, "polygon", [Sketch.ToJson(element.Points)]) { Stroke = null }],
            _ => [],
        };
    }

    private static Sketch Polygon(Element element, Point[] corners)
    {
        var shorterSide = Math.Min(element.Extent.Size.X, element.Extent.Size.Y);
        if (!element.IsRound || shorterSide == 0)
            return Calmed(new Sketch(element, "polygon", [Sketch.ToJson(corners)]));

        // Roundness of type 3 stops growing at a fixed radius; the older types stay in proportion.
        var roundness = element.Json.Field("roundness");
        var radius = Math.Min(shorterSide / 4, roundness.Number("type") == 3 ? roundness.Number("value", 32) : shorterSide);
        var turns = corners.Select((corner, index) => Turn(corners[(index + 3) % 4], corner, corners[(index + 1) % 4], radius));
        var start = Towards(corners[3], corners[0], radius);
        return Calmed(new Sketch(element, "path", [$"M{start}{string.Concat(turns)}"]) { Joined = true });
    }

    private static Sketch Line(Element element, Paint? fill)
    {
        var points = element.Points;
        if (element.Json.Field("elbowed").ValueKind == System.Text.Json.JsonValueKind.True)
        {
            var turns = Enumerable.Range(1, points.Length - 2).Select(index => Turn(points[index - 1], points[index], points[index + 1], 16));
            return new Sketch(element, "path", [$"M{points[0]}{string.Concat(turns)} L{points[^1]}"]) { Fill = null, Joined = true };
        }

        var method = element.IsRound ? "curve" : fill is null ? "linearPath" : "polygon";
        return new Sketch(element, method, [Sketch.ToJson(points)]) { Fill = fill, Joined = true };
    }

    /// <summary>At full roughness a small shape is a scribble.</summary>
    private static Sketch Calmed(Sketch sketch) =>
        sketch.Element.Extent.Size.Length < 50 ? sketch with { Roughness = sketch.Roughness / 2 } : sketch;

    private static string Turn(Point from, Point corner, Point to, double radius) =>
        $" L{Towards(corner, from, radius)} Q{corner} {Towards(corner, to, radius)}";

    private static Point Towards(Point from, Point to, double distance) =>
        from == to ? from : from + ((to - from) * Math.Min(0.5, distance / (to - from).Length));
}
