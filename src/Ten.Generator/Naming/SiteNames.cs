using Ten.Content.Routing;

namespace Ten.Generator.Naming;

/// <summary>A folder under <c>content/</c> as a nested class of <c>Pages</c> and <c>Routes</c>.</summary>
internal sealed class NamedFolder(string path, NamedFolder? parent)
{
    public string Path { get; } = path;

    public NamedFolder? Parent { get; } = parent;

    public string Name { get; set; } = "";

    public List<NamedFolder> Folders { get; } = [];

    public List<NamedPage> Pages { get; } = [];

    public HashSet<string> Taken { get; } = ["All"];

    /// <summary>The names from the root down to this folder.</summary>
    public IEnumerable<string> Chain => Parent is null ? [] : Parent.Chain.Append(Name);
}

internal sealed class NamedPage(PageEntry page)
{
    public PageEntry Page { get; } = page;

    public string Member { get; set; } = "";

    public string Class { get; set; } = "";
}

/// <summary>The C# name of every page and folder. A name depends on the source path alone, unless two paths want the same one.</summary>
internal sealed class SiteNames
{
    /// <summary>Metadata allows 1,023 bytes for a name.</summary>
    private const int MaxLength = 200;

    private readonly Dictionary<string, NamedFolder> _folders = new() { [""] = new("", null) };

    public SiteNames(IReadOnlyList<PageEntry> pages)
    {
        Pages = [.. pages.Select(page => new NamedPage(page))];

        // Published pages go first, so that a draft never takes a name from one.
        var inOrder = Pages.OrderBy(named => named.Page.IsDraft).ToList();
        foreach (var named in inOrder) FolderAt(SitePath.Folder(PathOf(named.Page))).Pages.Add(named);
        var classes = new HashSet<string>();
        foreach (var named in inOrder)
        {
            var source = named.Page.Source;
            var folder = _folders[SitePath.Folder(PathOf(named.Page))];
            named.Member = Unique(Identifier(SitePath.Stem(PathOf(named.Page))), source, folder.Taken);
            named.Class = Unique(string.Concat(folder.Chain) + named.Member, source, classes) + "Page";
        }
    }

    /// <summary>In the order of the table's pages.</summary>
    public IReadOnlyList<NamedPage> Pages { get; }

    public IEnumerable<NamedFolder> Folders => _folders.Values;

    /// <summary>The name itself if it is free; otherwise with a suffix that comes from the path.</summary>
    public static string Unique(string name, string path, HashSet<string> taken)
    {
        if (name.Length is > 0 and <= MaxLength && taken.Add(name)) return name;
        var (stem, hash) = (name.Substring(0, Math.Min(name.Length, MaxLength)), TextHash.Of(Names.Nfc(path)).ToString("x16", CultureInfo.InvariantCulture));
        for (var length = 4; ; length++)
        {
            var suffixed = $"{stem}_{(length <= hash.Length ? hash.Substring(0, length) : hash + length)}";
            if (taken.Add(suffixed)) return suffixed;
        }
    }

    /// <summary>Both <c>a.fr.md</c> and <c>fr/a.md</c> are <c>Pages.Fr.A</c>.</summary>
    private static string PathOf(PageEntry page) => SitePath.Join(page.Language.Folder, page.NeutralSource);

    private static string Identifier(string name) => Names.Identifier(SourceTree.SplitDate(name.TrimStart('_')).Name);

    private NamedFolder FolderAt(string path)
    {
        if (_folders.TryGetValue(path, out var folder)) return folder;
        var parent = FolderAt(SitePath.Folder(path));
        folder = _folders[path] = new(path, parent) { Name = Unique(Identifier(SitePath.Name(path)), path, parent.Taken) };
        parent.Folders.Add(folder);
        return folder;
    }
}
