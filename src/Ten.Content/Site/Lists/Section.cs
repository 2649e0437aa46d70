using Ten.Content.Routing;
using Ten.Content.Schema;

namespace Ten.Content.Site;

/// <summary>A folder of pages, with or without an index file.</summary>
internal sealed class Section(string folder, PageEntry? index, Section? parent, SiteModel site) : Listing
{
    /// <summary>The theme's home page is paginated at this size, so that it does not grow with the site.</summary>
    private const int HomePageSize = 50;

    private IReadOnlyList<PageEntry>? _pages;
    private IReadOnlyList<Section>? _subsections;
    private string? _sortBy;
    private int? _pageSize;

    public string Folder { get; } = folder;

    public PageEntry? Index { get; } = index;

    public Section? Parent { get; } = parent;

    /// <summary>Its listed pages, with those of its transparent subsections, unsorted.</summary>
    public List<PageEntry> Members { get; } = [];

    public List<Section> Children { get; } = [];

    public override string Url { get; } = index?.Url ?? (folder.Length == 0 ? "/" : site.FolderUrl(folder));

    public override string Title => Index?.Title ?? (Parent is null ? site.Config.Title ?? "Home" : SitePath.Name(Folder));

    /// <summary>False for a folder without an index file when <c>auto_index</c> is off.</summary>
    public bool HasPage => Index is not null || site.Config.AutoIndex;

    public string Type => Index?.Fields.Text("section_type") ?? SitePath.Name(Folder);

    public bool IsBlog => Type.Equals("blog", OrdinalIgnoreCase);

    public string Layout => Setting("layout")?.ToLowerInvariant() is { } layout && PageEntry.ListLayouts.Contains(layout) ? layout : IsProjects ? "grid" : "list";

    public bool IsTransparent => Parent is not null && Flag("transparent");

    public bool HasFeeds => Parent is null || Flag("generate_feeds");

    public decimal? Weight => Index?.Fields.Number("weight");

    public string SortBy => _sortBy ??= BuiltInKeys.SortBy.Choose(Setting("sort_by") ?? "")
        ?? (!IsBlog && (IsProjects || Members.Exists(page => page.Fields.Find("weight") is not null)) ? "weight" : "date");

    public override int Count => Members.Count;

    public override int PageSize => _pageSize ??=
        int.TryParse(Setting("paginate") ?? (Index is null ? Setting("paginate_by") : null), NumberStyles.None, CultureInfo.InvariantCulture, out var size) ? size
        : Parent is null && Count > HomePageSize && site.Choice.ForSection(this) is { IsTheme: true } ? HomePageSize
        : 0;

    public override string PagerFolder =>
        Setting("paginate_path") is { } typed && AuthoredUrl.Read(typed) is (var url, null) ? url.Trim('/') : base.PagerFolder;

    public override IReadOnlyList<PageEntry> Pages => _pages ??= Ordering.Sort(Members, SortBy, Flag("reverse"));

    /// <summary>Those that its list shows: pinned ones, then by weight and title.</summary>
    public IReadOnlyList<Section> Subsections => _subsections ??= Ordering.ByWeight(
        Children.SelectMany(child => child.HasPage && !child.IsTransparent ? [child] : child.Subsections).Where(child => child.Index?.IsListed != false),
        child => (child.Index?.Fields.Flag("pinned") == true, child.Weight, child.Title, child.Folder));

    private bool IsProjects => Type.Equals("projects", OrdinalIgnoreCase);

    public IEnumerable<Section> SelfAndAbove()
    {
        for (var section = this; section is not null; section = section.Parent)
            yield return section;
    }

    /// <summary>A section key of the index file or, for a folder without one, of <c>[defaults]</c>.</summary>
    public string? Setting(string key) => Index is null ? site.Config.Defaults.Text(key) : Index.Fields.Text(key);

    public bool Flag(string key) => (Index is null ? site.Config.Defaults.Flag(key) : Index.Fields.Flag(key)) ?? false;
}
