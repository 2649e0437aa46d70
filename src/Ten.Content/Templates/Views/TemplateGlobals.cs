using Ten.Content.Routing;
using Ten.Content.Site;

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

    public PageView Page => _page ??= scope.Route switch
    {
        PageRoute page => new(scope, page.Entry, page.Entry.Title, page.Url, slug: page.Slug),
        SectionRoute list => new(scope, list.Page, list.Section.Title, list.Url, list.Section),
        var other => new(scope, entry: null, (other as TemplatedRoute)?.Title ?? "", other.Url),
    };

    public SectionView Section => Current is var (listing, number) ? new(scope, listing, number) : new(scope, scope.Section);

    public SafeHtml Content => Inner ?? Page.Content;

    public IReadOnlyList<NavView> Nav => Menu(scope.Site.Home);

    /// <summary>As much of <see cref="Nav"/> as fits in a page's header, however large the site.</summary>
    public IReadOnlyList<NavView> ShortNav => ShortMenu(scope.Site.Home);

    /// <summary>The open branch of the manual that the page is in; empty for other pages.</summary>
    public IReadOnlyList<NavView> Sidebar =>
        Navigation.SidebarRoot(scope.Section) is { HasPage: true, Index: null or { IsListed: true } } root ? [new(scope, new(root.Index, root), Branch)] : [];

    public PaginatorView? Paginator => Current is var (listing, number) ? new(scope, listing, number) : null;

    public SafeHtml Pagination => Paginator?.ToHtml() ?? SafeHtml.Empty;

    /// <summary>On the pages of a taxonomy and of its terms.</summary>
    public TaxonomyView? Taxonomy => ((scope.Route as TaxonomyRoute)?.Taxonomy ?? (scope.Route as TermRoute)?.Term.Taxonomy) is { } taxonomy ? new(scope, taxonomy) : null;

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

    private ViewList<NavView> Menu(Section section) =>
        ViewList.Of(scope.Site.Navigation.MenuOf(section), entry => new NavView(scope, entry, scope.Site.Config.Nav.Nested ? Menu : _ => []));

    private ViewList<NavView> ShortMenu(Section section) =>
        ViewList.Of(scope.Site.Navigation.ShortMenuOf(section), entry => new NavView(scope, entry, scope.Site.Config.Nav.Nested ? ShortMenu : _ => []));

    private IReadOnlyList<NavView> Branch(Section section) => !scope.Section.SelfAndAbove().Contains(section) ? [] :
        [.. Navigation.SidebarLevel(section, scope.Route.Page, scope.Section).Select(entry => new NavView(scope, entry, Branch))];
}
