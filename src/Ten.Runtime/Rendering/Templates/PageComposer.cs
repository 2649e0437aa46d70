using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Site.Pages;
using Ten.Content.TemplateFiles;
using Ten.Engines.Formulas;

namespace Ten.Rendering.Templates;

/// <summary>Puts a page together: picks its layout, renders it, and adds what belongs in its head.</summary>
internal static class PageComposer
{
    public static string Compose(RenderJob job)
    {
        var (page, slug) = (job.Route.Page, (job.Route as PageRoute)?.Slug);
        // The body is rendered even if no template shows it, so that its mistakes are found.
        var body = page is null ? null : job.BodyOf(page);
        if (page is { Document.IsXml: true } && body is not null) return body.Html.TrimStart();

        var isWhole = page is not null && body is not null && NeedsNoLayout(page.Document, body);
        var html = isWhole && body is not null ? body.Html : new TemplateEngine(job, from: null).RenderLayout(LayoutOf(job, slug));

        var head = page is null ? "" : job.HooksOf(page)?.Head(page, slug)?.ToString() ?? "";
        var showsMath = job.Scope.ShowsMath || (isWhole && body is { HasMath: true });
        if (showsMath && KatexStylesheet(job) is { } katex) head = $"<link rel=\"stylesheet\" href=\"{katex}\">\n{head}";
        return head.Length == 0 ? html : html.Insert(EndOfHead(html), head);
    }

    // A site gets KaTeX's files if a body has math. Math that only 'markdown' draws has to bring them along.
    private static string? KatexStylesheet(RenderJob job)
    {
        if (job.Scope.HrefIfPublished(KatexFileRoute.Stylesheet) is { } href) return href;
        if (job.Site.Config.Markdown.MathMlOnly) return null;
        var folder = SitePath.Folder(KatexFileRoute.Stylesheet);
        foreach (var name in KatexFileRoute.Files) job.Publish(new KatexFileRoute($"{folder}/{name}", name));
        return job.Site.Href(KatexFileRoute.Stylesheet);
    }

    private static bool NeedsNoLayout(Document document, RenderedBody body) =>
        !document.IsMarkdown && (SiteTemplate.IsWholeDocument(body.Html) || TemplateSet.Of(document)?.Extends is not null);

    private static SiteTemplate LayoutOf(RenderJob job, string? slug)
    {
        var (site, hooks) = (job.Site, job.HooksOf(job.Route.Page));
        var chosen = job.Route.Page is not { } page ? null
            : Asked(hooks?.Layout(page, slug), "Layout") ?? site.Choice.Named(page) ?? Asked(hooks?.DecideLayout(page), "DecideLayout");
        return chosen ?? site.Choice.Default(job.Route)
            ?? throw new InvalidOperationException($"The theme has no template for '{job.Route.Url}'.");

        SiteTemplate? Asked(string? name, string hook)
        {
            if (string.IsNullOrEmpty(name)) return null;
            if (site.Templates.Layout(name) is { } template) return template;
            var problem = site.Templates.Unknown("", name, job.Route.Source ?? SiteFile.Config, Place.Start);
            job.Report(problem with { Message = $"{hook} chose '{name}' for this page. {problem.Message}" });
            return null;
        }
    }

    // HTML lets a document leave out its head and body tags.
    private static int EndOfHead(string html) =>
        html.IndexOf("</head>", OrdinalIgnoreCase) is >= 0 and var head ? head
        : html.IndexOf("<body", OrdinalIgnoreCase) is >= 0 and var body ? body
        : SiteTemplate.IsWholeDocument(html) && html.IndexOf("</title>", OrdinalIgnoreCase) is >= 0 and var title ? title + "</title>".Length
        : html.Length;
}
