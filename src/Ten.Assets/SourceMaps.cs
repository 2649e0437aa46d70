using System.Text.Json.Nodes;

namespace Ten.Assets;

internal static class SourceMaps
{
    public static string Rename(string sourceMap, Func<string, string> rename)
    {
        var map = JsonNode.Parse(sourceMap);
        if (map?["sources"] is not JsonArray sources) return sourceMap;
        for (var i = 0; i < sources.Count; i++) sources[i] = rename(sources[i]?.GetValue<string>() ?? "");
        return map.ToJsonString();
    }

    /// <summary>A stylesheet or script with its map inside it.</summary>
    public static string Attach(string text, string? sourceMap, bool isStylesheet)
    {
        if (string.IsNullOrEmpty(sourceMap)) return text;
        var note = "# sourceMappingURL=data:application/json;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(sourceMap));
        return isStylesheet ? $"{text}\n/*{note} */\n" : $"{text}\n//{note}\n";
    }
}
