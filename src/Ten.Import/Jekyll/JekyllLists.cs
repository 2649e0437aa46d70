using Ten.Content.Routing;

namespace Ten.Import.Jekyll;

/// <summary>Sections for the posts and collections, and the URLs that plugins make: pagers, archives and feeds.</summary>
internal static class JekyllLists
{
    public static void Add(OldSite site, JekyllSettings settings, JekyllContent content)
    {
        foreach (var collection in settings.Collections.Entries.Select(entry => entry.Key))
        {
            // Chirpy's tabs are the pages of its menu.
            if (collection == "tabs" || !content.Pages.Exists(page => page.Collection == collection && page.Page.IsPublished)) continue;
            var section = SectionOf(site, collection == "posts" ? content.PostsFolder : collection);
            if (collection == "posts") section.Front.Set("section_type", "blog");
            var pattern = JekyllUrls.Usual(settings, collection).Replace(":collection", collection).Replace(":output_ext", ".html")
                .Replace("/:categories", "");
            if (collection == "posts" && pattern.Contains(':') && Permalinks.UnknownToken(pattern) is null)
                section.Front.Set("permalink", JekyllUrls.FileUrl(pattern));
            else if (pattern == $"/{collection}/:path/")
                site.Settings.Set("urls", "pretty");
        }
        var posts = content.Pages.FindAll(page => page.Collection == "posts" && page.Page.IsPublished);
        var blog = Addresses.Folder(content.PostsFolder);
        AddPagers(site, settings.Values, posts.Count, blog);
        if (settings.Values["jekyll-archives"] is MapValue archives) AddArchives(site, archives, posts, blog);

        var themeHasFeed = (settings.Values.Text("theme") + settings.Values.Text("remote_theme")).Matches("minima|chirpy");
        if (!settings.Uses("jekyll-feed") && !themeHasFeed) return;
        var feed = settings.Values.Map("feed");
        site.OtherUrls.Add(Addresses.Join(feed.Text("path") ?? "feed.xml"));
        site.OtherUrls.AddRange(feed.Texts("categories").Select(category => $"/feed/{category}.xml"));
        site.Settings["feeds"].Set("atom", feed.Text("path")?.TrimStart('/') ?? "feed.xml");
        site.Settings["feeds"].Set("limit", feed.Whole("posts_limit"));
    }

    /// <summary>The page at a folder's own URL becomes the text of its section.</summary>
    private static Page SectionOf(OldSite site, string folder)
    {
        var own = site.Pages.OrderBy(page => page.Rank)
            .LastOrDefault(page => page.Url == Addresses.Folder(folder) && page.IsPublished && page.Front.Damage is null);
        if (own is not null && !(own.IsIndex && own.Folder == folder)) own.Target = $"{folder}/_index{SitePath.Extension(own.Target)}";
        own?.Front.Disable("layout", "permalink");
        return own ?? site.SectionAt(folder, Wording.FromName(folder));
    }

    private static void AddPagers(OldSite site, MapValue settings, int posts, string blog)
    {
        var newer = settings.Map("pagination");
        if ((newer.Flag("enabled") == true ? newer.Whole("per_page") ?? 10 : settings.Whole("paginate")) is not (> 0 and var size)) return;
        site.Pages.Find(page => page.Url == blog)?.Front.Set("paginate", Data.Number(size));
        var pattern = newer.Flag("enabled") == true
            ? newer.Text("permalink") ?? "/page/:num/"
            : settings.Text("paginate_path") ?? "/page:num";
        for (var number = 2; (number - 1) * size < posts; number++)
            site.MadeUrls.Add(new MadeUrl(Addresses.Folder(pattern.Replace(":num", $"{number}")), $"{blog}page/{number}/"));
    }

    private static void AddArchives(OldSite site, MapValue archives, List<JekyllPage> posts, string blog)
    {
        var enabled = archives.Texts("enabled");
        bool IsOn(string kind) => enabled.Intersect([kind, "all", "true"]).Any();
        string UrlOf(string kind, string pattern, Func<string, string?> token) => JekyllUrls.FileUrl(Addresses.Join(
            (archives.Map("permalinks").Text(kind) ?? pattern).Swap(":(?<token>[a-z_]+)", match =>
                token(match.Part("token")) ?? match.Value)));

        foreach (var post in posts)
        {
            foreach (var (kind, taxonomy, terms) in new[] { ("tag", "tags", post.Tags), ("category", "categories", post.Categories) })
            {
                site.MadeUrls.AddRange(terms.Where(_ => IsOn(taxonomy))
                    .Select(term => new MadeUrl(UrlOf(kind, $"/{kind}/:name/", _ => JekyllUrls.Slugify(term)), blog, taxonomy, term)));
            }
            foreach (var (kind, pattern) in new[] { ("year", "/:year/"), ("month", "/:year/:month/"), ("day", "/:year/:month/:day/") })
            {
                if (IsOn(kind) && post.Date is { } date)
                    site.MadeUrls.Add(new MadeUrl(UrlOf(kind, pattern, token => JekyllUrls.DatePart(token, date)), blog));
            }
        }
    }
}
