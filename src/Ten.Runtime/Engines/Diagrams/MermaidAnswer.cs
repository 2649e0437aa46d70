using System.Text.Json.Serialization;

namespace Ten.Engines.Diagrams;

/// <summary>What <c>draw-diagram.js</c> makes of a diagram.</summary>
/// <param name="Svg">Null if Mermaid refused it. The only note then says why.</param>
/// <param name="DarkSvg">The same in Mermaid's dark theme, where <paramref name="Svg"/> has colours that would not follow the scheme.</param>
/// <param name="Paper">The background that the author's theme needs. Null for a diagram that follows the reader's scheme.</param>
/// <param name="OwnVariables">The names under the author's <c>themeVariables</c>.</param>
/// <param name="ReadsClock">True if the picture depends on the day on which it is drawn.</param>
internal sealed record MermaidAnswer(string? Svg, string? DarkSvg, string? Paper, string[]? OwnVariables, bool ReadsClock, MermaidNote[] Notes);

/// <summary>A warning or an error of Mermaid's.</summary>
/// <param name="Code">Mermaid's name for it, or for the limit that was passed.</param>
/// <param name="Path">The setting that it is about.</param>
/// <param name="Start">An offset in the diagram's text, if Mermaid knows one.</param>
internal sealed record MermaidNote(string Code, string Message, string? Path, int? Start, int? End);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(MermaidAnswer))]
internal sealed partial class MermaidJson : JsonSerializerContext;
