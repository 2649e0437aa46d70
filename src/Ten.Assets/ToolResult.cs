namespace Ten.Assets;

/// <summary>What Sass or esbuild said.</summary>
/// <param name="FullPath">Null where it names no file.</param>
internal sealed record ToolMessage(bool IsError, string Text, string? FullPath = null, Place Place = default);

/// <param name="Text">Null if it failed.</param>
/// <param name="Read">The full paths of the files that the tool read.</param>
internal sealed record ToolResult(string? Text, IReadOnlyList<string> Read, IReadOnlyList<ToolMessage> Messages)
{
    /// <summary>As JSON, if one was asked for.</summary>
    public string? SourceMap { get; init; }

    public IReadOnlyList<Packages.BundledFile> Files { get; init; } = [];
}
