using Markdig.Syntax;
using Ten.Content.Markdown;

namespace Ten.Content.Runs;

/// <summary>A fence marked <c>run</c>. Like the rest of the body, its code stays out of the compiled table.</summary>
/// <param name="Info">All that follows the backticks.</param>
/// <param name="CodeDigest">Empty when the fence holds no code.</param>
internal sealed record RunFence(string Info, string CodeDigest, Place Place)
{
    public static bool IsMarked(FencedCodeBlock fence) =>
        (MentionsRun(fence.Info) || MentionsRun(fence.Arguments)) && FenceOptions.Parse(InfoOf(fence)) is var options
        && (options.Has("run") || (options.Language == "run" && options.Get("file") is not null));

    public static RunFence From(FencedCodeBlock fence, PlaceFinder placeOf)
    {
        var code = fence.Lines.ToString();
        return new(InfoOf(fence), code.Trim().Length == 0 ? "" : Digest.Of(code), placeOf(fence.Span.Start, fence.Span.Length));
    }

    private static bool MentionsRun(string? text) => text?.IndexOf("run", OrdinalIgnoreCase) >= 0;

    private static string InfoOf(FencedCodeBlock fence) => $"{fence.Info} {fence.Arguments}".Trim();
}
