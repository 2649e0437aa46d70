using Markdig.Syntax;
using Ten.Content.Files;

namespace Ten.Content.Markdown;

/// <summary>A fence marked <c>run</c>. Like the rest of the body, its code stays out of the compiled table.</summary>
/// <param name="Info">All that follows the backticks.</param>
/// <param name="CodeDigest">Empty when the fence holds no code.</param>
internal sealed record RunFence(string Info, string CodeDigest, Place Place)
{
    public static bool IsMarked(FencedCodeBlock fence)
    {
        if (!MentionsRun(fence.Info) && !MentionsRun(fence.Arguments)) return false;
        var options = FenceOptions.Parse(CodeFeature.InfoOf(fence));
        return options.Has("run") || (options.Language == "run" && options.Get("file") is not null);
    }

    public static RunFence From(FencedCodeBlock fence, PlaceFinder placeOf)
    {
        var code = fence.Lines.ToString();
        return new(CodeFeature.InfoOf(fence), code.Trim().Length == 0 ? "" : Digest.Of(code), placeOf(fence.Span.Start, fence.Span.Length));
    }

    private static bool MentionsRun(string? text) => text?.IndexOf("run", OrdinalIgnoreCase) >= 0;
}
