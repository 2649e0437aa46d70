using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Renderers.Html.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Links;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Formulas;
using Ten.Content.Markdown.Shortcodes;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Bodies;

/// <summary>Writes one parsed Markdown body as HTML, with its links resolved.</summary>
internal sealed class BodyWriter(RenderJob job, PageEntry page, Body body, PlaceFinder placeOf)
{
    private readonly StringBuilder _html = new(2048);

    public RenderedBody Write()
    {
        // The theme shows the title itself, so an H1 that only repeats it is left out.
        var repeatsTitle = body.LeadingHeading is not null && body.Headings[0].Text == page.Title;
        var outline = RenderedBody.Empty with
        {
            Headings = [.. body.Headings.Skip(repeatsTitle ? 1 : 0).Select(heading => new HeadingView(heading.Block.Level, heading.Text, heading.Id))],
            TitleId = repeatsTitle ? body.Headings[0].Id : null,
        };
        job.Unfinished = outline with { IsUnfinished = true };

        var shortcodes = new ShortcodeWriter(job, page, _html, placeOf);
        var renderer = CreateRenderer(shortcodes);
        Range? firstParagraph = null;
        int? more = null;
        foreach (var block in body.Document)
        {
            if (repeatsTitle && block == body.Headings[0].Block) continue;
            var (start, wasOutside) = (_html.Length, shortcodes.IsOutside);
            renderer.Write(block);
            if (!wasOutside || !shortcodes.IsOutside) continue;
            if (more is null && HoldsMoreMark(block)) more = block is HtmlBlock ? start : _html.Length;
            if (firstParagraph is null && block is ParagraphBlock paragraph && Body.PlainText(paragraph.Inline, forId: true).Trim().Length > 0) firstParagraph = start.._html.Length;
        }
        var html = _html.ToString();
        return outline with { Html = html, Summary = more is { } end ? html[..end] : html[firstParagraph ?? ..0], HasMath = body.Formulas.Count > 0 || job.Scope.ShowsMath };
    }

    private bool HoldsMoreMark(Block block)
    {
        static bool IsMark(string html) => html.Length < 30 && html.Replace(" ", "").Trim().Equals("<!--more-->", OrdinalIgnoreCase);
        if (block is HtmlBlock html) return body.Html.TryGetValue(html, out var raw) && IsMark(raw.Text.Split('\n', 2)[0]);
        for (var inline = (block as ParagraphBlock)?.Inline?.FirstChild; inline is not null; inline = inline.NextSibling)
            if (inline is HtmlInline tag && IsMark(tag.Tag)) return true;
        return false;
    }

    // Ten's ways of writing are tried after those of the site's own extensions, and before Markdig's.
    private HtmlRenderer CreateRenderer(ShortcodeWriter shortcodes)
    {
        var renderer = new HtmlRenderer(new StringWriter(_html, CultureInfo.InvariantCulture)) { MaximumNestingDepth = 3 * MarkdownDialect.MaxDepth };
        job.Snapshot.Bodies.Pipeline.Setup(renderer);
        var rich = new RichWriter(job, page, body, placeOf);
        var writers = renderer.ObjectRenderers;
        writers.Find<LinkInlineRenderer>()?.TryWriters.Insert(0, (output, link) => ResolveOrDraw(output, link, rich));
        writers.Find<CodeBlockRenderer>()?.TryWriters.Add((output, code) => Block(output, rich.Code(code)));
        writers.Find<HtmlInlineRenderer>()?.TryWriters.Add((output, html) => output.EnableHtmlForInline && Inline(output, WithLinks(html.Tag)));
        writers.Find<HtmlBlockRenderer>()?.TryWriters.Add((output, html) => WriteRaw(output, html, shortcodes));
        AccessibleMarkup.AddTo(writers);
        if (body.Formulas.Count > 0)
        {
            writers.Add(new Writer<FormulaBlock>((output, formula) => Block(output, rich.Formula(formula.Tex, isDisplay: true, formula.Span.Start))));
            writers.Add(new Writer<FormulaInline>((output, formula) =>
                Inline(output, output.EnableHtmlForInline ? rich.Formula(formula.Tex, formula.IsDisplay, formula.Span.Start) : Markup.Escape(formula.Tex))));
        }
        if (body.Tags.Count > 0)
        {
            writers.Add(new Writer<ShortcodeBlock>((output, block) =>
            {
                shortcodes.Write(output, block.Tag);
                output.EnsureLine();
            }));
            writers.Add(new Writer<ShortcodeInline>((output, inline) => shortcodes.Write(output, inline.Tag)));
            writers.Find<ParagraphRenderer>()?.TryWriters.Add((output, paragraph) => ShortcodePairing.IsOneShortcode(paragraph) && output.WriteLeafInline(paragraph).EnsureLine() is not null);
        }
        return renderer;
    }

    private static bool Block(HtmlRenderer output, string html) => output.EnsureLine().WriteLine(html) is not null;

    private static bool Inline(HtmlRenderer output, string html) => output.Write(html) is not null;

    private bool ResolveOrDraw(HtmlRenderer output, LinkInline link, RichWriter rich)
    {
        if (link.Url is null) return false;
        var resolved = Resolve(link.Url, link is WikilinkInline);
        link.Url = resolved.Href;
        return link.IsImage && output.EnableHtmlForInline && resolved.Route is FileRoute { File: var file } && ContentFiles.IsDrawing(file.Path)
            && rich.Drawing(file, link) is { } svg && Inline(output, svg);
    }

    private bool WriteRaw(HtmlRenderer output, HtmlBlock block, ShortcodeWriter shortcodes)
    {
        if (!body.Html.TryGetValue(block, out var raw)) return false;
        var written = 0;
        foreach (var (at, tag) in raw.Tags)
        {
            output.Write(WithLinks(raw.Text[written..at]));
            shortcodes.Write(output, tag);
            written = at + tag.Source.Length;
        }
        return Inline(output, WithLinks(raw.Text[written..]));
    }

    private string WithLinks(string html) => HtmlScanner.Rewrite(html, link => Resolve(link.Value, isWiki: false).Href is var href && href != link.Value ? href : null);

    private ResolvedLink Resolve(string target, bool isWiki)
    {
        var resolved = job.Site.Links.Resolve(target, page, isWiki);
        var isSuspect = resolved.Outcome == LinkOutcome.Broken
            || (resolved is { Anchor: { } anchor, Route.Page.Document: { IsMarkdown: true } document } && !document.Anchors.Contains(anchor));
        if (isSuspect && page.Document.Links.Any(link => link.Target == target)) job.Snapshot.Bodies.LinksAsTyped[Urls.Decode(resolved.Href)] = true;
        return resolved;
    }

    private sealed class Writer<T>(Action<HtmlRenderer, T> write) : HtmlObjectRenderer<T> where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => write(renderer, obj);
    }
}
