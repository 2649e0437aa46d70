namespace Ten.Engines;

/// <summary>A code block, formula, diagram or drawing cannot be rendered. The message is the reason, in one line.</summary>
internal sealed class RenderFailure(string reason) : Exception(OneLine(reason))
{
    private const int MaxLength = 400;

    private static string OneLine(string reason)
    {
        var line = string.Join(' ', reason.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return line.Length <= MaxLength ? line : line[..MaxLength] + "…";
    }
}
