using Scriban.Runtime;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Languages;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Pages;

namespace Ten.Content.Templates.Views;

/// <summary><c>page</c>, and every item of a list of pages. A generated list has a title and a URL but no file.</summary>
internal partial class PageView(
    ViewScope scope, PageEntry? entry, string title, string url, Section? list = null, string? slug = null) : View
{
    private const int WordsPerMinute = 200;

    public PageView(ViewScope scope, PageEntry entry)
        : this(scope, entry, entry.Title, entry.Url, entry.Role == PageRole.Section ? scope.Site.SectionOf(entry) : null)
    {
    }

    internal PageEntry? Entry => entry;

    /// <summary>The URL without the base path.</summary>
    internal string Address => url;

    private protected ViewScope Scope => scope;

    private protected Section? OwnSection => list;

    public string Title => title;

    public string Url => scope.Site.Href(url);

    /// <summary>The URL with scheme and host.</summary>
    public string Permalink => scope.Site.Absolute(url);

    public string? Source => entry?.Source;

    public string? Description => IsOfReference ? Api?.Description : Text("description");

    public DateView? Date => DateView.Of(entry?.Date);

    public DateView? Updated => entry is null ? null : DateView.Of(scope.Site.UpdatedOf(entry));

    public IReadOnlyList<string> Authors => entry?.Fields.Authors ?? [];

    public string? Author => Authors is { Count: > 0 } authors ? string.Join(", ", authors) : null;

    public IReadOnlyList<TermView> Tags => Terms("tags");

    public IReadOnlyList<TermView> Categories => Terms("categories");

    /// <summary>Its categories, its tags, and then its terms in the site's other taxonomies.</summary>
    public IReadOnlyList<TermView> AllTerms =>
        [.. Categories, .. Tags, .. Edition.Taxonomies.Where(each => each.Name is not ("tags" or "categories"))
            .SelectMany(each => Terms(each.Name))];

    /// <summary>The page's terms by the name of their taxonomy.</summary>
    public object Taxonomies
    {
        get
        {
            var byName = new ScriptObject(DataViews.KeyComparer);
            foreach (var taxonomy in Edition.Taxonomies) byName[taxonomy.Name] = Terms(taxonomy.Name);
            return byName;
        }
    }

    public bool Draft => entry?.IsDraft ?? false;

    public decimal? Weight => entry?.Fields.Number("weight");

    public string Slug => slug ?? entry?.Slug ?? SitePath.Stem(url.TrimEnd('/'));

    public string? Path => Text("path");

    public IReadOnlyList<string> Aliases =>
        [.. (entry?.Fields.Find("aliases")?.Value.AsList() ?? []).OfType<Values.Scalar>().Select(alias => alias.Text)];

    public string? RedirectTo => Link("redirect_to");

    public string? Template => Text("template");

    public string? Layout => list?.Layout ?? Text("layout");

    public string? NavLabel => Text("nav_label");

    public bool Pinned => Flag("pinned") ?? false;

    public bool Unlisted => Flag("unlisted") ?? false;

    /// <summary>True for what search engines should leave out: unlisted pages, drafts and the 404 page.</summary>
    public bool Noindex => Unlisted || Draft || url == NotFoundRoute.Address || url == NotFoundRoute.UrlIn(scope.Edition.Language);

    public bool Toc => Flag("toc") ?? false;

    public bool ShowHeader => Flag("showHeader") ?? true;

    public string? ThumbnailUrl => Link("thumbnail_url");

    public string? SortBy => list?.SortBy;

    public bool Reverse => list?.Flag("reverse") ?? false;

    public int Paginate => list?.Paged.PageSize ?? 0;

    public string? PaginatePath => list?.PagerFolder;

    public bool Transparent => list?.IsTransparent ?? false;

    public bool GenerateFeeds => list?.Flag("generate_feeds") ?? false;

    public string? PageTemplate => list is null ? null : TemplateChoice.PageTemplateOf(list);

    public string? SectionType => list?.Type;

    public bool IsSection => list is not null;

    public object Meta => entry is null ? new ScriptObject() : scope.Context.Values.MetaOf(entry);

    public object Vars => entry is null ? new ScriptObject() : scope.Context.Values.VariablesOf(entry, slug);

    public SafeHtml Content => Shown(body => body.Html);

    /// <summary>The text before <c>&lt;!-- more --&gt;</c>, or else the first paragraph.</summary>
    public SafeHtml Summary => Shown(body => body.Summary);

    public IReadOnlyList<HeadingView> Headings => ViewList.Of(Body.Headings, heading => new HeadingView(scope, heading));

    public string? TitleId => Body.TitleId;

    public int WordCount => entry is null ? 0 : scope.Context.Texts.WordCountOf(entry);

    /// <summary>In whole minutes.</summary>
    public int ReadingTime => (WordCount + WordsPerMinute - 1) / WordsPerMinute;

    public IReadOnlyList<AssetView> Assets =>
    [
        .. (entry is not null
            ? scope.Site.Relations.AssetsOf(entry)
            : scope.Site.Assets.Where(asset => list is not null && SitePath.Folder(asset.Url) + "/" == url))
            .Select(asset => new AssetView(SitePath.Name(asset.Url), scope.Site.Href(asset.Url))),
    ];

    public IReadOnlyList<PageView> Backlinks => scope.Views(entry is null ? [] : scope.Context.Texts.BacklinksOf(entry));

    public IReadOnlyList<PageView> Related => scope.Views(entry is null ? [] : scope.Site.Relations.Related(entry));

    /// <summary>The page before this one: in a manual by the reading order, elsewhere in its section's list.</summary>
    public PageView? Previous => Neighbour(-1);

    public PageView? Next => Neighbour(1);

    /// <summary>The sections above it, from the home page down.</summary>
    public IReadOnlyList<SectionView> Ancestors =>
    [
        .. (list is not null ? list.Parent : entry is null ? scope.Edition.Home : scope.Site.SectionOf(entry))?.SelfAndAbove().Reverse()
            .Where(section => scope.Site.Routes.Find(section.Url) is not null && section.Index?.IsListed != false)
            .Select(section => new SectionView(scope, section)) ?? [],
    ];

    private Edition Edition => scope.Site.EditionOf(entry?.Language ?? list?.Language ?? scope.Route.Language);

    private RenderedBody Body => entry is null ? RenderedBody.Empty : scope.Context.Texts.BodyOf(entry);

    public override string ToString() => title;

    protected override string Identity() => url;

    private string? Text(string key) => entry?.Fields.Text(key);

    private bool? Flag(string key) => entry?.Fields.Flag(key);

    private string? Link(string key) => Text(key) is { } target ? scope.Site.Links.Resolve(target, entry).Href : null;

    private List<TermView> Terms(string name)
    {
        var taxonomy = Edition.Taxonomies.FirstOrDefault(each => each.Name == name);
        var names = entry?.Fields.Terms(name) ?? [];
        var terms = new List<TermView>(names.Count);
        foreach (var term in names.Select(each => new TermView(scope, each, taxonomy?.Find(each))))
            if (!terms.Exists(earlier => earlier.Slug == term.Slug)) terms.Add(term);
        return terms;
    }

    private PageView? Neighbour(int step) => scope.Site.Navigation.Neighbour(entry, list, step) switch
    {
        { Section: { } section } => new SectionView(scope, section),
        { Page: { } page } => scope.View(page),
        _ => null,
    };

    private SafeHtml Shown(Func<RenderedBody, string> part)
    {
        var body = Body;
        if (body.IsUnfinished)
            throw new EndlessRendering(
                $"The text of '{entry?.Document.File}' is shown inside itself. Show its title or description instead.");
        var html = part(body);
        scope.ShowsMath |= body.HasMath && html.Contains("class=\"katex");
        // Shown on another page, a link to one of its own anchors has to name the page.
        return new(entry == scope.Route.Page ? html
            : HtmlScanner.Rewrite(html, link => link is { Role: HtmlAttributeRole.Link, Value: ['#', ..] } ? Url + link.Value : null));
    }
}
