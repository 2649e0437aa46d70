namespace Ten.Import.Hugo;

/// <summary>Hugo's main menu, from the settings and from front matter.</summary>
internal static class HugoMenus
{
    private sealed record Entry(MapValue Values, Page? Page)
    {
        public string Title => Values.Text("name") ?? Page?.Values.Text("linkTitle") ?? Page?.Title ?? "";

        public string Id => Values.Text("identifier") ?? Title;
    }

    public static void Add(OldSite site, HugoSettings settings, HugoContent content)
    {
        foreach (var code in settings.Languages)
        {
            var own = settings.For(code);
            var menus = Data.Merge(own.Map("menu"), own.Map("menus"));
            var name = menus["main"] is null
                ? menus.Entries.FirstOrDefault(menu => menu.Name.Matches("nav|head|top|primary"))?.Key ?? "main"
                : "main";
            var entries = menus.Maps(name)
                .Select(values => new Entry(values, values.Text("pageRef") is { } path ? content.Find(null, path, code)?.Page : null))
                .Concat(content.Pages.Where(page => page.Code == code).Select(page => FromFrontMatter(page, name, own)).OfType<Entry>())
                .OrderBy(entry => entry.Values.Number("weight") ?? entry.Page?.Values.Number("weight") ?? decimal.MaxValue)
                .ThenBy(entry => entry.Title, StringComparer.Ordinal).ToList();
            site.Menus[code == settings.DefaultLanguage ? "" : code] = Items(entries, parent: null, settings.Prefix(code), site);
            if (code != settings.DefaultLanguage) continue;
            foreach (var other in menus.Entries.Where(menu => menu.Key != name))
                site.NoteSetting("[[menu]]", $"Ten has one menu, so the menu `{other.Key}` was left out.");
        }
    }

    private static Entry? FromFrontMatter(HugoPage page, string menu, MapValue settings)
    {
        var menus = page.Values["menus"] ?? page.Values["menu"];
        if (menus is MapValue table) return table.Find(menu) is null ? null : new Entry(table.Map(menu), page.Page);
        var isTopSection = page.Kind == "section" && !page.Path.Contains('/') && settings.Text("sectionPagesMenu") == menu;
        return isTopSection || (menus?.AsList() ?? []).Any(name => name.AsText() == menu) ? new Entry(MapValue.Empty, page.Page) : null;
    }

    private static List<NavItem> Items(List<Entry> entries, string? parent, string prefix, OldSite site)
    {
        var level = entries.FindAll(entry => entry.Values.FirstText("parent") == parent);
        var rest = entries.Except(level).ToList();
        return level.ConvertAll(entry =>
        {
            var url = entry.Page is null ? entry.Values.FirstText("url", "pageRef") : null;
            if (url is not null && !Urls.IsExternal(url) && !url.Contains('#'))
            {
                // Themes pass these through relLangURL.
                var path = SitePath.Extension(url).Length > 0 ? Addresses.Join(url) : Addresses.Folder(url);
                url = site.Pages.Exists(page => page.Url == prefix + path) || site.MadeUrls.Exists(list => list.Url == prefix + path)
                    ? prefix + path
                    : path;
            }
            return new NavItem(entry.Title, entry.Page, url == "#" ? null : url, Items(rest, entry.Id, prefix, site));
        });
    }
}
