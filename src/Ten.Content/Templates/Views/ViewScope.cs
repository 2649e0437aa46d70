using Ten.Content.Routing;
using Ten.Content.Site;

namespace Ten.Content.Templates.Views;

/// <summary>A page's body as HTML.</summary>
/// <param name="TitleId">The id of a leading H1 that was left out because it repeats the title.</param>
internal sealed record RenderedBody(string Html, string Summary, IReadOnlyList<HeadingView> Headings, string? TitleId, bool HasMath)
{
    public static readonly RenderedBody Empty = new("", "", [], null, false);

    /// <summary>True for what a body's own shortcodes see of it: its headings, but no HTML yet.</summary>
    public bool IsUnfinished { get; init; }
}

/// <summary>Stops a rendering that would never end.</summary>
internal sealed class EndlessRendering(string message) : Exception(message);

/// <summary>What the views of one rendering share. The runtime supplies the parts that need the disk or the site's C#.</summary>
internal sealed class ViewScope(SiteModel site, Route route)
{
    public SiteModel Site { get; } = site;

    /// <summary>The route being rendered.</summary>
    public Route Route { get; } = route;

    public required Func<PageEntry, RenderedBody> Body { get; init; }

    public required Func<PageEntry, object> Meta { get; init; }

    public required Func<PageEntry, string?, object> Vars { get; init; }

    /// <summary>Set once a body with math has been shown, so that the page gets KaTeX's stylesheet.</summary>
    public bool ShowsMath { get; set; }

    /// <summary>The section that the route is, or is in.</summary>
    public Section Section => Route is SectionRoute list ? list.Section : Route.Page is { } page ? Site.SectionOf(page) : Site.Home;

    public PageView View(PageEntry page) => new(this, page);

    public ViewList<PageView> Views(IReadOnlyList<PageEntry> pages) => ViewList.Of(pages, View);

    /// <summary>A URL to write, or null where nothing is published.</summary>
    public string? HrefIfPublished(string url) => Site.Routes.Find(url) is null ? null : Site.Href(url);
}
