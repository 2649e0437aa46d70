using System.Text.RegularExpressions;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Links;
using Ten.Content.Problems;
using Ten.Content.Routing;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Llms;
using Ten.Rendering.Bodies;

namespace Ten.Rendering.Copies;

/// <summary>A page's own Markdown, with whatever only the site could resolve replaced by its result.</summary>
internal static class MarkdownCopy
{
    public static string Of(PageEntry page, RenderJob asking)
    {
        var text = asking.TextOf(page);
        if (page.Document.CannotBeRendered) return "";

        // Shortcodes have to find themselves on the page.
        var job = asking.Inner(asking.Site.Routes.Find(page.Url) ?? asking.Route);
        var pipeline = job.OwnPipeline;
        var includer = new Lazy<TextIncluder>(() => new TextIncluder(Inclusion.For(page, job.Site, job.ReadFile), pipeline));
        var source = new BodySource(page, page.Document.File, text.PlaceOf, includer);
        string Copy() => Of(Body.Parse(text.Text, job.Site.Config.Reading.Markdown, pipeline), source, new BodyRendering(job, page, pipeline));

        var copy = pipeline is null ? Copy() : job.SiteCode().Call("The Markdown pipeline", Copy);
        asking.Record.Add(job.Record);
        return copy;
    }

    public static string Of(Body body, BodySource source, BodyRendering rendering)
    {
        var splices = new Splices(body.Text);
        var host = new CopyHost(rendering, source, splices);
        foreach (var node in body.Nodes) Respell(node, host, splices);
        Unescape(body, splices);
        if (source.File != source.Page.Document.File) RelabelFootnotes(body, source.File, splices);
        foreach (var (start, end) in HiddenText.In(body)) splices.Remove(start, end);

        // The writer decides which shortcodes, embeds and run blocks there are, and the host notes what each gives.
        if (body.Pipeline == MarkdownDialect.Pipeline(body.Options)) new BodyWriter(body, source.Page.Title, host).Write();
        else ExtendedBlocks.Write(body, host, splices, source, rendering.Job);
        return body.AsTyped is null ? splices.Apply() : WithoutComments(splices.Apply());
    }

    private static void Respell(MarkdownObject node, CopyHost host, Splices splices)
    {
        switch (node)
        {
            case WikilinkInline { Embed: not null } embed:
                host.Embeds[embed.Span.Start] = embed.Span;
                break;
            case WikilinkInline link:
                var written = MarkdownText.Link(Body.PlainText(link), host.Href(link.Url ?? "", isWiki: true));
                splices.Add(link.Span, link.IsImage ? "!" + written : written);
                break;
            case AutolinkInline link when host.LabelOf(link.Url) is { } label:
                splices.Add(link.Span, MarkdownText.Link(label, host.Href(link.Url, isWiki: false)));
                break;
            case LinkInline { IsAutoLink: false, Url: { Length: > 0 } target } link when !Urls.IsExternal(target) || LinkTarget.IsXref(target):
                splices.Add(link.Reference?.UrlSpan ?? link.UrlSpan, MarkdownText.Destination(host.Href(target, isWiki: false)));
                break;
            case HtmlInline html:
                RespellHtml(html.Tag, at => html.Span.Start + at, host, splices);
                break;
            case HtmlBlock block:
                RespellHtml(RawHtml.Of(block).WithoutTags(), RawHtml.Of(block).SourceOffset, host, splices);
                break;
        }
    }

    /// <summary>Keeps the <c>[^1]</c> of an included text apart from the page's.</summary>
    private static void RelabelFootnotes(Body body, SiteFile file, Splices splices)
    {
        foreach (Match mark in Regex.Matches(body.Text, @"\[(\^[^\]\s]+)\]"))
        {
            if (!body.Verbatim.IsMarkdown(mark.Index) || !body.Document.ContainsLinkReferenceDefinition(mark.Groups[1].Value)) continue;
            splices.Add(mark.Index, mark.Index + mark.Length, $"{mark.Value[..^1]}-{Names.TermSlug(SitePath.WithoutExtension(file.Path))}]");
        }
    }

    private static void Unescape(Body body, Splices splices)
    {
        foreach (var at in SourceText.Find(body.Text, ShortcodeTag.Open + "/*").Where(at => !body.Verbatim.IsCode(at)))
            if (ShortcodeTag.Read(body.Text, at, body.Text.Length - 1) is { Escaped: { } shown } tag)
                splices.Add(at, at + tag.Source.Length, shown);
    }

    private static void RespellHtml(string html, Func<int, int> sourceOffset, CopyHost host, Splices splices)
    {
        foreach (var link in HtmlScanner.Scan(html).Where(link => link.Role != HtmlAttributeRole.Id && !link.Value.Contains('\0')))
        {
            if (link.Value.Length == 0 || Urls.IsExternal(link.Value)) continue;
            var quote = html[link.Start] is '"' or '\'' ? 1 : 0;
            var href = Markup.Escape(host.Href(link.Value, isWiki: false));
            splices.Add(sourceOffset(link.Start + quote), sourceOffset(link.End - quote), href);
        }
    }

    // A body's comments have been replaced by filler, or by tabs at the end of a line.
    private static string WithoutComments(string text) =>
        Regex.Replace(text, $"{Comments.Filler}+|(?<!\t)\t+$", "", RegexOptions.Multiline);
}
