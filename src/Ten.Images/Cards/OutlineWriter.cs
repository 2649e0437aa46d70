using System.Numerics;
using SixLabors.Fonts;

namespace Ten.Images.Cards;

/// <summary>Writes laid-out text as the data of an SVG path, so that drawing it needs no font.</summary>
internal sealed class OutlineWriter : IGlyphRenderer
{
    private readonly StringBuilder _path = new();

    public static string PathOf(string text, TextOptions options)
    {
        var writer = new OutlineWriter();
        TextRenderer.RenderTextTo(writer, text, options);
        return writer._path.ToString();
    }

    public void MoveTo(Vector2 point) => Write('M', point);

    public void LineTo(Vector2 point) => Write('L', point);

    public void QuadraticBezierTo(Vector2 secondControlPoint, Vector2 point) => Write('Q', secondControlPoint, point);

    public void CubicBezierTo(Vector2 secondControlPoint, Vector2 thirdControlPoint, Vector2 point) =>
        Write('C', secondControlPoint, thirdControlPoint, point);

    public void EndFigure() => Write('Z');

    public bool BeginGlyph(in FontRectangle bounds, in GlyphRendererParameters parameters) => true;

    public TextDecorations EnabledDecorations() => TextDecorations.None;

    public void BeginText(in FontRectangle bounds) { }

    public void BeginFigure() { }

    public void EndGlyph() { }

    public void EndText() { }

    public void SetDecoration(TextDecorations textDecorations, Vector2 start, Vector2 end, float thickness) { }

    // One decimal hides the last bits, in which processors differ.
    private void Write(char command, params ReadOnlySpan<Vector2> points)
    {
        _path.Append(command);
        foreach (var point in points) _path.Append(CultureInfo.InvariantCulture, $"{point.X:0.#} {point.Y:0.#} ");
    }
}
