using Markdig;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Values;

namespace Ten.Content.Site.Includes;

/// <summary>
/// Reads the Markdown that one page includes, in the order of its text. The checks and the renderer both come here,
/// so they give its headings the same ids.
/// </summary>
/// <param name="pipeline">One that the site's C# has added to.</param>
internal sealed class TextIncluder(Inclusion inclusion, MarkdownPipeline? pipeline = null)
{
    public const int MaxDepth = 16;
    public const int MaxCount = 1000;

    private readonly HashSet<string> _ids = [.. inclusion.Page.Anchors];

    /// <summary>The texts that are being read, each by its file and its first and last line.</summary>
    private readonly Stack<(SiteFile File, int First, int Last)> _open = [];

    private int _count;

    /// <summary>Every text that a page includes, at any depth, with the page's own call that leads to it.</summary>
    public static IncludedTexts ReadAll(Inclusion inclusion)
    {
        var page = inclusion.Page;
        if (!page.Shortcodes.Any(Inclusion.IsMarkdown)) return IncludedTexts.None;
        var (includer, all) = (new TextIncluder(inclusion), new IncludedTexts([], []));

        void Follow(ShortcodeCall call, SiteFile from, ShortcodeCall origin)
        {
            var problem = includer.Include(Inclusion.Bind(call.Arguments), from, text =>
            {
                all.Texts.Add((origin, text));
                foreach (var inner in text.Outline.Shortcodes.Where(Inclusion.IsMarkdown)) Follow(inner, text.File, origin);
            });
            if (problem is not null) all.Problems.Add((origin, problem));
        }
        foreach (var call in page.Shortcodes.Where(Inclusion.IsMarkdown)) Follow(call, page.File, origin: call);
        return all;
    }

    /// <param name="use">Is given the text. What it includes meanwhile counts as lying inside that text.</param>
    /// <returns>Why there is no text, if there is none.</returns>
    public Problem? Include(MapValue arguments, SiteFile from, Action<IncludedText> use)
    {
        var place = (arguments["file"] ?? arguments).Place;
        if (++_count > MaxCount || _open.Count == MaxDepth)
        {
            return new Problem(Rules.PastLimit, from, place,
                $"A page may include {MaxCount} texts, nested {MaxDepth} deep, and this one is past that. Include fewer, or link to them.");
        }

        var (excerpt, problem) = inclusion.Read(arguments, from);
        if (excerpt is not { Lines: [var first, ..] }) return problem;
        var stretch = (excerpt.File, first.Number, excerpt.Lines[^1].Number);
        if (_open.Contains(stretch))
            return new Problem(Rules.PastLimit, from, place,
                $"'{excerpt.File}' is included inside itself, which would never end. Remove this.");
        var placeOf = excerpt.Places();
        try
        {
            var text = Parse(excerpt, placeOf);
            _open.Push(stretch);
            use(text);
            _open.Pop();
            return null;
        }
        catch (NestedTooDeeply fault)
        {
            return new Problem(Rules.PastLimit, excerpt.File, placeOf(fault.Offset), fault.Message);
        }
    }

    private IncludedText Parse(Excerpt excerpt, PlaceFinder placeOf)
    {
        var body = Body.Parse(excerpt.Text(), inclusion.Dialect, pipeline, _ids);
        var outline = Outline.Of(body, excerpt.File, placeOf);
        _ids.UnionWith(outline.Anchors);
        return new IncludedText(excerpt.File, body, outline, placeOf);
    }
}

/// <summary>What one page includes as Markdown. Each origin is a call in the page's own text.</summary>
internal sealed record IncludedTexts(List<(ShortcodeCall Origin, IncludedText Text)> Texts,
    List<(ShortcodeCall Origin, Problem Problem)> Problems)
{
    public static IncludedTexts None { get; } = new([], []);
}
