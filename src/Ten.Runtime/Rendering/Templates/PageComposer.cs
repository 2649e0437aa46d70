using Ten.Content.Site;
using Ten.Content.Templates;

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

        var isWhole = page is { Document.IsMarkdown: false } && body is not null && (SiteTemplate.IsWholeDocument(body.Html) || TemplateSet.Of(page.Document)?.Extends is not null);
        var html = isWhole && body is not null ? body.Html : new TemplateEngine(job, from: null).RenderLayout(LayoutOf(job, slug));

        var head = page is null ? "" : job.Snapshot.Hooks.Head(page, slug)?.ToString() ?? "";
        if ((job.Scope.ShowsMath || (isWhole && body is { HasMath: true })) && job.Site.Routes.Find(MathFileRoute.Folder + "katex.min.css") is { } katex)
            head = $"<link rel=\"stylesheet\" href=\"{job.Site.Href(katex.Url)}\">\n{head}";
        return head.Length == 0 ? html : html.Insert(EndOfHead(html), head);
    }

    private static SiteTemplate LayoutOf(RenderJob job, string? slug)
    {
        var (site, hooks) = (job.Site, job.Snapshot.Hooks);
        var chosen = job.Route.Page is not { } page ? null
            : Asked(hooks.Layout(page, slug), "Layout") ?? site.Choice.Named(page) ?? Asked(hooks.DecideLayout(page), "DecideLayout");
        return chosen ?? site.Choice.Default(job.Route) ?? throw new InvalidOperationException($"The theme has no template for '{job.Route.Url}'.");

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
