using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ten.Assets;

/// <summary>Reads esbuild's account of a run.</summary>
internal static class Metafile
{
    /// <summary>What it says of each file that it read, by full path.</summary>
    /// <remarks>
    /// What follows the inputs is left unread, since it need not be JSON: esbuild writes the full path of a font or a picture
    /// there without escaping it, and on Windows that has backslashes.
    /// </remarks>
    public static JsonObject Inputs(string path)
    {
        var reader = new Utf8JsonReader(File.ReadAllBytes(path));
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.PropertyName && reader.ValueTextEquals("inputs"))
                return JsonNode.Parse(ref reader) as JsonObject ?? [];
        }
        return [];
    }
}
