using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Shortcodes;
using Ten.Content.Site;
using Ten.Engines;
using Ten.Engines.Drawings;
using Ten.Engines.Formulas;

namespace Ten.Rendering.Bodies;

/// <summary>Connects one page's body with the site and the engines. What an engine cannot draw is TEN050, and shows as its source.</summary>
internal sealed class PageBodyHost(RenderJob job, PageEntry page, PlaceFinder placeOf) : BodyHost
{
    private readonly PageDiagrams _diagrams = new(job, page.Document.File);
    private RunWriter? _runs;

    public override string Href(string target, bool isWiki)
    {
        var resolved = job.Site.Links.Resolve(target, page, isWiki);
        var lacksAnchor = resolved is { Anchor: { } anchor, Route.Page.Document: { IsMarkdown: true } document } && !document.Anchors.Contains(anchor);
        var isSuspect = resolved.Outcome == LinkOutcome.Broken || lacksAnchor;
        if (isSuspect && page.Document.Links.Any(link => link.Target == target)) job.Record.LinksAsTyped.Add(Urls.Decode(resolved.Href));
        return resolved.Href;
    }

    public override string? Picture(LinkInline image, string target)
    {
        var route = job.Site.Links.Resolve(target, page, image is WikilinkInline).Route;
        if (route is FileRoute shown && job.Media.Images is { } images && ImageHost.Reads(shown.File.Path))
            return images.MakeResponsive(job, image, new ImageUse(shown, page.Document.File, placeOf(image.Span.Start)));
        if (route is not FileRoute { File: var file } || !ContentFiles.IsDrawing(file.Path)) return null;
        return Try($"The drawing '{file}'", image.Span.Start, () =>
        {
            var text = job.ReadFile(job.Site.Table.Sources.Folders.PathOf(file)) ?? throw new StaleSource(file);
            if (text.ProblemIn(file) is { } unreadable) throw new RenderFailure(unreadable.Message);
            return job.Draw(new Drawing(text.Text, Alt: Body.PlainText(image)));
        });
    }

    public override string Code(string code, FenceOptions options, int offset)
    {
        if (job.IsTextOnly) return $"<pre>{Markup.Escape(code)}</pre>";
        var html = options.Language == "mermaid"
            ? Try("This diagram", offset, () => _diagrams.Draw(code, placeOf(offset)))
            : Try("This code", offset, () => job.Code.Code(code, options));
        return html ?? job.Code.Code(code, FenceOptions.Parse(""));
    }

    public override string? Formula(string tex, bool isDisplay, int offset)
    {
        var settings = job.Site.Config.Markdown;
        var formula = new Formula(tex, isDisplay, settings.MathMlOnly, settings.Macros);
        return Try("This formula", offset, () => job.Draw(formula), advice: " If it is not meant as math, write \\$ for a dollar sign.");
    }

    public override string RunBlock(FencedCodeBlock fence, List<FencedCodeBlock> fences)
    {
        _runs ??= new RunWriter(job, page, fences, placeOf);
        return _runs.Write(fence, (code, options) => Code(code, options, fence.Span.Start));
    }

    public override bool HasShortcode(string name) => Shortcode.Find(job.Site, name) is not null;

    public override string RunShortcode(ShortcodeTag tag, string body) => new ShortcodeRunner(job, page, placeOf).Run(tag, body);

    private string? Try(string what, int offset, Func<string> render, string advice = "")
    {
        try
        {
            return render();
        }
        catch (RenderFailure failure)
        {
            var message = $"{what} cannot be rendered: {failure.Message.TrimEnd('.')}.{advice}";
            job.Report(new Problem(Rules.RenderFailed, page.Document.File, placeOf(offset), message));
            return null;
        }
    }
}
