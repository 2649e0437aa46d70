using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site.Menus;
using Ten.Content.Values;

namespace Ten.Content.Site.Lists;

/// <summary>A folder of pages, with or without an index file.</summary>
internal sealed class Section(string folder, PageEntry? index, Section? parent, SiteModel site) : Listing
{
    /// <summary>The theme's home page is paginated at this size, so that it does not grow with the site.</summary>
    private const int HomePageSize = 50;

    private IReadOnlyList<PageEntry>? _pages;
    private IReadOnlyList<Section>? _subsections;
    private IReadOnlyList<NavEntry>? _entries;
    private Dictionary<Section, int>? _subsectionPositions;
    private string? _sortBy;
    private int? _pageSize;

    public string Folder { get; } = folder;
    public Language Language { get; } = site.Config.Languages.OfFolder(folder);

    public PageEntry? Index { get; } = index;

    public Section? Parent { get; } = parent;

    /// <summary>Its listed pages, with those of its transparent subsections, unsorted.</summary>
    public List<PageEntry> Members { get; } = [];

    public List<Section> Children { get; } = [];

    public override string Url { get; } = index?.Url ?? site.FolderUrl(folder);

    public override string Title =>
        Index?.Title ?? (Parent is null ? Language.Title ?? site.WordsOf(Language).Text("home") : SitePath.Name(Folder));

    /// <summary>False for a folder without an index file when <c>auto_index</c> is off.</summary>
    public bool HasPage => Index is not null || site.Config.AutoIndex;

    public string Type => Settings?.Text("section_type") ?? SitePath.Name(Language.NeutralFolder(Folder));

    public bool IsBlog => Type.Equals("blog", OrdinalIgnoreCase);

    public string Layout =>
        Setting("layout")?.ToLowerInvariant() is { } layout && PageEntry.ListLayouts.Contains(layout)
            ? layout
            : site.Templates.WholeLayout(Setting("layout")) ?? (IsProjects ? "grid" : "list");

    /// <summary>What its list pages show: its own pages, or with <c>layout: blog</c> all the posts beneath it.</summary>
    public Listing Paged => field ??= Layout == "blog" ? new Posts(this, AskedPageSize, site) : this;

    public bool IsTransparent => Parent is not null && Flag("transparent") && !site.StartsVersion(Folder);

    public bool HasFeeds => Parent is null || Flag("generate_feeds");

    public decimal? Weight => Settings?.Number("weight");

    public string SortBy => _sortBy ??= BuiltInKeys.SortBy.Choose(Setting("sort_by") ?? "")
        ?? (!IsBlog && (IsProjects || Members.Exists(page => page.Fields.Find("weight") is not null)) ? "weight" : "date");

    public override int Count => Members.Count;

    public override int PageSize => _pageSize ??=
        Layout is "blog" or "landing" ? 0
        : AskedPageSize is { } size ? size
        : Parent is null && Count > HomePageSize && site.Choice.ForSection(this) is { IsTheme: true } ? HomePageSize
        : 0;

    public override string PagerFolder =>
        Setting("paginate_path") is { } typed && AuthoredUrl.Read(typed) is (var url, null) ? url.Trim('/') : base.PagerFolder;

    public override IReadOnlyList<PageEntry> Pages => _pages ??= Ordering.Sort(Members, SortBy, Flag("reverse"), updated: site.UpdatedOf);

    /// <summary>Those that its list shows: pinned ones, then by weight and title.</summary>
    public IReadOnlyList<Section> Subsections => _subsections ??= Ordering.ByWeight(
        Children.SelectMany(child => child.HasPage && !child.IsTransparent ? [child] : child.Subsections)
            .Where(child => child.Index?.IsListed != false),
        Language,
        child => (child.Index?.Fields.Flag("pinned") == true, child.Weight, child.Title, child.Folder));

    /// <summary>Its pages and subsections in the one order that its list, the sidebar and previous/next all follow.</summary>
    public IReadOnlyList<NavEntry> Entries => _entries ??= Interleave(Pages, Subsections);

    private int? AskedPageSize =>
        int.TryParse(Setting("paginate") ?? (Settings is null ? Setting("paginate_by") : null), NumberStyles.None,
            CultureInfo.InvariantCulture, out var size) ? size : null;

    private bool IsProjects => Type.Equals("projects", OrdinalIgnoreCase);

    /// <summary>Pinned pages, subsections, then the other pages; but where the order is by weight, both kinds go by theirs.</summary>
    public IReadOnlyList<NavEntry> Interleave(IReadOnlyList<PageEntry> pages, IReadOnlyList<Section> subsections)
    {
        var entries = new List<NavEntry>(pages.Count + subsections.Count);
        var taken = 0;
        foreach (var subsection in subsections)
        {
            for (; taken < pages.Count && ComesBefore(pages[taken], subsection); taken++)
                entries.Add(new NavEntry(pages[taken], Section: null));
            entries.Add(new NavEntry(subsection.Index, subsection));
        }
        entries.AddRange(pages.Skip(taken).Select(page => new NavEntry(page, Section: null)));
        return entries;
    }

    /// <summary>What one list page shows: its slice of the pages, each followed by the subsections that come next.</summary>
    public IReadOnlyList<NavEntry> EntriesOn(int number)
    {
        if (PagerCount == 1) return Entries;
        var (start, count) = Slice(number);
        bool IsOnThisPage(Section subsection)
        {
            var startsEarlier = number > 1 && !ComesBefore(Pages[start], subsection);
            return !startsEarlier && (start + count == Count || !ComesBefore(Pages[start + count], subsection));
        }
        return Interleave([.. Enumerable.Range(start, count).Select(i => Pages[i])], [.. Subsections.Where(IsOnThisPage)]);
    }

    /// <summary>Where a section stands in <see cref="Subsections"/>, if it is there.</summary>
    public int? PositionOf(Section subsection)
    {
        _subsectionPositions ??= Enumerable.Range(0, Subsections.Count).ToDictionary(i => Subsections[i]);
        return _subsectionPositions.TryGetValue(subsection, out var position) ? position : null;
    }

    public IEnumerable<Section> SelfAndAbove()
    {
        for (var section = this; section is not null; section = section.Parent)
            yield return section;
    }

    /// <summary>The front matter that sets it up: its index file's, or else that of the same section in the default language.</summary>
    public Fields? Settings => (Index ?? (Language.IsDefault ? null : site.IndexOf(Language.NeutralFolder(Folder))))?.Fields;

    private MapValue Defaults => site.Config.Defaults.For(SitePath.Join(Folder, "_index.md"));

    /// <summary>A section key of <see cref="Settings"/> or, for a folder without them, of <c>[defaults]</c>.</summary>
    public string? Setting(string key) => Settings is { } fields ? fields.Text(key) : Defaults.Text(key);

    public bool Flag(string key) => (Settings is { } fields ? fields.Flag(key) : Defaults.Flag(key)) ?? false;

    /// <summary>The same for a key that stays the site's own, since sites had one of its name before Ten did.</summary>
    public bool? OwnFlag(string key) => Settings is { } fields ? fields.Own.Flag(key) : Defaults.Flag(key);

    private bool ComesBefore(PageEntry page, Section subsection)
    {
        if (page.Fields.Flag("pinned") == true) return true;
        if (SortBy != "weight" || Flag("reverse") || subsection.Index?.Fields.Flag("pinned") == true) return false;
        return page.Fields.Number("weight") <= (subsection.Weight ?? decimal.MaxValue);
    }
}
