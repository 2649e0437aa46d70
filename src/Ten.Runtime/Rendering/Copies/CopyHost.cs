using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Markdown;
using Ten.Content.Shortcodes;
using Ten.Content.Site;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Links;
using Ten.Content.Site.Llms;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;
using Ten.Engines.Formulas;
using Ten.Rendering.Bodies;

namespace Ten.Rendering.Copies;

/// <summary>
/// Hosts the writing of a body that is wanted as Markdown. It draws nothing, and notes what is to stand in the source's place.
/// </summary>
internal sealed class CopyHost(BodyRendering rendering, BodySource source, Splices splices) : IBodyHost
{
    private readonly PageBodyHost _page = new(rendering, source);
    private readonly SiteModel _site = rendering.Job.Site;
    private RunWriter? _runs;

    /// <summary>The wikilinks that embed a note, by where they start.</summary>
    public Dictionary<int, SourceSpan> Embeds { get; } = [];

    public IReadOnlyList<(int Offset, RenderedBody Body)> Borrowed => [];

    public string Language => _page.Language;

    public string Word(string name) => _page.Word(name);

    public string Href(string target, bool isWiki) => AbsoluteLinks.Of(_page.Href(target, isWiki), source.Page, _site);

    public bool HasSamples => _page.HasSamples;

    public string? LabelOf(string target) => _page.LabelOf(target);

    public string? TagHref(string name) => _page.TagHref(name);

    public string? Picture(LinkInline image, string target) => null;

    public string Caption(string text, int offset) => _page.Caption(text, offset);

    public string Code(string code, FenceOptions options, int offset) => $"<pre>{Markup.Escape(code)}</pre>";

    public string? Formula(string tex, bool isDisplay, IReadOnlyDictionary<string, string> macros, int offset) =>
        Markup.Escape(TexComments.Without(tex));

    public bool HasShortcode(string name) => _page.HasShortcode(name);

    public bool IsPart(string name) => _page.IsPart(name);

    public string UniqueName(ShortcodeTag tag) => _page.UniqueName(tag);

    public string? Embed(string target, int offset)
    {
        var html = ForCopy(_page.Embed(target, offset) ?? "");
        if (Embeds.TryGetValue(offset, out var span)) splices.Add(span, html);
        return html;
    }

    public string RunBlock(FencedCodeBlock fence, List<FencedCodeBlock> fences)
    {
        _runs ??= new RunWriter(rendering.Job, source.Page, fences, source.PlaceOf);
        var written = _runs.Write(fence, (code, options) => $"\n\n{MarkdownText.Fence(code, options.Language)}\n\n");
        splices.Add(fence.Span, written);
        return written;
    }

    public string RunShortcode(ShortcodeTag tag, string body)
    {
        var shortcode = Shortcode.Find(_site, tag.Name);
        var arguments = ShortcodeCall.Bind(shortcode?.Parameters ?? [], tag.ArgumentsAt(source.PlaceOf));
        var included = shortcode is { IsInclude: true } ? Included(arguments) : null;
        var html = included is null
            ? ForCopy(_page.RunShortcode(tag, body))
            : $"<pre>{Markup.Escape(included)}</pre>";
        var (opening, closing) = shortcode switch
        {
            _ when included is not null => (included, null),
            { Part: not null } => (LineOf(arguments), ""),
            _ => Around(ForCopy(body), html),
        };

        splices.Add(tag.Offset, closing is null ? (tag.Partner ?? tag).End : tag.End, opening);
        if (closing is not null && tag.Partner is { } partner) splices.Add(partner.Offset, partner.End, closing);
        return html;
    }

    private string ForCopy(string html) => AbsoluteLinks.In(HiddenHtml.Without(html), source.Page, _site);

    /// <summary>The Markdown between two tags stays only if the shortcode shows it unchanged. Otherwise there is no closing part.</summary>
    private static (string Opening, string? Closing) Around(string body, string html)
    {
        if (body.Length == 0 || html.Split(body) is not [var before, var after]) return (html, null);
        var isBlocks = body.StartsWith("<p>", Ordinal) || body.Contains('\n');
        return isBlocks ? (before.TrimEnd() + "\n\n", "\n\n" + after.TrimStart()) : (before, after);
    }

    /// <summary>What a tab, card or player says of itself.</summary>
    private string LineOf(MapValue arguments)
    {
        var title = arguments.Text("title") ?? arguments.Text("caption");
        var video = arguments.Text("id") is { } id ? $"https://www.youtube.com/watch?v={id}" : null;
        var target = video ?? arguments.Text("link") ?? arguments.Text("src");
        if (target is not null) return MarkdownText.Link(title ?? Word("play_video"), Href(target, isWiki: false)) + "\n";
        return title is null ? "" : $"**{MarkdownText.Line(title)}**\n";
    }

    // The page's own rendering reports what cannot be included.
    private string Included(MapValue arguments)
    {
        if (!Inclusion.IsMarkdown(arguments))
        {
            var (excerpt, _) = Inclusion.For(source.Page, _site, rendering.Job.ReadFile).Read(arguments, source.File);
            return excerpt is null ? "" : MarkdownText.Fence(excerpt.Text(), Inclusion.LanguageOf(arguments));
        }

        var copy = "";
        source.Includer.Value.Include(arguments, source.File, text =>
            copy = MarkdownCopy.Of(text.Body, source with { File = text.File, PlaceOf = text.PlaceOf }, rendering));
        return copy.Trim('\n');
    }
}
