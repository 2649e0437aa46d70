using Ten.Content.Routing;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Menus;

namespace Ten.Content.Templates.Views;

/// <summary><c>section</c>: a section or a term, or a page where a list mixes the two.</summary>
internal sealed class SectionView : PageView
{
    private const int MaxLatest = 6;

    private readonly Listing? _listing;

    /// <summary>Which list page is shown; null for the whole list.</summary>
    private readonly int? _number;

    public SectionView(ViewScope scope, Listing listing, int? number = null)
        : base(scope, (listing as Section)?.Index, listing.Title, listing.Url, listing as Section) =>
            (_listing, _number) = (listing, number);

    private SectionView(ViewScope scope, PageEntry page)
        : base(scope, page)
    {
    }

    /// <summary>On a list page, the pages that it shows; anywhere else, all of them.</summary>
    public IReadOnlyList<PageView> Pages
    {
        get
        {
            if (Listed is not { } listing) return [];
            var (start, count) = _number is { } number ? listing.Slice(number) : (0, listing.Count);
            return new ViewList<PageView>(count, i => Scope.View(listing.Pages[start + i]));
        }
    }

    public int PagesCount => Listed?.Count ?? 0;

    public IReadOnlyList<SectionView> Subsections => ViewList.Of(OwnSection?.Subsections ?? [], section => new SectionView(Scope, section));

    /// <summary>The pages anywhere beneath it, newest first.</summary>
    public IReadOnlyList<PageView> Recent => OwnSection is { } section ? Scope.Views(Scope.Site.Relations.Beneath(section)) : Pages;

    /// <summary>The newest dated pages beneath it that are not among its own.</summary>
    public IReadOnlyList<PageView> Latest => OwnSection is not { } section ? [] : Scope.Views(
    [
        .. Scope.Site.Relations.Beneath(section).TakeWhile(page => page.Date is not null)
            .Where(page => section.PositionOf(page) is null).Take(MaxLatest),
    ]);

    /// <summary>Its pages and subsections, in reading order. Printed, it is a list of links.</summary>
    public IReadOnlyList<SectionView> List
    {
        get
        {
            var entries = OwnSection is not { } section ? [.. Pages.Select(page => new NavEntry(page.Entry, Section: null))]
                : _number is { } number ? section.EntriesOn(number)
                : section.Entries;
            return new ViewList<SectionView>(entries.Count, i => ViewOf(entries[i]), () => LinksTo(entries.Select(ViewOf)));
        }
    }

    /// <summary>Its RSS and Atom feeds.</summary>
    public IReadOnlyList<FeedView> Feeds => _listing is null ? [] : FeedView.Of(_listing, Scope);

    private Listing? Listed => _number is null ? _listing : OwnSection?.Paged ?? _listing;

    private static SafeHtml LinksTo(IEnumerable<SectionView> items)
    {
        var links = string.Concat(items.Select(item => $"<li><a href=\"{item.Url}\">{Markup.Escape(item.Title)}</a></li>"));
        return new SafeHtml(links.Length == 0 ? "" : $"<ul>{links}</ul>");
    }

    private SectionView ViewOf(NavEntry entry) => entry switch
    {
        { Section: { } section } => new SectionView(Scope, section),
        { Page: { } page } => new SectionView(Scope, page),
        _ => throw new InvalidOperationException("A listed page has no file."),
    };
}

/// <summary><c>paginator</c>. Its links are URLs, or null where there is no such page.</summary>
internal sealed class PaginatorView(ViewScope scope, Listing listing, int number) : View
{
    /// <summary>How many page numbers show on each side of the current one.</summary>
    private const int Reach = 2;

    public int CurrentIndex => number;

    public int NumberPagers => ((listing as Section)?.Paged ?? listing).PagerCount;

    public string First => Href(1);

    public string Last => Href(NumberPagers);

    public string? Previous => number > 1 ? Href(number - 1) : null;

    public string? Next => number < NumberPagers ? Href(number + 1) : null;

    public IReadOnlyList<PageView> Pages => new SectionView(scope, listing, number).Pages;

    public override string ToString() => $"{number}/{NumberPagers}";

    internal SafeHtml ToHtml()
    {
        if (NumberPagers == 1) return SafeHtml.Empty;
        string Say(string word) => Markup.Escape(scope.Words.Text(word));
        var html = new StringBuilder($"<nav class=\"pagination\" aria-label=\"{Say("pagination")}\">");
        if (Previous is { } previous) html.Append($"<a rel=\"prev\" href=\"{previous}\">{Say("previous")}</a> ");
        var last = 0;
        foreach (var shown in Enumerable.Range(number - Reach, 2 * Reach + 1).Prepend(1).Append(NumberPagers)
            .Where(n => n > last && n <= NumberPagers))
        {
            if (shown > last + 1) html.Append("<span>&hellip;</span> ");
            var current = shown == number ? " aria-current=\"page\"" : "";
            html.Append($"<a href=\"{Href(shown)}\"{current}>{Markup.Escape(scope.Words.Number(shown))}</a> ");
            last = shown;
        }
        if (Next is { } next) html.Append($"<a rel=\"next\" href=\"{next}\">{Say("next")}</a>");
        return new(html.Append("</nav>").ToString());
    }

    private string Href(int page) => scope.Site.Href(listing.PagerUrl(page));
}
