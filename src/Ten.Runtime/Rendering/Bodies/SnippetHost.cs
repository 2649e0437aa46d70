using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.TemplateFiles;
using Ten.Engines.Formulas;

namespace Ten.Rendering.Bodies;

/// <summary>Renders Markdown that is no page's body. The compiler has not seen it, so it runs no shortcode and no code.</summary>
/// <param name="from">The page that relative links start from; null for the content root.</param>
internal sealed class SnippetHost(RenderJob job, PageEntry? from) : IBodyHost
{
    // Code and math come out alike on any page.
    private readonly PageBodyHost? _engines = (from ?? job.Site.Table.Pages.ElementAtOrDefault(0)) is { } page
        ? new BodyRendering(job, page).HostOf(page, (_, _) => Place.Start)
        : null;

    /// <summary>Whatever fails is reported at the given place.</summary>
    public string Render(string text, bool isInline, SiteFile file, Place place)
    {
        var earlier = job.Record.Problems.Count;
        var body = Body.Parse(text.ReplaceLineEndings("\n"), job.Site.Config.Reading.Markdown);
        var rendered = new BodyWriter(body, title: "", this).Write();
        job.Scope.ShowsMath |= rendered.HasMath;
        for (var i = earlier; i < job.Record.Problems.Count; i++)
            job.Record.Problems[i] = job.Record.Problems[i] with { File = file, Place = place };

        var html = rendered.Html.TrimEnd('\n');
        var isOneParagraph = body.Document.Where(block => block is not LinkReferenceDefinitionGroup).ToList() is [ParagraphBlock];
        return isInline && isOneParagraph && html.StartsWith("<p>", Ordinal) ? html["<p>".Length..^"</p>".Length] : html;
    }

    public IReadOnlyList<(int Offset, RenderedBody Body)> Borrowed => [];

    public string Language => job.Scope.Edition.Language.Tag;

    public string Word(string name) => job.Scope.Words.Text(name);

    public string? TagHref(string name) => _engines?.TagHref(name);

    public string? Embed(string target, int offset) => null;

    public string Caption(string text, int offset) => Markup.Escape(text);

    public bool HasSamples => job.Site.References.AreOn;

    public string? LabelOf(string target) => job.LibraryOf(from).LabelOf(target);

    public string Href(string target, bool isWiki)
    {
        job.LibraryOf(from).NoteLink(target);
        return job.Site.Links.Resolve(target, from, isWiki, job.Scope.Edition.Language).Href;
    }

    public string? Picture(LinkInline image, string target) => from is null ? null : _engines?.Picture(image, target);

    public string Code(string code, FenceOptions options, int offset) =>
        _engines?.Code(code, options, offset) ?? job.Code.Code(code, options);

    public string? Formula(string tex, bool isDisplay, IReadOnlyDictionary<string, string> macros, int offset) =>
        _engines?.Formula(tex, isDisplay, macros, offset);

    public string RunBlock(FencedCodeBlock fence, List<FencedCodeBlock> fences) =>
        Code(fence.Lines.ToString(), FenceOptions.Parse(fence.Info ?? ""), fence.Span.Start);

    public bool HasShortcode(string name) => false;

    public bool IsPart(string name) => false;

    public string UniqueName(ShortcodeTag tag) => tag.Name;

    public string RunShortcode(ShortcodeTag tag, string body) => Markup.Escape(tag.Source);
}
