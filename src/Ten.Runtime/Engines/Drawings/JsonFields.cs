using System.Text.Json;

namespace Ten.Engines.Drawings;

/// <summary>Reads Excalidraw's JSON, in which any field may be missing or null depending on the version that saved it.</summary>
internal static class JsonFields
{
    private const double MaxMagnitude = 1e7;

    public static JsonElement Field(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;

    public static string? Text(this JsonElement json, string name) =>
        json.Field(name) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    public static double Number(this JsonElement json, string name, double fallback = 0) => json.Field(name).AsNumber(fallback);

    public static double AsNumber(this JsonElement json, double fallback = 0)
    {
        if (json.ValueKind != JsonValueKind.Number)
            return fallback;
        return json.TryGetDouble(out var number) && Math.Abs(number) <= MaxMagnitude
            ? number
            : throw new RenderFailure($"the number {json.GetRawText()} is too large for a drawing");
    }

    public static Point AsPoint(this JsonElement json, double fallback = 0) =>
        json.Items() is [var x, var y, ..] ? new Point(x.AsNumber(fallback), y.AsNumber(fallback)) : new Point(fallback, fallback);

    public static JsonElement[] Items(this JsonElement json) => json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [];
}
