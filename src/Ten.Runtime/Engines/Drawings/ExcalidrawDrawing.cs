using System.Text;
using System.Text.Json;

namespace Ten.Engines.Drawings;

/// <summary>Composes an Excalidraw file's elements into one SVG. It uses no ids, so any drawings can share a page.</summary>
internal sealed class ExcalidrawDrawing
{
    private const int MaxElements = 5_000;
    private const int MaxPoints = 200_000;
    private const int MaxSvgLength = 32 << 20;
    private const double Margin = 12;
    private const double FrameTitleHeight = 20;

    private static readonly Paint FrameColour = new(110, 110, 110);

    private readonly JsonElement _files;
    private readonly Element[] _elements;
    private readonly ILookup<string, Element> _byId;
    private readonly Palette _palette;

    private ExcalidrawDrawing(JsonElement root)
    {
        if (root.Field("elements") is not { ValueKind: JsonValueKind.Array } elements)
            throw new RenderFailure("not an Excalidraw file: it has no list of \"elements\"");

        var visible = elements.Items().Where(json => json.Field("isDeleted").ValueKind != JsonValueKind.True).ToList();
        if (visible.Count > MaxElements)
            throw new RenderFailure($"the drawing has more than {MaxElements} elements");

        _elements = [.. visible.Select(json => new Element(json))];
        if (_elements.Sum(element => element.Points.Length) > MaxPoints)
            throw new RenderFailure($"the drawing has more than {MaxPoints} points");

        _files = root.Field("files");
        _byId = _elements.Where(element => element.Id.Length > 0).ToLookup(element => element.Id);
        _palette = new Palette(Paint.Parse(root.Field("appState").Text("viewBackgroundColor")));
    }

    /// <param name="json">The file's text.</param>
    /// <param name="alt">The text alternative; when it is empty, the drawing counts as decoration.</param>
    /// <param name="name">Sets this drawing's styles apart from those of others.</param>
    public static string Render(string json, string alt, string name)
    {
        try
        {
            using var document = JsonDocument.Parse(json.TrimStart('\uFEFF'));
            return new ExcalidrawDrawing(document.RootElement).Write(alt, $"drawing-{name}");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            // The last two are how System.Text.Json refuses half a surrogate pair.
            throw new RenderFailure($"not an Excalidraw file: {error.Message}");
        }
    }

    private string Write(string alt, string cssClass)
    {
        var paths = Rough.Draw([.. _elements.SelectMany(Outlines.Of)], _palette);
        var canvas = Box.Around([.. _elements.Where(element => FrameOf(element) is null).SelectMany(Reach)]).Grown(Margin);
        var role = string.IsNullOrWhiteSpace(alt) ? "aria-hidden=\"true\"" : $"role=\"img\" aria-label=\"{Lettering.Clean(alt)}\"";

        var svg = new StringBuilder($"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing {cssClass}\" {role} {canvas.ViewBox}")
            .Append(" width=\"").Append(Point.Format(canvas.Size.X)).Append("\" height=\"").Append(Point.Format(canvas.Size.Y))
            .Append("\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">")
            .Append(Blank(canvas));
        foreach (var element in _elements)
        {
            svg.Append(Clipped(element, Placed(element, string.Concat(paths[element]) + Content(element))));
            // One embedded image can be placed any number of times.
            if (svg.Length > MaxSvgLength)
                throw new RenderFailure($"the drawing comes to more than {MaxSvgLength >> 20} MB of SVG");
        }

        return svg.Append("<style>").Append(_palette.Stylesheet("." + cssClass)).Append("</style></svg>").ToString();
    }

    /// <summary>The part of an element that Rough.js does not draw.</summary>
    private string Content(Element element) => element.Type switch
    {
        "text" when Referred(element, "containerId") is { Type: "arrow" } => Blank(element.Extent.Grown(4)) + Lettering.Write(element, _palette),
        "text" => Lettering.Write(element, _palette),
        "freedraw" => Freehand.Write(element, _palette),
        "image" => EmbeddedImage.Write(element, _files),
        _ when element.IsFrame =>
            $"<rect {element.Extent.Placement} rx=\"8\" {_palette.Stroke(FrameColour)}/>"
            + $"<text y=\"-6\" font-size=\"14\" font-family=\"sans-serif\" {_palette.Fill(FrameColour)}>{Lettering.Clean(element.Json.Text("name") ?? "Frame")}</text>",
        _ => "",
    };

    private string Blank(Box box) => $"<rect {box.Placement} {_palette.Paper()}/>";

    private static string Placed(Element element, string content)
    {
        var rotation = element.Angle == 0 ? "" : $" rotate({Point.Format(double.RadiansToDegrees(element.Angle))} {element.Extent.Centre})";
        var opacity = element.Json.Number("opacity", 100) is < 100 and var percent ? $" opacity=\"{Point.Format(percent / 100)}\"" : "";
        return $"<g transform=\"translate({element.Origin}){rotation}\"{opacity}>{content}</g>";
    }

    /// <summary>A nested viewport cuts an element off at its frame, where a clip path would need an id.</summary>
    private string Clipped(Element element, string content)
    {
        if (FrameOf(element) is not { } frame)
            return content;

        var box = new Box(frame.Origin + frame.Extent.Min, frame.Origin + frame.Extent.Max);
        return $"<svg {box.Placement} {box.ViewBox}>{content}</svg>";
    }

    private Element? FrameOf(Element element) => !element.IsFrame && Referred(element, "frameId") is { IsFrame: true } frame ? frame : null;

    private Element? Referred(Element element, string field) => _byId[element.Json.Text(field) ?? ""].FirstOrDefault();

    /// <summary>Points of the drawing that enclose an element, with room for its stroke and for a curve's overshoot.</summary>
    private static IEnumerable<Point> Reach(Element element)
    {
        var overshoot = element is { IsRound: true, Points.Length: > 2 } ? 0.06 * element.Extent.Size.Length : 0;
        return element.Extent.Grown(element.IsFrame ? FrameTitleHeight : (2 * element.StrokeWidth) + overshoot).Corners.Select(element.ToDrawing);
    }
}
