namespace Ten.Import.Fitting;

/// <summary>Leaves each URL to what the old generator published there. Ten also refuses two URLs that differ only in letter case.</summary>
internal static class Claims
{
    public static void Settle(OldSite site)
    {
        var owners = new Dictionary<string, Page>(StringComparer.OrdinalIgnoreCase);
        foreach (var page in site.Pages.Where(page => page.IsPublished).OrderBy(page => page.Rank).Reverse().ToList())
        {
            if (page.Url is not { } url || owners.TryAdd(url, page)) continue;
            var owner = owners[url];
            page.Url = Urls.Beneath(url).TrimEnd('/') + $"-{site.Pages.IndexOf(page)}/";
            if (page.Source is null && owner.Url == url)
            {
                site.Pages.Remove(page);
            }
            else if (owner.Url == url)
            {
                page.IsDraft = true;
                site.Note(Topic.Urls, page, null,
                    $"`content/{owner.Target}` was published at this page's URL, `{url}`. This one is now a draft.");
            }
            else
            {
                site.OtherUrls.Add(url);
                site.Note(Topic.Urls, page, null,
                    $"`{url}` differs from `{owner.Url}` only in letter case, so this page moved to `{page.Url}`.");
            }
        }
        SettleAliases(site, owners);
        SettleCopies(site, owners);
    }

    private static void SettleAliases(OldSite site, Dictionary<string, Page> owners)
    {
        foreach (var page in site.Pages.Where(page => page.IsPublished).Reverse().OrderBy(page => page.Language.Length > 0))
        {
            var aliases = page.Aliases.Distinct().Where(alias => alias != page.Url).ToList();
            page.Aliases.Clear();
            foreach (var alias in aliases)
            {
                if (owners.TryAdd(alias, page)) page.Aliases.Add(alias);
                else if (owners[alias] != page && owners[alias].Language == page.Language)
                    site.Note(Topic.Dropped, page, null,
                        $"The alias `{alias}` was left out: `content/{owners[alias].Target}` has that URL.");
                if (!page.Aliases.Contains(alias)) site.OtherUrls.Add(alias);
            }
        }
    }

    private static void SettleCopies(OldSite site, Dictionary<string, Page> owners)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var copy in site.Copies.Where(copy => copy is { Url: not null, IsPrivate: false }).Reverse().ToList())
        {
            var url = Urls.Canonical(copy.Url ?? "");
            if (!owners.ContainsKey(url) && taken.Add(url)) continue;
            site.Copies.Remove(copy);
            site.NoteOld(Topic.Dropped, copy.Source, $"This file was left out: something else is published at `{url}`.");
        }
    }
}
