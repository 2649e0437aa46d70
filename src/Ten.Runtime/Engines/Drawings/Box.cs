namespace Ten.Engines.Drawings;

internal readonly record struct Box(Point Min, Point Max)
{
    public Point Size => Max - Min;

    public Point Centre => (Min + Max) * 0.5;

    public Point[] Corners => [Min, new(Max.X, Min.Y), Max, new(Min.X, Max.Y)];

    /// <summary>The attributes that place a <c>rect</c>, <c>image</c> or nested <c>svg</c> here.</summary>
    public string Placement =>
        $"x=\"{Point.Format(Min.X)}\" y=\"{Point.Format(Min.Y)}\" width=\"{Point.Format(Size.X)}\" height=\"{Point.Format(Size.Y)}\"";

    public string ViewBox => $"viewBox=\"{Min} {Size}\"";

    public static Box Around(IReadOnlyCollection<Point> points) => points.Count == 0
        ? default
        : new Box(new Point(points.Min(p => p.X), points.Min(p => p.Y)), new Point(points.Max(p => p.X), points.Max(p => p.Y)));

    public Box Grown(double margin) => new(Min - new Point(margin, margin), Max + new Point(margin, margin));
}
