using System.Text.Json;
using System.Text.RegularExpressions;

namespace Ten.Engines.Drawings;

internal static partial class EmbeddedImage
{
    public static string Write(Element image, JsonElement files)
    {
        var url = files.Field(image.Json.Text("fileId") ?? "").Text("dataURL")
            ?? throw new RenderFailure("an image's data is not in the file; save the drawing again from Excalidraw");
        if (!DataUrl().IsMatch(url))
            throw new RenderFailure("an image in the drawing is not a base64 data: URL of an image");

        var box = image.Extent;
        var picture = $"<image {box.Placement} preserveAspectRatio=\"none\" href=\"{url}\"/>";
        if (image.Json.Field("crop") is { ValueKind: JsonValueKind.Object } crop)
        {
            var corner = new Point(crop.Number("x"), crop.Number("y"));
            var shown = new Box(corner, corner + new Point(crop.Number("width"), crop.Number("height")));
            var whole = new Box(default, new Point(crop.Number("naturalWidth"), crop.Number("naturalHeight")));
            picture = $"<svg {box.Placement} {shown.ViewBox} preserveAspectRatio=\"none\"><image {whole.Placement} href=\"{url}\"/></svg>";
        }

        var flip = image.Json.Field("scale").AsPoint(fallback: 1);
        return flip == new Point(1, 1)
            ? picture
            : $"<g transform=\"translate({box.Centre}) scale({flip}) translate({box.Centre * -1})\">{picture}</g>";
    }

    [GeneratedRegex(@"\Adata:image/[a-z0-9.+-]+;base64,[A-Za-z0-9+/=]*\z")]
    private static partial Regex DataUrl();
}
