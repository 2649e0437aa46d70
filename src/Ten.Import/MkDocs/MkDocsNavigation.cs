namespace Ten.Import.MkDocs;

/// <summary>Turns <c>nav</c> into the menu, and into the weights, labels and section titles that Ten's sidebar goes by.</summary>
internal static class MkDocsNavigation
{
    private const int HeaderItems = 8;

    public static void Add(OldSite site, MkDocsSettings settings)
    {
        List<NavItem> Items(Value? list, string folder) => [.. (list?.AsList() ?? []).SelectMany(item => item is MapValue named
            ? named.Entries.Select(entry => Item(entry.Key, entry.Value, folder))
            : [Item(null, item, folder)])];
        NavItem Item(string? title, Value value, string folder)
        {
            if (value.AsText() is not { } target) return new NavItem(title ?? "", Link: null, Url: null, Items(value, folder));
            var path = OldFolder.Combine(folder, target);
            var page = site.PageAt(SitePath.Join(settings.Docs, path)) ?? site.PageAt($"{settings.Docs}/{settings.DefaultLanguage}/{path}")
                ?? site.PageAt($"{settings.Docs}/{SitePath.WithoutExtension(path)}.{settings.DefaultLanguage}.md")
                ?? (site.Pages.Exists(each => each.Folder == path)
                    ? site.SectionAt(path, title ?? Wording.FromName(SitePath.Name(path)))
                    : null);
            return new NavItem(title ?? page?.Title ?? "", page, page is null && target.Matches("^(/|[a-z]+:)")
                ? target
                : null, Children: []);
        }

        var menu = Items(settings.Values["nav"] ?? settings.Values["pages"], "");
        var sections = SidebarOrder.Apply(site, menu);
        site.Settings["nav"].TurnOn("manual");
        // A long list stays out of the header, except for what the sidebar cannot show.
        var hasTabs = settings.Theme.Texts("features").Contains("navigation.tabs");
        site.Menus[""] = hasTabs || menu.Count <= HeaderItems
            ? menu
            : menu.FindAll(item => item.Link is null && !sections.ContainsKey(item));

        // The plugins awesome-pages and awesome-nav keep a folder's order in the folder.
        var folders = site.Pages.Where(page => page.IsPublished).SelectMany(page => SitePath.SelfAndAbove(page.Folder));
        foreach (var folder in folders.Distinct().Order(StringComparer.Ordinal).ToList())
        {
            var inSource = SitePath.Join(settings.Docs, folder);
            var own = site.Source.ReadData(site.Source.FirstOf($"{inSource}/.pages", $"{inSource}/.nav.yml")) as MapValue ?? MapValue.Empty;
            if (folder.Length > 0 && menu.Count == 0) site.SectionAt(folder, own.Text("title") ?? Wording.FromName(SitePath.Name(folder)));
            SidebarOrder.Apply(site, Items(own["nav"] ?? own["arrange"], folder));
        }
        if (menu.Count == 0) site.Settings["defaults"].Set("sort_by", "weight");
    }
}
