using Ten.Import.Liquid;
using Ten.Import.Markup;

namespace Ten.Import.Jekyll;

/// <summary>What Jekyll gives to Liquid, as far as it is known without running Jekyll.</summary>
internal sealed class JekyllVariables
{
    /// <summary>Pages show the whole text of short documents only, such as a team's members.</summary>
    private const int MaxRendered = 4000;

    private static readonly string[] Computed = ["related_posts", "static_files", "html_files", "documents", "collections", "github"];
    private static readonly string[] ComputedOfPage = ["content", "excerpt", "next", "previous"];

    private readonly OldSite _site;
    private readonly Dictionary<Page, MapValue> _pages;
    private readonly MapValue _withLists;
    private readonly MapValue _withoutLists;

    public JekyllVariables(OldSite site, JekyllSettings settings, JekyllContent content)
    {
        _site = site;
        _pages = content.Pages.ToDictionary(page => page.Page, Variables);

        var published = content.Pages.FindAll(page => page.Page.IsPublished);
        var posts = published.Where(page => page.Collection == "posts").OrderByDescending(page => page.Date).ToList();
        Value ListOf(IEnumerable<JekyllPage> pages) => Data.List(pages.Select(page => _pages[page.Page]));
        Value ByTerm(Func<JekyllPage, List<string>> terms) =>
            Data.Map(posts.SelectMany(terms).Distinct().Select(term => (term, ListOf(posts.Where(post => terms(post).Contains(term))))));
        // A collection without output is still there to be listed.
        var documents = content.Pages.Where(page => page.Values.Flag("published") != false && !page.Page.IsOutOfTime)
            .ToLookup(page => page.Collection);
        var lists = Data.Map(
        [
            .. settings.Collections.Entries.Select(entry => (entry.Key, ListOf(documents[entry.Key]))),
            ("posts", ListOf(posts)),
            ("pages", ListOf(published.Where(page => page.Collection is null))),
            ("html_pages", ListOf(published.Where(page => page.Collection is null))),
            ("tags", ByTerm(post => post.Tags)),
            ("categories", ByTerm(post => post.Categories)),
        ]);
        var data = ReadData(settings.PathOf(settings.Values.Text("data_dir") ?? "_data"));
        var known = Data.Map([.. settings.Values.Pairs(), ("data", data), ("time", Data.Text(Dates.Format(site.Now)))]);
        var unknown = Computed.Concat(lists.Entries.Select(entry => entry.Key)).Select(name => (name, Expressions.Unknown));
        _withoutLists = Data.Map([.. known.Pairs(), .. unknown]);
        _withLists = Data.Map([.. _withoutLists.Pairs(), .. lists.Pairs()]);
    }

    public MapValue? Of(Page page) => _pages.GetValueOrDefault(page);

    /// <summary>Ten lists the pages on a section's page itself, and keeps that list up to date.</summary>
    public static bool IsList(Page page) => page.Url == "/" || page.Target.Contains("_index.");

    /// <param name="page">Null for a file that is no page.</param>
    public Dictionary<string, Value> Scope(Page? page) => new()
    {
        ["site"] = page is null || IsList(page) ? _withoutLists : _withLists,
        ["page"] = (page is null ? null : Of(page)) ?? Expressions.Unknown,
        ["jekyll"] = Data.Map(("environment", Data.Text("production"))),
        ["paginator"] = Expressions.Unknown,
        ["layout"] = Expressions.Unknown,
    };

    private static MapValue Variables(JekyllPage page) => Data.Map(
    [
        .. page.Values.Pairs(),
        ("title", page.Title is { } title ? Data.Text(title) : Data.Null),
        ("url", Data.Text(Urls.Encode(page.Address))),
        ("date", page.Date is { } date ? Data.Text(Dates.Format(date)) : Data.Null),
        ("tags", Data.Texts(page.Tags)),
        ("categories", Data.Texts(page.Categories)),
        ("path", Data.Text(page.Page.Source ?? "")),
        ("slug", Data.Text(page.Slug)),
        ("id", page.Collection is null ? Data.Null : Data.Text(page.Address.Swap(@"(/|\.html)$", ""))),
        ("collection", page.Collection is null ? Data.Null : Data.Text(page.Collection)),
        .. ComputedOfPage.Where(key => page.Values[key] is null).Select(key => (key, Rendered(key, page.Page))),
    ]);

    private static Value Rendered(string key, Page page)
    {
        var text = key == "excerpt" ? page.Body.TrimStart('\n').Split("\n\n", 2)[0] : page.Body;
        if (key is not ("content" or "excerpt") || text.Length > MaxRendered || text.Matches(@"\{[{%:]|>{20}")) return Expressions.Unknown;
        return Data.Text(page.IsHtml ? text : Prose.ToHtml(text));
    }

    private MapValue ReadData(string folder) => Data.Map(
    [
        .. _site.Source.Files(folder, path => path.Contains('/')).Select(file =>
            (SitePath.Stem(file), _site.Source.ReadData($"{folder}/{file}") ?? Expressions.Unknown)),
        .. _site.Source.Folders(folder).Where(_ => folder.Count('/') < 8).Select(name => (name, (Value)ReadData($"{folder}/{name}"))),
    ]);
}
