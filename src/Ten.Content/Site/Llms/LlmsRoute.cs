using Ten.Content.Routing;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Llms;

/// <summary><c>/llms.txt</c>, which lists the Markdown copies of a site's pages by section.</summary>
internal sealed record LlmsRoute() : Route("/llms.txt")
{
    public override string Kind => "output";

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (!site.Config.Llms.Enabled) return;
        var listed = site.Pages.Where(page => site.Visibility.Shows(page, Outlet.Llms) && routes.Find(page.Url)?.Page == page);
        foreach (var page in listed) routes.Add(new MarkdownCopyRoute(page));
        routes.Add(new LlmsRoute());
    }

    public override RouteContent Write(RenderContext context)
    {
        var site = context.Site;
        var text = new StringBuilder($"# {MarkdownText.Line(site.Editions[0].Title)}\n");
        if (site.Config.Description is { } description) text.Append($"\n> {MarkdownText.Line(description)}\n");
        foreach (var edition in site.Editions) AddSection(edition.Home, site, text);
        return RouteContent.Of(text.ToString());
    }

    private static void AddSection(Section section, SiteModel site, StringBuilder text)
    {
        var pages = section.Pages.Where(page => site.SectionOf(page) == section).Prepend(section.Index).OfType<PageEntry>();
        var copies = pages.Select(page => site.Routes.Find(MarkdownCopyRoute.UrlOf(page))).OfType<MarkdownCopyRoute>().Distinct().ToList();
        if (copies.Count > 0) text.Append($"\n## {MarkdownText.Line(HeadingOf(section, site))}\n\n");
        foreach (var copy in copies)
        {
            text.Append("- ").Append(MarkdownText.Link(copy.Entry.Title, site.Absolute(copy.Url)));
            if (copy.Entry.Fields.Text("description") is { } description) text.Append(": ").Append(MarkdownText.Line(description));
            text.Append('\n');
        }
        foreach (var child in section.Subsections.Union(section.Children)) AddSection(child, site, text);
    }

    // A section whose index file is unlisted keeps its title to itself.
    private static string HeadingOf(Section section, SiteModel site)
    {
        var title = section.Index is { } index && !site.Visibility.Shows(index, Outlet.Llms) ? SitePath.Name(section.Folder) : section.Title;
        return section.Language.IsDefault ? title : $"{title} ({section.Language.Name})";
    }
}
