using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Languages;

/// <summary>Which routes are one page in several languages. It knows only the model's pages, so it reveals no draft.</summary>
internal sealed class Translations(SiteModel site)
{
    private ILookup<string, PageEntry> ByKey => field ??= site.Pages.ToLookup(Keys.Of);
    private TranslationKeys Keys => field ??= new TranslationKeys(site.Pages, site.Config.Versions);

    /// <summary>A page in every language that has it, its own too.</summary>
    public IEnumerable<PageEntry> SetOf(PageEntry page) => site.Editions.Count == 1 ? [page] : ByKey[Keys.Of(page)];

    /// <summary>Without the pages that only stand in for a translation.</summary>
    public IEnumerable<IEnumerable<PageEntry>> Sets => ByKey.Select(set => set.Where(page => page.Original is null));

    public PageEntry? In(Language language, PageEntry page) =>
        page.Language == language ? page : SetOf(page).FirstOrDefault(each => each.Language == language);

    /// <summary>The same page in each other language that lists it, in the order of <c>site.toml</c>.</summary>
    public IReadOnlyList<Route> Of(Route route) =>
        route.Page?.Original is null ? [.. WithFallbacks(route).Where(other => other.Page?.Original is null)] : [];

    /// <summary>The same with the pages that stand in for a translation, which a reader may switch to but a search engine must not.</summary>
    public IReadOnlyList<Route> WithFallbacks(Route route) => site.Editions.Count == 1 ? [] :
    [
        .. site.Editions.Where(edition => edition.Language != site.EditionOf(route.Language).Language)
            .Select(edition => UrlIn(edition, route) is { } url ? site.Routes.Find(url) : null)
            .OfType<Route>()
            .Where(other => other is TemplatedRoute && site.Visibility.Shows(other, Outlet.Translations)),
    ];

    private string? UrlIn(Edition edition, Route route)
    {
        if (route is PageRoute { Slug: not null }) return null;
        if (route.Page is { } page && In(edition.Language, page) is { } translation) return translation.Url;

        Taxonomy Same(Taxonomy taxonomy) => edition.Taxonomies.First(each => each.Name == taxonomy.Name);
        return route switch
        {
            SectionRoute list => site.SectionIn(edition.Language, list.Section)?.Url,
            TaxonomyRoute terms => Same(terms.Taxonomy).Url,
            TermRoute term => Same(term.Term.Taxonomy).WithSlug(term.Term.Slug)?.Url,
            { Page: null, Language: { } language } and not NotFoundRoute => edition.Language.Url + route.Url.Substring(language.Url.Length),
            _ => null,
        };
    }
}
