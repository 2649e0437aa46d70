using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// What the features' writers ask of the site and the engines, which lie on higher floors. A feature is handed only the part that
/// it uses. Offsets are in the body, and the host reports whatever fails.
/// </summary>
internal interface IBodyHost : IWordHost, ILinkHost, IEngineHost, IShortcodeHost, ISymbolHost
{
    /// <summary>The texts that were included or embedded so far, each with the offset that asked for it.</summary>
    IReadOnlyList<(int Offset, RenderedBody Body)> Borrowed { get; }
}

internal interface IWordHost
{
    /// <summary>The tag of the page's language, such as <c>fr</c>.</summary>
    string Language { get; }

    /// <summary>One of the theme's words in the page's language.</summary>
    string Word(string name);
}

internal interface ILinkHost
{
    /// <summary>What to write for a link's target.</summary>
    string Href(string target, bool isWiki);

    /// <summary>Null where the tag has no page.</summary>
    string? TagHref(string name);

    /// <summary>The markup that takes an image's place, such as a drawing's SVG. Null leaves it an <c>img</c>.</summary>
    string? Picture(LinkInline image, string target);

    /// <summary>The HTML of the note, or the part of one, that a wikilink names. Null if it has no text to show.</summary>
    string? Embed(string target, int offset);
}

internal interface ISymbolHost
{
    /// <summary>True where hidden lines of C# are compiled, and so are no ordinary comment.</summary>
    bool HasSamples { get; }

    /// <summary>The name to show for an <c>xref:</c> target. Null for any other, and for one that leads nowhere.</summary>
    string? LabelOf(string target);
}

internal interface IEngineHost
{
    /// <summary>Highlighted code, or a diagram.</summary>
    string Code(string code, FenceOptions options, int offset);

    /// <summary>Null if it cannot be drawn.</summary>
    /// <param name="macros">Those of the page's earlier formulas that it uses, each by its name with the backslash.</param>
    string? Formula(string tex, bool isDisplay, IReadOnlyDictionary<string, string> macros, int offset);

    /// <summary>A run block with its result.</summary>
    /// <param name="fences">All the run blocks of the page, since one may build on another.</param>
    string RunBlock(FencedCodeBlock fence, List<FencedCodeBlock> fences);
}

internal interface IShortcodeHost
{
    bool HasShortcode(string name);

    /// <summary>True if the name stands for one of Ten's own <see cref="Part"/>s, and not for a shortcode of the site.</summary>
    bool IsPart(string name);

    /// <param name="body">The HTML between its tags.</param>
    string RunShortcode(ShortcodeTag tag, string body);

    /// <summary>A name that is this tag's alone, even where a list shows the text of several pages.</summary>
    string UniqueName(ShortcodeTag tag);

    /// <summary>The HTML of an argument that is Markdown.</summary>
    string Caption(string text, int offset);
}
