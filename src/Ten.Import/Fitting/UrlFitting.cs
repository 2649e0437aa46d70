using Ten.Content.Routing;
using Ten.Content.Site;

namespace Ten.Import.Fitting;

/// <summary>Asks Ten where each page and file would go, and edits only those that would go elsewhere than before.</summary>
internal static class UrlFitting
{
    /// <summary>One page's URL can move another's, through a section's pattern or a folder's index file.</summary>
    private const int Rounds = 5;

    public static void Fit(OldSite site, Trial trial)
    {
        foreach (var page in site.Pages)
        {
            Redirects.WriteAliases(page);
            if (page.Values.Flag("draft") == true && !page.IsDraft)
                site.Note(Topic.Hidden, page, "draft", $"{site.Generator} published this page although it said `draft`, and so does Ten.");
        }
        var model = FitPages(site, trial);
        if (MoveCopies(site, model)) model = trial.Load();

        var entries = model.Table.Pages.ToDictionary(entry => entry.Source);
        var wanted = site.Pages.Where(page => page.IsPublished && entries.ContainsKey(page.Target))
            .SelectMany(page => page.Aliases.Append(page.Url).OfType<string>().Select(url => new MadeUrl(url, entries[page.Target].Url)));
        var missing = wanted.Concat(site.MadeUrls).DistinctBy(each => each.Url, StringComparer.OrdinalIgnoreCase)
            .Where(each => model.Routes.FindIgnoringCase(each.Url) is null).ToList();
        Redirects.Add(site, model, missing);
    }

    private static SiteModel FitPages(OldSite site, Trial trial)
    {
        var model = trial.Load();
        for (var round = 0; round < Rounds; round++)
        {
            var entries = model.Table.Pages.ToDictionary(entry => entry.Source);
            var edited = false;
            foreach (var page in site.Pages.Where(page => page.Front.Damage is null && entries.ContainsKey(page.Target)))
                edited |= FitPage(page, entries[page.Target], round);
            if (!edited) break;
            model = trial.Load();
        }
        var shown = model.Pages.Select(entry => entry.Source).ToHashSet();
        var leaked = site.Pages.FindAll(page => page.IsDraft && shown.Contains(page.Target));
        leaked.ForEach(page => site.SetAside(page, "This page was not published, and could not be made a draft."));
        return leaked.Count == 0 ? model : trial.Load();
    }

    /// <returns>Whether the page was edited.</returns>
    private static bool FitPage(Page page, PageEntry entry, int round)
    {
        var before = page.Front.ToString();
        if (entry.IsDraft != page.IsDraft) page.Front.Set("draft", page.IsDraft);
        // Where no page can have the old URL, it gets the nearest, and the old one redirects.
        var url = page.Url is null ? entry.Url : Addresses.ForPage(page.Url);
        if (entry.Url != url && entry.Role != PageRole.NotFound)
        {
            var (now, old) = (entry.Url.TrimEnd('/'), url.TrimEnd('/'));
            // A slug goes on following the page's folder, so it is tried first.
            var differsInName = SitePath.Folder(now) == SitePath.Folder(old) && entry.Url.EndsWith('/') == url.EndsWith('/');
            var slug = url.EndsWith('/') ? SitePath.Name(old) : SitePath.Stem(old);
            var hasTriedSlug = page.Values.Text("slug") == AuthoredUrl.Literal(slug);
            if (round == 0 && differsInName && slug.Length > 0 && page.Values["path"] is null)
                page.Front.Set("slug", AuthoredUrl.Literal(slug));
            else
                page.Front.Replace(hasTriedSlug ? "slug" : "path", "path", Data.Text(AuthoredUrl.Literal(url)));
        }
        return page.Front.ToString() != before;
    }

    /// <summary>A file stays beside its page if it keeps its URL there, and goes to <c>static/</c> if not.</summary>
    private static bool MoveCopies(OldSite site, SiteModel model)
    {
        var assets = model.Table.Assets.ToDictionary(asset => "content/" + asset.Source);
        var moved = false;
        foreach (var copy in site.Copies.Where(copy => copy.Url is not null && copy.Target.StartsWith("content/", Ordinal)))
        {
            var asset = assets.GetValueOrDefault(copy.Target);
            var fits = copy.IsPrivate
                ? asset is { IsDraft: true }
                : asset is { IsDraft: false } && asset.Url == Urls.Canonical(copy.Url ?? "");
            if (fits) continue;
            copy.Target = copy.IsPrivate ? "content/unpublished_/" + copy.Target["content/".Length..] : "static" + copy.Url;
            moved = true;
        }
        return moved;
    }
}
