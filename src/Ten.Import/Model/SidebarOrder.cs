namespace Ten.Import.Model;

/// <summary>
/// Ten's sidebar follows the folders. This gives pages and sections the order and the labels that they had in a written one.
/// </summary>
internal static class SidebarOrder
{
    /// <returns>The index file of each group that has a folder to itself.</returns>
    public static Dictionary<NavItem, Page> Apply(OldSite site, IReadOnlyList<NavItem> items)
    {
        var position = 0;
        var sections = new Dictionary<NavItem, Page>(ReferenceEqualityComparer.Instance);
        void Visit(NavItem item, string? parentFolder)
        {
            var folder = item.Children.Count > 0 ? SharedFolder(item) : null;
            var ownsFolder = folder is { Length: > 0 } && folder != parentFolder
                && !items.SelectMany(Pages).Except(Pages(item)).Any(page => IsIn(page, folder));
            var page = ownsFolder ? site.SectionAt(folder ?? "", item.Title, Pages(item).First().Language) : item.Link;
            if (ownsFolder && page is not null) sections[item] = page;
            if (page is not null && page.Values["weight"] is null)
            {
                page.Front.Set("weight", Data.Number(++position));
                if (item.Title.Length > 0 && item.Title != page.Title)
                    page.Front.SetIfMissing(HasTitle(page) ? "nav_label" : "title", Data.Text(item.Title));
            }
            foreach (var child in item.Children) Visit(child, ownsFolder ? folder : parentFolder);
        }
        foreach (var item in items) Visit(item, parentFolder: null);
        return sections;
    }

    public static IEnumerable<Page> Pages(NavItem item) => item.Children.SelectMany(Pages).Prepend(item.Link).OfType<Page>();

    private static bool HasTitle(Page page) => page.Values["title"] is not null || page.Body.Matches(@"^# |^===+\s*$");

    private static bool IsIn(Page page, string? folder) => page.Target.StartsWith(folder + "/", Ordinal);

    private static string? SharedFolder(NavItem item)
    {
        var pages = Pages(item).Where(page => page.IsPublished).ToList();
        return pages.Count == 0
            ? null
            : SitePath.SelfAndAbove(pages[0].Folder).First(folder => folder.Length == 0 || pages.TrueForAll(page => IsIn(page, folder)));
    }
}
