using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Ten.Assets;

/// <summary>
/// A <c>.js</c> file that is written for a <c>script</c> tag. Bundling would put it inside a function, which takes its globals
/// away, and would give it a <c>module</c>, which makes a library such as jQuery believe that it is not in a page.
/// </summary>
internal static partial class PlainScript
{
    /// <param name="input">What esbuild's metafile says of the script when nothing that it imports is looked for.</param>
    public static bool Is(JsonNode? input, string text)
    {
        if (input is null || (string?)input["format"] == "esm") return false;

        // A library that also works as a module asks first whether it is one, and requires nothing in a page.
        var requiresOnlyAsModule = AskOrRequire().Match(text).Groups["ask"].Success;
        return (input["imports"]?.AsArray() ?? []).All(import => (string?)import?["kind"] == "dynamic-import"
            ? Urls.IsExternal((string?)import?["path"] ?? "")
            : requiresOnlyAsModule);
    }

    [GeneratedRegex("""(?<ask>\btypeof[\s(]+(?:module|exports|define|require)\b)|^(?![ \t]*(?:\*|//|/\*))(?:(?!\btypeof\b).)*?\brequire\s*\(""",
        RegexOptions.Multiline)]
    private static partial Regex AskOrRequire();
}
