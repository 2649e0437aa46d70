using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ten.Engines.Drawings;

/// <summary>Has Rough.js turn sketches into hand-drawn SVG paths.</summary>
internal static class Rough
{
    /// <summary>Rough.js scans a patterned fill pixel by pixel, so this bounds its work before it starts.</summary>
    private const double MaxPatternedLength = 150_000;
    private const double MaxPatternedShapeLength = 20_000;

    private const string Function = """
        json => {
          const generator = rough.generator();
          return JSON.stringify(JSON.parse(json).map(([method, args, options]) =>
            generator[method](...args, options).sets.map(set => [set.type, generator.opsToPath(set, 2)])));
        }
        """;

    private static readonly ScriptFunction Script = new("rough.js", engine => engine.Evaluate(Function), maxStatements: 10_000_000);

    /// <summary>The <c>path</c> elements of each element that was sketched.</summary>
    public static ILookup<Element, string> Draw(IReadOnlyList<Sketch> sketches, Palette palette)
    {
        var patterned = sketches.Where(sketch => sketch is { Fill: not null, FillStyle: not "solid" }).Select(sketch => sketch.Element.Extent.Size.Length).ToList();
        if (patterned.Sum() > MaxPatternedLength || patterned.Exists(diagonal => diagonal > MaxPatternedShapeLength))
            throw new RenderFailure("the drawing has too much hatched area; use solid fills or scale it down");

        var calls = new JsonArray([.. sketches.Select(sketch => new JsonArray(sketch.Method, new JsonArray(sketch.Arguments), Options(sketch)))]);
        using var answer = JsonDocument.Parse(sketches.Count == 0 ? "[]" : Script.Call(calls.ToJsonString()));
        return sketches.Zip(answer.RootElement.Items()).ToLookup(
            drawn => drawn.First.Element,
            drawn => string.Concat(drawn.Second.Items().Select(set => Path(drawn.First, set[0].ToString(), set[1].ToString(), palette))));
    }

    private static JsonObject Options(Sketch sketch)
    {
        var options = new JsonObject
        {
            // Rough.js takes a seed of zero to mean "random".
            ["seed"] = sketch.Element.Json.Field("seed") is { ValueKind: JsonValueKind.Number } field && field.TryGetInt32(out var seed) && seed > 0 ? seed : 1,
            ["roughness"] = sketch.Roughness,
            ["stroke"] = sketch.Stroke?.ToString() ?? "none",
            ["fillStyle"] = sketch.FillStyle,
            ["hachureGap"] = Math.Max(2, sketch.Element.StrokeWidth * 4),
            ["disableMultiStroke"] = sketch.Dashes is not null,
            ["preserveVertices"] = sketch.Joined || sketch.Roughness < 2,
            ["curveFitting"] = 1,
        };
        if (sketch.Fill is { } fill)
            options["fill"] = fill.ToString();
        return options;
    }

    private static string Path(Sketch sketch, string kind, string data, Palette palette)
    {
        var dashes = sketch.Dashes is null ? "" : $" stroke-dasharray=\"{sketch.Dashes}\"";
        var paint = kind switch
        {
            "fillPath" when sketch.IsHollow => palette.Paper(),
            "fillPath" when sketch.Method is "curve" or "polygon" => $"{palette.Fill(sketch.Fill)} fill-rule=\"evenodd\"",
            "fillPath" => palette.Fill(sketch.Fill),
            "fillSketch" => $"{palette.Stroke(sketch.Fill)} stroke-width=\"{Point.Format(sketch.FillWeight)}\"",
            _ => $"{palette.Stroke(sketch.Stroke)} stroke-width=\"{Point.Format(sketch.Element.StrokeWidth)}\"{dashes}",
        };
        return data.Length == 0 ? "" : $"<path {paint} d=\"{data}\"/>";
    }
}
