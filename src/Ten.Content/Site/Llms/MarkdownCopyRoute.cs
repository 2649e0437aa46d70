using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;

namespace Ten.Content.Site.Llms;

/// <summary>A page as Markdown, beside its HTML.</summary>
internal sealed record MarkdownCopyRoute(PageEntry Entry) : Route(UrlOf(Entry))
{
    public override string Kind => "output";
    public override Document SourceDocument => Entry.Document;
    public override bool IsGenerated => true;
    public override string MediaType => "text/markdown";

    public static string UrlOf(PageEntry page) => $"/{Urls.OutputPath(page.Url)}.md";

    public override RouteContent Write(RenderContext context)
    {
        var body = Entry.Document.IsMarkdown ? context.Texts.MarkdownOf(Entry) : HtmlOf(context);
        var title = Entry.Document.LeadingHeading == Entry.Title ? "" : $"# {MarkdownText.Line(Entry.Title)}";
        return RouteContent.Of($"{title}\n\n{body.Trim('\n')}".Trim('\n') + "\n");
    }

    // Markdown may hold HTML, but not a whole document.
    private string HtmlOf(RenderContext context)
    {
        var html = context.Texts.BodyOf(Entry).Html;
        return SiteTemplate.IsWholeDocument(html)
            ? MarkdownText.Line(Entry.Fields.Text("description") ?? "")
            : AbsoluteLinks.In(HiddenHtml.Without(html), Entry, context.Site);
    }
}
