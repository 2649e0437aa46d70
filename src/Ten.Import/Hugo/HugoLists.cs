namespace Ten.Import.Hugo;

/// <summary>The URLs that Hugo makes without a file: home pages, taxonomies, terms and feeds.</summary>
internal static class HugoLists
{
    private const int DefaultPageSize = 10;

    /// <summary>The URL of the section with the most dated pages, which themes list on the home page.</summary>
    public static string? MainSection(HugoContent content, string code) =>
        DatedBySection(content, code).MaxBy(section => section.Count()) is { } main ? content.At(code, main.Key)?.Page.Url : null;

    public static void Add(OldSite site, HugoSettings settings, HugoContent content)
    {
        foreach (var code in settings.Languages)
        {
            var home = Addresses.Folder(settings.Prefix(code));
            site.MadeUrls.Add(new MadeUrl(home, "/"));
            if (settings.HasFeed("home")) site.OtherUrls.Add(home + settings.FeedName);
            AddPagers(site, settings, content, code);
            foreach (var taxonomy in settings.Taxonomies.Intersect(settings.TaxonomiesOf(code)))
                AddTaxonomy(site, settings, content, code, taxonomy);
        }
        var defaultHome = Addresses.Folder(settings.Prefix(settings.DefaultLanguage));
        site.MadeUrls.Add(new MadeUrl("/", defaultHome));
        if (settings.Languages.Count > 1) site.MadeUrls.Add(new MadeUrl($"/{settings.DefaultLanguage}/", defaultHome));

        var sections = content.Pages.Where(page => page is { Kind: "section", Page.IsPublished: true } && settings.HasFeed("section"));
        site.OtherUrls.AddRange(sections.Select(section => Urls.Beneath(section.Page.Url ?? "/") + settings.FeedName));
    }

    private static ILookup<string, HugoPage> DatedBySection(HugoContent content, string code) => content.Pages
        .Where(page => page is { Kind: "page", Date: not null, Page.IsPublished: true } && page.Code == code && page.Path.Contains('/'))
        .ToLookup(page => page.Path.Split('/')[0]);

    // Templates decide which lists have pages. In blogs' themes, those are the dated sections, the terms and the home page.
    private static void AddPagers(OldSite site, HugoSettings settings, HugoContent content, string code)
    {
        var size = settings.PageSize ?? DefaultPageSize;
        foreach (var posts in DatedBySection(content, code).Where(posts => posts.Count() > size))
        {
            if (content.At(code, posts.Key)?.Page is not { Url: { } url } section) continue;
            if (settings.PageSize is null) section.Front.SetIfMissing("paginate", Data.Number(size));
            if (url != MainSection(content, code)) continue;
            site.AddPagers(new MadeUrl(url, url), posts.Count(), size, number => Pager(settings.Prefix(code), number, settings));
        }
    }

    private static string Pager(string list, int number, HugoSettings settings) =>
        Addresses.Folder(list, settings.PagerPath ?? "page", $"{number}");

    private static void AddTaxonomy(OldSite site, HugoSettings settings, HugoContent content, string code, string taxonomy)
    {
        var pages = content.Pages.FindAll(page => page.Code == code);
        var described = pages.FindAll(page => page.IsBranch && (page.Path + "/").StartsWith(taxonomy + "/", OrdinalIgnoreCase));
        var used = pages.Where(page => page.Page.IsPublished)
            .SelectMany(page => page.Values.Texts(taxonomy).Concat(page.Values.Map("params").Texts(taxonomy)))
            .Where(term => term.Trim().Length > 0).ToList();
        string? TermOf(HugoPage page) => page.Path.Length > taxonomy.Length ? page.Path[(taxonomy.Length + 1)..] : null;
        var terms = used.Concat(described.Where(page => page.Page.IsPublished).Select(TermOf).OfType<string>());
        var (home, language) = (Addresses.Folder(settings.Prefix(code)), settings.Prefix(code).TrimStart('/'));

        var list = content.Urls.OfTerm(code, taxonomy, term: null, older: false);
        if (settings.Renders("taxonomy") && settings.Renders("taxonomyTerm"))
            site.MadeUrls.Add(new MadeUrl(list, home, taxonomy, Language: language));
        foreach (var term in terms.Distinct())
        {
            var url = content.Urls.OfTerm(code, taxonomy, term, older: false);
            site.MadeUrls.Add(new MadeUrl(url, home, taxonomy, term, language));
            site.MadeUrls.Add(new MadeUrl(content.Urls.OfTerm(code, taxonomy, term, older: true), home, taxonomy, term, language));
            var first = new MadeUrl(url, home, taxonomy, term, language);
            site.AddPagers(first, used.Count(term.Equals), settings.PageSize ?? 0, number => Pager(url, number, settings));
            if (settings.HasFeed("term") && used.Contains(term)) site.OtherUrls.Add(Urls.Beneath(url) + settings.FeedName);
        }
        foreach (var page in described)
        {
            var term = TermOf(page);
            var urls = page.Page.Aliases.Concat(page.Values["url"] is null ? [] : [page.Page.Url ?? "/"]).Where(_ => page.Page.IsPublished);
            site.MadeUrls.AddRange(urls.Select(url => new MadeUrl(url, home, taxonomy, term, language)));
            content.Pages.Remove(page);
            site.SetAside(page.Page, "In Ten this page would take the place of its term's list.");
        }
    }
}
