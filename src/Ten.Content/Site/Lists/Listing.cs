using Ten.Content.Routing;

namespace Ten.Content.Site.Lists;

/// <summary>A list of pages that may be spread over several URLs.</summary>
internal abstract class Listing
{
    private Dictionary<PageEntry, int>? _positions;

    public abstract string Url { get; }

    public abstract string Title { get; }

    /// <summary>In list order.</summary>
    public abstract IReadOnlyList<PageEntry> Pages { get; }

    /// <summary>Known without sorting.</summary>
    public abstract int Count { get; }

    /// <summary>Zero for all on one page.</summary>
    public abstract int PageSize { get; }

    public virtual string PagerFolder => "page";

    public int PagerCount => PageSize == 0 || Count == 0 ? 1 : (Count - 1) / PageSize + 1;

    public string PagerUrl(int number) => number == 1 ? Url : $"{Urls.Beneath(Url)}{SitePath.Join(PagerFolder, $"{number}")}/";

    /// <summary>Where a page stands in <see cref="Pages"/>, if it is there.</summary>
    public int? PositionOf(PageEntry page) =>
        (_positions ??= Pages.Select((member, i) => (member, i)).ToDictionary(each => each.member, each => each.i))
            .TryGetValue(page, out var position) ? position : null;

    /// <summary>Which of <see cref="Pages"/> one list page shows.</summary>
    public (int Start, int Count) Slice(int number) =>
        PageSize == 0 ? (0, Count) : ((number - 1) * PageSize, Math.Min(PageSize, Count - (number - 1) * PageSize));
}
