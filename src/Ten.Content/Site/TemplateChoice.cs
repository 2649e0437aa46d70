using Ten.Content.Routing;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;

namespace Ten.Content.Site;

/// <summary>Which template renders a route, leaving aside what C# decides.</summary>
internal sealed class TemplateChoice(SiteModel site)
{
    /// <summary>The one that a page's front matter names, if it exists.</summary>
    public SiteTemplate? Named(PageEntry? page) => page?.TemplateEntry is { Value: Scalar name } ? site.Templates.Layout(name.Text) : null;

    public SiteTemplate? For(Route route) => Named(route.Page) ?? Default(route);

    public SiteTemplate? ForSection(Section section) => Named(section.Index) ?? DefaultFor(section);

    /// <summary>Null for a route that no template renders.</summary>
    public SiteTemplate? Default(Route route) => (route as TemplatedRoute)?.DefaultTemplate(site);

    /// <summary>The <c>page_template</c> that applies beneath a section.</summary>
    public static string? PageTemplateOf(Section section) =>
        section.SelfAndAbove().Select(above => above.Settings?.Find("page_template") is { IsDefault: false, Value: Scalar name } ? name.Text : null)
            .FirstOrDefault(name => name is not null) ?? section.Setting("page_template");

    public SiteTemplate? DefaultFor(Section section) =>
        site.Templates.WholeLayout(section.Layout) is { } whole ? site.Templates.Layout(whole)
        : site.Templates.First(section.Parent is null ? "homepage.html" : "", $"section/{section.Type}.html", "section/default.html");

    public SiteTemplate? DefaultFor(PageEntry page)
    {
        if (page.Role == PageRole.NotFound) return site.Templates.First("404.html", "page.html");
        var section = site.SectionOf(page);
        if (PageTemplateOf(section) is { } name && site.Templates.Layout(name) is { } inherited) return inherited;
        var isAtRoot = (page.IsIndex ? SitePath.Folder(page.Folder) : page.Folder) == page.Language.Folder;
        return isAtRoot
            ? site.Templates.First("page.html")
            : site.Templates.First(section.SelfAndAbove().Any(above => above.IsBlog) ? "content/post.html" : "", "content/default.html", "page.html");
    }
}
