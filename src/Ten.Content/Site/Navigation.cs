using System.Collections.Concurrent;
using Ten.Content.Routing;

namespace Ten.Content.Site;

/// <summary>A page or a section, as a menu shows it.</summary>
internal sealed record NavEntry(PageEntry? Page, Section? Section)
{
    public string Title => Page?.Fields.Text("nav_label") ?? Page?.Title ?? Section?.Title ?? "";

    public string Url => Page?.Url ?? Section?.Url ?? "/";
}

/// <summary>The menus of a site.</summary>
internal sealed class Navigation(SiteModel site)
{
    /// <summary>The most pages, and the most subsections, that one level of the sidebar shows.</summary>
    public const int SidebarWindow = 30;

    private const int ShortMenuSize = 8;

    private readonly ConcurrentDictionary<Section, IReadOnlyList<NavEntry>> _menus = new();
    private readonly ConcurrentDictionary<Section, IReadOnlyList<NavEntry>> _shortMenus = new();

    /// <summary>A section's own pages and those of its subsections that have an index file, by weight and then title.</summary>
    public IReadOnlyList<NavEntry> MenuOf(Section section) => _menus.GetOrAdd(section, _ => Ordering.ByWeight(
        section.Members.Where(page => (page.IsIndex ? SitePath.Folder(page.Folder) : page.Folder) == section.Folder || (section.Parent is not null && site.SectionOf(page) == section))
            .Select(page => new NavEntry(page, null))
            .Concat(section.Children.Where(child => child.Index is { IsListed: true }).Select(child => new NavEntry(child.Index, child))),
        entry => (false, entry.Page?.Fields.Number("weight"), entry.Title, entry.Page?.Source ?? "")));

    /// <summary>
    /// A menu that fits in a header. The first few of a hundred posts would be an arbitrary choice, so a long menu loses its dated
    /// pages, and then all pages that do not ask for a place with <c>weight</c> or <c>nav_label</c>.
    /// </summary>
    public IReadOnlyList<NavEntry> ShortMenuOf(Section section) => _shortMenus.GetOrAdd(section, _ =>
    {
        static bool AsksForPlace(NavEntry entry) => entry.Section is not null || (entry.Page?.Fields.Find("weight") ?? entry.Page?.Fields.Find("nav_label")) is not null;
        var menu = MenuOf(section);
        if (menu.Count > ShortMenuSize) menu = [.. menu.Where(entry => AsksForPlace(entry) || entry.Page?.Date is null)];
        return menu.Count > ShortMenuSize ? [.. menu.Where(AsksForPlace).Take(ShortMenuSize)] : menu;
    });

    /// <summary>The top-level section whose tree a page shows beside it: one that reads like a manual, not like a journal.</summary>
    public static Section? SidebarRoot(Section section) =>
        section.SelfAndAbove().LastOrDefault(above => above.Parent is not null) is { IsBlog: false, Layout: "list" } top
            && (top.SortBy == "weight" || (top.Subsections.Count > 0 && (top.Count == 0 || top.Pages[0].Date is null))) ? top : null;

    /// <summary>One level of the sidebar: a section's list, cut to a window around where the reader is.</summary>
    public static IEnumerable<NavEntry> SidebarLevel(Section section, PageEntry? page, Section current)
    {
        var branch = current.SelfAndAbove().ToList();
        var subsections = section.Subsections;
        var open = 0;
        while (open < subsections.Count && !branch.Contains(subsections[open])) open++;
        return Window(section.Pages, page is null ? 0 : section.PositionOf(page) ?? 0).Select(each => new NavEntry(each, null))
            .Concat(Window(subsections, open % Math.Max(1, subsections.Count)).Select(each => new NavEntry(each.Index, each)))
            .OrderBy(entry => section.SortBy == "weight" && !section.Flag("reverse") ? entry.Page?.Fields.Number("weight") ?? decimal.MaxValue : 0);
    }

    private static IEnumerable<T> Window<T>(IReadOnlyList<T> items, int around)
    {
        var start = Math.Max(0, Math.Min(around - SidebarWindow / 2, items.Count - SidebarWindow));
        return Enumerable.Range(start, Math.Min(SidebarWindow, items.Count)).Select(i => items[i]);
    }
}
