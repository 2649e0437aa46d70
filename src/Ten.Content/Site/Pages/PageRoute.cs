using Ten.Content.Routing;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Pages;

/// <param name="Slug">Set on the pages that <c>Slugs</c> adds.</param>
internal sealed record PageRoute(string Url, PageEntry Entry, string? Slug = null) : TemplatedRoute(Url)
{
    public override string Kind => "page";
    public override PageEntry Page => Entry;
    public override string Title => Entry.Title;
    public override bool IsPage => !Entry.Document.IsXml;
    public override bool IsInSitemap => true;

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Choice.DefaultFor(Entry);
}
