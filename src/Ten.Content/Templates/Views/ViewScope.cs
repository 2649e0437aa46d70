using Ten.Content.Routing;
using Ten.Content.Site;

namespace Ten.Content.Templates.Views;

/// <summary>What the views of one rendering share.</summary>
internal sealed class ViewScope(RenderContext context)
{
    public RenderContext Context => context;
    public SiteModel Site => context.Site;
    public Route Route => context.Route;

    /// <summary>The site in the language of the route.</summary>
    public Edition Edition => Site.EditionOf(Route.Language);

    /// <summary>Set once a body with math has been shown, so that the page gets KaTeX's stylesheet.</summary>
    public bool ShowsMath { get; set; }

    /// <summary>The section that the route is, or is in.</summary>
    public Section Section => Route is SectionRoute list ? list.Section : Route.Page is { } page ? Site.SectionOf(page) : Edition.Home;

    public PageView View(PageEntry page) => new(this, page);

    public ViewList<PageView> Views(IReadOnlyList<PageEntry> pages) => ViewList.Of(pages, View);

    /// <summary>A URL to write, or null where nothing is published.</summary>
    public string? HrefIfPublished(string url) => Site.Routes.Find(url) is null ? null : Site.Href(url);
}
