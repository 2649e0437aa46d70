namespace Ten.Import.Jekyll;

/// <summary>Jekyll has no menus. These are the places where its themes keep them.</summary>
internal static class JekyllMenus
{
    private static readonly string[] LinkKeys = ["url", "link", "href", "path"];

    public static void Add(OldSite site, JekyllSettings settings, JekyllContent content)
    {
        var byUrl = content.Pages.Where(page => page.Page.IsPublished)
            .ToLookup(page => page.Address.Swap(@"(/|\.html)$", ""), page => page.Page);
        Page? PageAt(string? url) =>
            url is null || Urls.IsExternal(url) ? null : byUrl[Addresses.Join(url).Swap(@"(/|\.html)$", "")].LastOrDefault();
        List<NavItem> Items(Value? list) => [.. (list?.AsList() ?? []).OfType<MapValue>().Select(item => new NavItem(
            Title: item.FirstText("title", "name", "text", "label") ?? PageAt(item.FirstText(LinkKeys))?.Title ?? "",
            Link: PageAt(item.FirstText(LinkKeys)),
            Url: item.FirstText(LinkKeys),
            Children: Items(item.Entries.Select(entry => entry.Value).OfType<ListValue>().FirstOrDefault())))];

        var menu = settings.Values.Texts("header_pages").Concat(settings.Values.Map("minima").Texts("nav_pages"))
            .Select(path => site.PageAt(settings.PathOf(path))).OfType<Page>()
            .Select(page => new NavItem(page.Title, page, Url: null, Children: [])).ToList();
        if (menu.Count == 0) menu = Items(settings.Values["navigation"] ?? settings.Values["nav"] ?? settings.Values["menu"]);
        foreach (var file in site.Copies.Where(copy => copy.Target.Matches(@"^data/.*(nav|menu|sidebar|toc)[^/]*\.(ya?ml|json)$")))
        {
            var data = site.Source.ReadData(file.Source);
            var isMain = SitePath.Stem(file.Target).Matches("^((main|primary|top|header)[_-]?)?(nav|navigation|menus?)$");
            if (isMain && menu.Count == 0) menu = Items(data is MapValue menus ? menus["main"] ?? menus["header"] : data);

            // The others order a manual's pages.
            var lists = data is MapValue table
                ? table.Without("main", "header").Entries.Select(entry => entry.Value)
                : isMain ? [] : [data ?? Data.Null];
            var ordered = lists.SelectMany(Items).SelectMany(Flatten).Select(item => item.Link).OfType<Page>().Distinct();
            foreach (var (position, page) in ordered.Index()) page.Front.SetIfMissing("weight", Data.Number(position + 1));
        }
        var tabs = content.Pages.Where(page => page.Collection == "tabs").OrderBy(page => page.Values.Number("order"));
        if (menu.Count == 0) menu = [.. tabs.Select(tab => new NavItem(tab.Title ?? "", tab.Page, Url: null, Children: []))];
        site.Menus[""] = menu;
    }

    private static IEnumerable<NavItem> Flatten(NavItem item) => item.Children.SelectMany(Flatten).Prepend(item);
}
