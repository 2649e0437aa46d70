using System.Globalization;

namespace Ten.Engines.Drawings;

internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);

    /// <summary>A number as SVG reads it. Adding zero turns a negative zero into a plain one.</summary>
    public static string Format(double number) => (Math.Round(number, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    public Point Rotated(double radians)
    {
        var (sin, cos) = Math.SinCos(radians);
        return new Point((X * cos) - (Y * sin), (X * sin) + (Y * cos));
    }

    public override string ToString() => $"{Format(X)} {Format(Y)}";
}
