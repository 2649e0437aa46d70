using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// What the features' writers ask of the site and the engines, which lie on higher floors. Offsets are in the body.
/// The host reports whatever fails.
/// </summary>
internal abstract class BodyHost
{
    /// <summary>What to write for a link's target.</summary>
    public abstract string Href(string target, bool isWiki);

    /// <summary>The markup that takes an image's place, such as a drawing's SVG. Null leaves it an <c>img</c>.</summary>
    public abstract string? Picture(LinkInline image, string target);

    /// <summary>Highlighted code, or a diagram.</summary>
    public abstract string Code(string code, FenceOptions options, int offset);

    /// <summary>Null if it cannot be drawn.</summary>
    public abstract string? Formula(string tex, bool isDisplay, int offset);

    /// <summary>A run block with its result.</summary>
    /// <param name="fences">All the run blocks of the page, since one may build on another.</param>
    public abstract string RunBlock(FencedCodeBlock fence, List<FencedCodeBlock> fences);

    public abstract bool HasShortcode(string name);

    /// <param name="body">The HTML between its tags.</param>
    public abstract string RunShortcode(ShortcodeTag tag, string body);
}
