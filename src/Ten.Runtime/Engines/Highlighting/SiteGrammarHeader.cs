using System.Text;
using System.Text.Json;

namespace Ten.Engines.Highlighting;

/// <summary>Finds out what a site's grammar is called.</summary>
internal static class SiteGrammarHeader
{
    public static JsonDocumentOptions JsonOptions =>
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = 128 };

    public static GrammarSource Read(SiteGrammar grammar)
    {
        // Both tea.json and tea.tmLanguage.json are "tea".
        var stem = grammar.Path.Split('/', '\\')[^1].Split('.')[0].ToLowerInvariant();
        var json = Encoding.UTF8.GetBytes(grammar.Json.TrimStart('\uFEFF'));
        var byFileName = new GrammarSource($"site.{stem}", [stem], () => json) { SitePath = grammar.Path };
        try
        {
            using var document = JsonDocument.Parse(json, JsonOptions);
            var root = document.RootElement;
            string[] names = [stem, .. Strings(root, "name"), .. Strings(root, "aliases"), .. Strings(root, "fileTypes")];
            return byFileName with
            {
                Scope = Strings(root, "scopeName").FirstOrDefault(byFileName.Scope),
                Languages = [.. names.Select(name => name.TrimStart('.').ToLowerInvariant())],
                InjectsInto = [.. Strings(root, "injectTo")],
            };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The fault is reported at the first block that asks for this language.
            return byFileName;
        }
    }

    private static IEnumerable<string> Strings(JsonElement root, string key)
    {
        if (!root.TryGetProperty(key, out var value))
            return [];

        JsonElement[] items = value.ValueKind == JsonValueKind.Array ? [.. value.EnumerateArray()] : [value];
        return items.Where(item => item.ValueKind == JsonValueKind.String).Select(item => item.ToString());
    }
}
