using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Shortcodes;
using Ten.Content.Site;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;
using Ten.Engines;
using Ten.Engines.Drawings;
using Ten.Engines.Formulas;

namespace Ten.Rendering.Bodies;

/// <summary>
/// Connects one text of a page's body with the site and the engines. What an engine cannot draw is TEN050, and shows as its
/// source.
/// </summary>
internal sealed class PageBodyHost(BodyRendering rendering, BodySource source) : IBodyHost
{
    private readonly RenderJob _job = rendering.Job;
    private readonly List<(int Offset, RenderedBody Body)> _borrowed = [];
    private RunWriter? _runs;

    public IReadOnlyList<(int Offset, RenderedBody Body)> Borrowed => _borrowed;

    public string Language => (source.Page.Original ?? source.Page).Language.Tag;

    private bool IsIncluded => source.File != source.Page.Document.File;

    public string Word(string name) => _job.Site.WordsOf((source.Page.Original ?? source.Page).Language).Text(name);

    public string Href(string target, bool isWiki)
    {
        _job.LibraryOf(source.Page).NoteLink(target);
        var resolved = Resolve(target, isWiki);
        var lacksAnchor = resolved is { Anchor: { } anchor, Route.Page.Document: { IsMarkdown: true } document }
            && !document.HasAnchor(anchor);
        var isSuspect = resolved.Outcome == LinkOutcome.Broken || lacksAnchor;
        if (isSuspect && WasChecked(target)) _job.Record.LinksAsTyped.Add(Urls.Decode(resolved.Href));
        return resolved.Href;
    }

    public bool HasSamples => _job.Site.References.AreOn;

    public string? LabelOf(string target) => _job.LibraryOf(source.Page).LabelOf(target);

    public string? TagHref(string name)
    {
        var term = _job.Site.EditionOf(source.Page.Language).Taxonomies.FirstOrDefault(each => each.Name == "tags")?.Find(name);
        return term is null ? null : _job.Scope.HrefIfPublished(term.Url);
    }

    public string? Embed(string target, int offset) => Borrow(rendering.Embed(target, source, offset), offset);

    public string? Include(MapValue arguments, int offset) => Borrow(rendering.Include(arguments, source), offset);

    public string Caption(string text, int offset)
    {
        var host = new PageBodyHost(rendering, source with { PlaceOf = (_, _) => source.PlaceOf(offset) });
        return _job.Scope.Show(CaptionFeature.ToHtml(text, _job.Site.Config.Reading.Markdown, host)).ToString();
    }

    public string? Picture(LinkInline image, string target)
    {
        var route = Resolve(target, image is WikilinkInline).Route;
        if (route is FileRoute shown && _job.Media.Images is { } images && ImageHost.Reads(shown.File.Path))
            return images.MakeResponsive(_job, image, new ImageUse(shown, source.File, source.PlaceOf(image.Span.Start)));
        if (route is not FileRoute { File: var file } || !ContentFiles.IsDrawing(file.Path)) return null;
        return Try($"The drawing '{file}'", image.Span.Start, () =>
        {
            var text = _job.ReadFile(_job.Site.Table.Sources.Folders.PathOf(file)) ?? throw new StaleSource(file);
            if (text.ProblemIn(file) is { } unreadable) throw new RenderFailure(unreadable.Message);
            return _job.Draw(new Drawing(text.Text, Alt: Body.PlainText(image)));
        });
    }

    public string Code(string code, FenceOptions options, int offset)
    {
        if (_job.IsTextOnly) return $"<pre>{Markup.Escape(code)}</pre>";
        var html = options.Language == "mermaid"
            ? rendering.Diagrams.Draw(code, source.File, source.PlaceOf(offset), target => Href(target, isWiki: false))
            : Try("This code", offset, () => _job.LibraryOf(source.Page).Code(code, options, source.Page));
        return html ?? _job.Code.Code(code, FenceOptions.Parse(""));
    }

    public string? Formula(string tex, bool isDisplay, IReadOnlyDictionary<string, string> macros, int offset)
    {
        var settings = _job.Site.Config.Markdown;
        var all = macros.Count == 0 ? settings.Macros : macros.Concat(settings.Macros).DistinctBy(macro => macro.Key).ToDictionary();
        var formula = new Formula(tex, isDisplay, settings.MathMlOnly, all);
        return Try("This formula", offset, () => _job.Draw(formula), advice: " If it is not meant as math, write \\$ for a dollar sign.");
    }

    public string RunBlock(FencedCodeBlock fence, List<FencedCodeBlock> fences)
    {
        // The checks refuse a run block in included text.
        if (IsIncluded) return Code(fence.Lines.ToString(), FenceOptions.Parse(fence.Info ?? ""), fence.Span.Start);
        _runs ??= new RunWriter(_job, source.Page, fences, source.PlaceOf);
        return _runs.Write(fence, (code, options) => Code(code, options, fence.Span.Start));
    }

    public bool HasShortcode(string name) => Shortcode.Find(_job.Site, name) is not null;

    public bool IsPart(string name) => Shortcode.Find(_job.Site, name)?.Part is not null;

    public string RunShortcode(ShortcodeTag tag, string body) => new ShortcodeRunner(_job, source, this).Run(tag, body);

    public string UniqueName(ShortcodeTag tag) => rendering.NameOf(tag);

    private ResolvedLink Resolve(string target, bool isWiki) =>
        _job.Site.Links.Resolve(isWiki ? target : IncludedText.TargetOf(target, source.File, source.Page, _job.Site), source.Page, isWiki);

    /// <summary>True if the compiler has judged a link, so that the export need not.</summary>
    private bool WasChecked(string target) => IsIncluded || source.Page.Document.Links.Any(link => link.Target == target)
        || source.Page.Document.Shortcodes.Any(call => call.Arguments.Scalars().Any(value => value.Text.Contains(target)));

    private string? Borrow(RenderedBody? text, int offset)
    {
        if (text is not null) _borrowed.Add((offset, text));
        return text?.Html;
    }

    private string? Try(string what, int offset, Func<string> render, string advice = "")
    {
        try
        {
            return render();
        }
        catch (RenderFailure failure)
        {
            var message = $"{what} cannot be rendered: {failure.Message.TrimEnd('.')}.{advice}";
            _job.Report(new Problem(Rules.RenderFailed, source.File, source.PlaceOf(offset), message));
            return null;
        }
    }
}
