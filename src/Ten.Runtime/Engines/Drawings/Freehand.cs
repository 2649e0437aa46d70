namespace Ten.Engines.Drawings;

/// <summary>A pen stroke: a smooth line through the recorded points, as wide as the pen was pressed.</summary>
internal static class Freehand
{
    public static string Write(Element stroke, Palette palette)
    {
        var points = stroke.Points;
        var pressures = stroke.Json.Field("pressures").Items();
        double WidthAt(int index) =>
            Math.Round(2 * stroke.StrokeWidth * (1 + (3 * Math.Clamp(index < pressures.Length ? pressures[index].AsNumber(0.5) : 0.5, 0, 1)))) / 2;
        Point Between(int index) => index < 0 ? points[0] : index + 1 < points.Length ? (points[index] + points[index + 1]) * 0.5 : points[^1];

        // Each point bends the line from the middle of the segment before it to the middle of the one after it.
        var paths = Enumerable.Range(0, points.Length).GroupBy(WidthAt).Select(run =>
        {
            var curves = run.Select(index =>
                (index > 0 && WidthAt(index - 1) == run.Key ? "" : $"M{Between(index - 1)}") + $"Q{points[index]} {Between(index)}");
            return $"<path {palette.Stroke(stroke.Stroke)} stroke-width=\"{Point.Format(Math.Max(0.5, run.Key))}\" d=\"{string.Concat(curves)}\"/>";
        });
        return string.Concat(paths);
    }
}
