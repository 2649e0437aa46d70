namespace Ten.Import.Fitting;

/// <summary>Gives each page a file name that means to Ten what the page meant to the old generator.</summary>
internal static class Placing
{
    public static void Settle(OldSite site)
    {
        IndexFolders(site);
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var page in site.Pages.OrderBy(page => (!page.IsPublished, page.Source is null, Unmarked(page.Target) != page.Target))
            .ToList())
        {
            page.Target = Unused(Unmarked(page.Target), taken);
            if (page.Front.Damage is not null && MayBePrivate(page)) page.IsDraft = true;
        }
        foreach (var copy in site.Copies.Where(copy => copy.Target.StartsWith("content/", Ordinal) && copy.Url is not null))
            copy.Target = SitePath.Join(UnmarkedFolder(SitePath.Folder(copy.Target)), SitePath.Name(copy.Target));
    }

    public static void RenameDrafts(OldSite site)
    {
        var published = site.Pages.Where(page => page.IsPublished).SelectMany(page => SitePath.SelfAndAbove(page.Folder)).ToHashSet();
        var taken = site.Pages.Select(page => page.Target).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var page in site.Pages.Where(page => !page.IsPublished))
        {
            // To Ten, a draft that is its folder's index hides the whole folder.
            var isIndex = page.IsIndex || SitePath.Stem(page.Target) == SitePath.Name(page.Folder);
            if (isIndex && published.Contains(page.Folder))
                page.Target = Unused(Renamed(page.Target, name => "draft-" + name.TrimStart('_')), taken);
            // Front matter that cannot be read cannot be edited, so the name has to say it.
            if (page.Front.Damage is not null)
                page.Target = Renamed(page.Target, name => name.StartsWith("_index.", Ordinal) ? "_draft-" + name[1..] : "_" + name);
        }
    }

    /// <summary>
    /// A folder without an index file would go by its bare name, and come last in a manual. The page at its URL becomes its index.
    /// Where there is none, and its pages have an order, it takes the place of the first.
    /// </summary>
    private static void IndexFolders(OldSite site)
    {
        var pages = site.Pages.FindAll(page => page is { IsPublished: true, Language: "", Front.Damage: null });
        var hasLanguages = site.Pages.Exists(page => page.Language.Length > 0);
        var indexed = site.Pages.Where(page => page.IsIndex || SitePath.Stem(page.Target) == SitePath.Name(page.Folder))
            .Select(page => page.Folder).ToHashSet();
        foreach (var folder in pages.GroupBy(page => page.Folder).Where(folder => folder.Key.Length > 0 && !indexed.Contains(folder.Key)))
        {
            var url = Addresses.Folder(folder.Key);
            var own = pages.Find(page => page.Url == url);
            if (own is not null && SitePath.WithoutExtension(own.Target) == folder.Key && !hasLanguages)
            {
                own.Target = $"{folder.Key}/_index{SitePath.Extension(own.Target)}";
                own.Front.Disable("layout", "permalink");
            }
            else if (own is null && folder.Key != "pages" && folder.Min(page => page.Values.Number("weight")) is { } weight)
            {
                site.SectionAt(folder.Key, Wording.FromName(SitePath.Name(folder.Key))).Front.Set("weight", Data.Number(weight));
            }
        }
    }

    private static string Unused(string wanted, HashSet<string> taken)
    {
        var path = wanted;
        for (var number = 2; !taken.Add(path); number++) path = Renamed(wanted, name => $"{number}-{name.TrimStart('_')}");
        return path;
    }

    private static bool MayBePrivate(Page page) =>
        page.Front.ToString()
            .Matches(@"(?i)^\W*((draft|headless)\W+(true|yes)|(published|render)\W+(false|no|never)|(expiry|publish)_?date)\b");

    private static string Renamed(string path, Func<string, string> rename) =>
        SitePath.Join(SitePath.Folder(path), rename(SitePath.Name(path)));

    /// <summary>Without the marks by which Ten hides a file or takes it for a draft.</summary>
    private static string Unmarked(string path)
    {
        var name = SitePath.Name(path);
        if (!name.StartsWith("_index.", Ordinal)) name = UnmarkedName(SitePath.WithoutExtension(name)) + SitePath.Extension(name);
        return SitePath.Join(UnmarkedFolder(SitePath.Folder(path)), name);
    }

    private static string UnmarkedFolder(string folder) =>
        folder.Length == 0
            ? ""
            : string.Join('/', folder.Split('/').Select(name => name == "drafts" ? "public-drafts" : UnmarkedName(name)));

    private static string UnmarkedName(string name) => name.TrimStart('_', '.').TrimEnd('_') is { Length: > 0 } plain ? plain : "-";
}
