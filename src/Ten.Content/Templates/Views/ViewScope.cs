using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Languages;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Menus;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Views;

/// <summary>What the views of one rendering share.</summary>
internal sealed class ViewScope(RenderContext context)
{
    public RenderContext Context => context;
    public SiteModel Site => context.Site;
    public Route Route => context.Route;

    /// <summary>The site in the language of the route.</summary>
    public Edition Edition => Site.EditionOf(Route.Language);

    public Words Words => field ??= Site.WordsOf(Route.Language);

    /// <summary>The route in the site's other languages, translated or not.</summary>
    public IReadOnlyList<Route> Translations => field ??= Site.Translations.WithFallbacks(Route);

    /// <summary>Null outside a manual.</summary>
    public Sidebar? Sidebar => field ??= Site.Navigation.ManualOf(Section) is { } manual && Site.Navigation.ShowsSidebar(Route.Page)
        ? new Sidebar(Site.Navigation, manual, Section, Route.Page)
        : null;

    /// <summary>Set once a body with math has been shown, so that the page gets KaTeX's stylesheet.</summary>
    public bool ShowsMath { get; set; }

    /// <summary>The section that the route is, or is in.</summary>
    public Section Section => Route is SectionRoute list ? list.Section : Route.Page is { } page ? Site.SectionOf(page) : Edition.Home;

    /// <summary>A route's title. Those that Ten makes up are in the route's language.</summary>
    public static string TitleOf(Route route, SiteModel site) => route switch
    {
        NotFoundRoute => site.WordsOf(route.Language).Text("not_found"),
        TaxonomyRoute terms => TitleOf(terms.Taxonomy, site),
        _ => (route as TemplatedRoute)?.Title ?? "",
    };

    /// <summary>The theme has words for two taxonomies, and a site may have one for each of its own.</summary>
    public static string TitleOf(Taxonomy taxonomy, SiteModel site)
    {
        if (taxonomy.Text?.OwnTitle is { } own) return own;
        var word = site.WordsOf(taxonomy.Language).All.GetValueOrDefault(taxonomy.Name);
        var isTitle = word is not null && (word.Name is "tags" or "categories" || !SiteWords.OfTheme.ContainsKey(word.Name));
        return (isTitle ? word?.Text : null) ?? taxonomy.Title;
    }

    public bool IsWithin(Section? section) => section is not null && Section.SelfAndAbove().Contains(section);

    /// <summary>A part of a body that a template writes apart from the rest.</summary>
    public SafeHtml Show(string html)
    {
        ShowsMath |= html.Contains("class=\"katex");
        return new SafeHtml(html);
    }

    public PageView View(PageEntry page) => new(this, page);

    public ViewList<PageView> Views(IReadOnlyList<PageEntry> pages) => ViewList.Of(pages, View);

    /// <summary>A URL to write, or null where nothing is published.</summary>
    public string? HrefIfPublished(string url) => Site.Routes.Find(url) is null ? null : Site.Href(url);
}
