using System.Collections.Concurrent;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Lists;

namespace Ten.Content.Site.Menus;

/// <summary>A page or a section, as a menu or a list shows it.</summary>
internal sealed record NavEntry(PageEntry? Page, Section? Section)
{
    public string Title => Page?.Fields.Text("nav_label") ?? Page?.Title ?? Section?.Title ?? "";

    /// <summary>A name from code has places to break.</summary>
    public string TitleHtml => Page?.Document.Kind == BodyKind.Reference ? LongNames.Breakable(Title) : Markup.Escape(Title);

    public string Url => Page?.Url ?? Section?.Url ?? "/";
}

/// <summary>The menus and the manuals of a site.</summary>
internal sealed class Navigation(SiteModel site)
{
    private const int ShortMenuSize = 8;

    private readonly ConcurrentDictionary<Section, IReadOnlyList<NavEntry>> _menus = new();
    private readonly ConcurrentDictionary<Section, IReadOnlyList<NavEntry>> _shortMenus = new();
    private readonly ConcurrentDictionary<Language, IReadOnlyList<MenuEntry>> _writtenMenus = new();
    private readonly ConcurrentDictionary<Language, IReadOnlyList<MenuEntry>> _footerLinks = new();
    private readonly ConcurrentDictionary<Section, Section?> _manuals = new();
    private readonly ConcurrentDictionary<Section, bool> _isManual = new();
    private readonly ConcurrentDictionary<Section, bool> _fitsWhole = new();
    private readonly ConcurrentDictionary<Section, ReadingOrder> _orders = new();

    public FoldedGroups Folded { get; } = new(site);

    /// <summary>A section's own pages and those of its subsections that have an index file, by weight and then title.</summary>
    public IReadOnlyList<NavEntry> MenuOf(Section section) => _menus.GetOrAdd(section, _ =>
    {
        bool IsOwn(PageEntry page) => (page.IsIndex ? SitePath.Folder(page.Folder) : page.Folder) == section.Folder
            || (section.Parent is not null && site.SectionOf(page) == section);
        var pages = section.Members.Where(IsOwn).Select(page => new NavEntry(page, Section: null));
        var subsections = section.Children.Where(HasListedIndex).Select(child => new NavEntry(child.Index, child));
        return Ordering.ByWeight(pages.Concat(subsections), section.Language, entry =>
            (false, entry.Section?.Weight ?? entry.Page?.Fields.Number("weight"), entry.Title, entry.Page?.Source ?? entry.Url));
    });

    /// <summary>
    /// A menu that fits in a header. The first few of a hundred posts would be an arbitrary choice, so a long menu loses its dated
    /// pages, and then all pages that do not ask for a place with <c>weight</c> or <c>nav_label</c>.
    /// </summary>
    public IReadOnlyList<NavEntry> ShortMenuOf(Section section) => _shortMenus.GetOrAdd(section, _ =>
    {
        static bool AsksForPlace(NavEntry entry) =>
            entry.Section is not null || (entry.Page?.Fields.Find("weight") ?? entry.Page?.Fields.Find("nav_label")) is not null;
        var menu = MenuOf(section);
        if (menu.Count > ShortMenuSize) menu = [.. menu.Where(entry => AsksForPlace(entry) || entry.Page?.Date is null)];
        return menu.Count > ShortMenuSize ? [.. menu.Where(AsksForPlace).Take(ShortMenuSize)] : menu;
    });

    /// <summary>The <c>[[menu]]</c> of <c>site.toml</c>.</summary>
    public IReadOnlyList<MenuEntry> WrittenMenuOf(Language language) => _writtenMenus.GetOrAdd(language, _ =>
    {
        var isShared = site.Config.Values.Map("languages").Map(language.Tag)["menu"] is null;
        return [.. language.Menu.Select(item => MenuEntry.Of(item, language, isShared, site))];
    });

    public IReadOnlyList<MenuEntry> FooterLinksOf(Language language) =>
        _footerLinks.GetOrAdd(
            language, _ => [.. site.Config.Theme.Links.Select(item => MenuEntry.Of(item, language, isShared: true, site))]);

    /// <summary>The manual that a section is part of, whose tree its pages show beside them.</summary>
    public Section? ManualOf(Section section) => _manuals.GetOrAdd(section, FindManual);

    /// <summary>False for a page of a manual that says <c>sidebar: false</c>, and for a landing page.</summary>
    public bool ShowsSidebar(PageEntry? page) =>
        page is null || (page.Fields.Own.Flag(FeatureKeys.Sidebar.Key) ?? site.Templates.WholeLayout(page.Fields.Text("layout")) != "landing");

    /// <summary>The page or section before or after one: in a manual by its reading order, elsewhere among its section's pages.</summary>
    /// <param name="list">The section whose own page it is, if it is one's.</param>
    public NavEntry? Neighbour(PageEntry? page, Section? list, int step)
    {
        if ((list ?? (page is null ? null : site.SectionOf(page))) is not { } section) return null;
        var order = ManualOf(section) is { } manual ? _orders.GetOrAdd(manual, root => new ReadingOrder(root)) : null;
        if (order is not null && order.Has(page, list)) return order.Neighbour(page, list, step);

        var owner = section.SelfAndAbove().First(above => !above.IsTransparent);
        var at = page is null ? null : owner.PositionOf(page) + step;
        return at >= 0 && at < owner.Count ? new NavEntry(owner.Pages[at.Value], Section: null) : null;
    }

    /// <summary>True for a manual so small that every page can hold all of its sidebar.</summary>
    public bool FitsWhole(Section manual) => _fitsWhole.GetOrAdd(manual, root => LinksIn(root) <= Sidebar.MaxWhole);

    private static int LinksIn(Section section) =>
        section.Count + section.Subsections.Count - Sidebar.LeftOutOf(section) + section.Subsections.Sum(LinksIn);

    /// <summary>A translated section needs no index file of its own where the default language has one.</summary>
    private static bool HasListedIndex(Section section) =>
        section.Index?.IsListed ?? (section.HasPage && section.Settings is { } settings && settings.Flag("unlisted") != true);

    private Section? FindManual(Section section)
    {
        // A version is a manual of its own, whatever the sections around it say.
        var version = section.SelfAndAbove().FirstOrDefault(above => above.Parent is not null && site.StartsVersion(above.Folder));
        var within = section.SelfAndAbove().TakeWhile(above => above != version?.Parent);

        // The nearest section that says so decides. Of several that ask for a sidebar, the outermost is its root.
        var saying = within.Where(above => above.OwnFlag(FeatureKeys.Sidebar.Key) is not null).ToList();
        var asking = saying.TakeWhile(above => above.OwnFlag(FeatureKeys.Sidebar.Key) == true).LastOrDefault();

        // A home page that wants none, as a landing page does, speaks only for itself.
        if (asking is null && saying.FirstOrDefault() is { Parent: not null }) return null;

        var top = asking ?? version ?? section.SelfAndAbove().LastOrDefault(above => site.Config.Nav.Manual || above.Parent is not null);
        if (top is not { HasPage: true, Index: null or { IsListed: true } }) return null;
        if ((asking ?? version) is not null) return top;
        return top.Parent is null || _isManual.GetOrAdd(top, ReadsLikeManual) ? top : null;
    }

    private bool ReadsLikeManual(Section top)
    {
        if (top is not { IsBlog: false, Layout: "list" or "landing" }) return false;
        if (top.SortBy == "weight") return true;
        if (top.Subsections.Count == 0) return false;
        if (top.Count == 0 || top.Pages[0].Date is null) return true;

        // A changelog does not make a journal of a manual, but dates on most pages do.
        var beneath = site.Relations.Beneath(top);
        return beneath.Count(page => page.Date is not null) * 2 <= beneath.Count;
    }
}
