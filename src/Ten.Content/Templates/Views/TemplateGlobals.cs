using Ten.Content.Routing;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Menus;
using Ten.Content.Site.Pages;

namespace Ten.Content.Templates.Views;

/// <summary>The variables (its properties) and functions (its methods) that every template has.</summary>
/// <param name="from">The page that relative links start from: in a shortcode, the one whose body holds it.</param>
internal sealed partial class TemplateGlobals(ViewScope scope, PageEntry? from)
{
    private object? _config;
    private PageView? _page;

    /// <summary>What the template below this one in an <c>extends</c> chain rendered, or a shortcode's body.</summary>
    internal SafeHtml? Inner { get; set; }

    /// <summary>What templates have captured, by name.</summary>
    internal Dictionary<string, SafeHtml> Slots { get; } = [];

    /// <summary>The slots that were read since it was last cleared.</summary>
    internal HashSet<string> SlotsRead { get; } = [];

    public object Config => _config ??= DataViews.ConfigOf(scope.Site);

    public SiteView Site => new(scope);

    public PageView Page
    {
        get => _page ??= CurrentPage();
        internal set => _page = value;
    }

    public SectionView Section => Current is var (listing, number) ? new(scope, listing, number) : new(scope, scope.Section);

    public SafeHtml Content => Inner ?? Page.Content;

    public IReadOnlyList<NavView> Nav => Site.Menu is { Count: > 0 } written ? written : Menu(scope.Edition.Home);

    /// <summary>
    /// As much of <see cref="Nav"/> as fits in a page's header, however large the site. A sidebar of the whole site needs none.
    /// </summary>
    public IReadOnlyList<NavView> ShortNav =>
        Site.Menu is { Count: > 0 } written ? written : scope.Sidebar is { Root.Parent: null } ? [] : ShortMenu(scope.Edition.Home);

    /// <summary>The open branch of the manual that the page is in; empty for other pages.</summary>
    public IReadOnlyList<NavView> Sidebar =>
        scope.Sidebar is { Root: var root } sidebar ? [new SidebarNavView(scope, sidebar, root, new NavEntry(root.Index, root))] : [];

    public PaginatorView? Paginator => Current is var (listing, number) ? new(scope, listing, number) : null;

    public SafeHtml Pagination => Paginator?.ToHtml() ?? SafeHtml.Empty;

    /// <summary>On the pages of a taxonomy and of its terms.</summary>
    public TaxonomyView? Taxonomy =>
        ((scope.Route as TaxonomyRoute)?.Taxonomy ?? (scope.Route as TermRoute)?.Term.Taxonomy) is { } taxonomy
            ? new(scope, taxonomy)
            : null;

    public TermView? Term => scope.Route is TermRoute route ? new(scope, route.Term.Title, route.Term) : null;

    /// <summary>Without a trailing slash.</summary>
    public string BaseUrl => scope.Site.BaseUrl.ToString();

    /// <summary>The relative way to the root. The 404 page is shown at any depth, so there it is the root's URL.</summary>
    public string Prefix => NotFoundRoute.Is(scope.Route) ? scope.Site.Href("/")
        : scope.Route.Url.Count(c => c == '/') is > 1 and var slashes ? string.Concat(Enumerable.Repeat("../", slashes - 1)) : "./";

    private (Listing Listing, int Number)? Current => scope.Route switch
    {
        SectionRoute list => (list.Section, list.Number),
        TermRoute term => (term.Term, term.Number),
        _ => null,
    };

    private PageView CurrentPage()
    {
        var view = scope.Route switch
        {
            PageRoute page => new PageView(scope, page.Entry, page.Entry.Title, page.Url, slug: page.Slug),
            SectionRoute list => new PageView(scope, list.Page, list.Section.Title, list.Url, list.Section),
            var other => new PageView(scope, other.Page, ViewScope.TitleOf(other, scope.Site), other.Url),
        };
        view.Inner = () => Inner;
        return view;
    }

    private ViewList<EntryNavView> Menu(Section section) =>
        ViewList.Of(scope.Site.Navigation.MenuOf(section),
            entry => new EntryNavView(scope, entry, scope.Site.Config.Nav.Nested ? Menu : _ => []));

    private ViewList<EntryNavView> ShortMenu(Section section) => ViewList.Of(
        scope.Site.Navigation.ShortMenuOf(section),
        entry => new EntryNavView(scope, entry, scope.Site.Config.Nav.Nested ? ShortMenu : _ => []));
}
