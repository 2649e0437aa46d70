using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Values;

namespace Ten.Content.Templates;

/// <summary>Which template renders a route, leaving aside what C# decides.</summary>
internal sealed class TemplateChoice(SiteModel site)
{
    /// <summary>The one that a page's front matter names, if it exists.</summary>
    public SiteTemplate? Named(PageEntry? page) => page?.TemplateEntry is { Value: Scalar name } ? site.Templates.Layout(name.Text) : null;

    public SiteTemplate? For(Route route) => Named(route.Page) ?? Default(route);

    public SiteTemplate? ForSection(Section section) => Named(section.Index) ?? DefaultFor(section);

    /// <summary>Null for a route that no template renders.</summary>
    public SiteTemplate? Default(Route route) => route switch
    {
        SectionRoute list => DefaultFor(list.Section),
        PageRoute { Entry.Role: PageRole.NotFound } => site.Templates.First("404.html", "page.html"),
        PageRoute page => DefaultFor(page.Entry),
        TaxonomyRoute => site.Templates.First("taxonomy/list.html"),
        TermRoute => site.Templates.First("taxonomy/term.html"),
        NotFoundRoute => site.Templates.First("404.html"),
        _ => null,
    };

    /// <summary>The <c>page_template</c> that applies beneath a section.</summary>
    public static string? PageTemplateOf(Section section) =>
        section.SelfAndAbove().Select(above => above.Index?.Fields.Find("page_template") is { IsDefault: false, Value: Scalar name } ? name.Text : null)
            .FirstOrDefault(name => name is not null) ?? section.Setting("page_template");

    private SiteTemplate? DefaultFor(Section section) =>
        site.Templates.First(section.Parent is null ? "homepage.html" : "", $"section/{section.Type}.html", "section/default.html");

    private SiteTemplate? DefaultFor(PageEntry page)
    {
        var section = site.SectionOf(page);
        if (PageTemplateOf(section) is { } name && site.Templates.Layout(name) is { } inherited) return inherited;
        var isAtRoot = (page.IsIndex ? SitePath.Folder(page.Folder) : page.Folder).Length == 0;
        return isAtRoot
            ? site.Templates.First("page.html")
            : site.Templates.First(section.SelfAndAbove().Any(above => above.IsBlog) ? "content/post.html" : "", "content/default.html", "page.html");
    }
}
