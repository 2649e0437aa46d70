namespace Ten.Import.Writing;

/// <summary>Writes the new <c>site.toml</c>.</summary>
internal static class SiteToml
{
    private const int MenuLevels = 3;

    private static readonly string[] TableOrder =
        ["markdown", "nav", "feeds", "search", "publishing", "theme", "languages", "defaults", "diagnostics"];

    public static string Write(OldSite site)
    {
        var text = new StringBuilder();
        WriteValues(text, site.Settings);
        WriteMenu(text, "menu", Linked(site.Menus.GetValueOrDefault("") ?? [], site));
        foreach (var (name, table) in site.Settings.Tables.OrderBy(each => (uint)Array.IndexOf(TableOrder, each.Key)))
        {
            WriteTable(text, name, table);
            if (name != "languages") continue;
            foreach (var (language, items) in site.Menus.Where(menu => table.Tables.ContainsKey(menu.Key)))
                WriteMenu(text, $"languages.{Literals.Key(language)}.menu", Linked(items, site));
        }
        return text.ToString().TrimStart();
    }

    // A page that was set aside has left only its URL.
    private static List<NavItem> Linked(IEnumerable<NavItem> items, OldSite site) => [.. items
        .Select(item => item.Link is { IsPublished: true } page && !site.Pages.Contains(page)
            ? item with { Link = null, Url = Urls.Encode(page.Url ?? "/") }
            : item)
        .Select(item => item with { Children = Linked(item.Children, site) })];

    private static void WriteTable(StringBuilder text, string path, Table table)
    {
        if (table.Values.Count > 0)
        {
            if (path == "diagnostics")
                text.Append("\n# IMPORT.md lists what these let through. Delete each line once its problems are mended.");
            text.Append("\n[").Append(path).Append("]\n");
        }
        WriteValues(text, table);
        foreach (var (name, inner) in table.Tables) WriteTable(text, $"{path}.{Literals.Key(name)}", inner);
    }

    private static void WriteValues(StringBuilder text, Table table)
    {
        foreach (var (key, value) in table.Values) text.Append(Literals.Key(key)).Append(" = ").Append(Literals.Toml(value)).Append('\n');
    }

    private static void WriteMenu(StringBuilder text, string path, IEnumerable<NavItem> items, int level = 1)
    {
        foreach (var item in items.Where(Leads))
        {
            var table = new Table();
            table.Set("title", item.Title);
            table.Set("url", item.Link is { IsPublished: true } ? item.Link.Link : item.Url);
            text.Append("\n[[").Append(path).Append("]]\n");
            WriteValues(text, table);
            WriteMenu(text, path + ".children", level + 1 < MenuLevels ? item.Children : item.Children.SelectMany(Flattened), level + 1);
        }
    }

    private static IEnumerable<NavItem> Flattened(NavItem item) => item.Children.SelectMany(Flattened).Prepend(item with { Children = [] });

    private static bool Leads(NavItem item) =>
        item.Title.Trim().Length > 0 && (item.Link is { IsPublished: true } || !string.IsNullOrEmpty(item.Url) || item.Children.Any(Leads));
}
