using System.Collections.Concurrent;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Api;

/// <summary>One page of the reference.</summary>
/// <param name="Symbol">A namespace or a type. Null for the list of namespaces.</param>
/// <param name="Members">Those that are described on it.</param>
/// <param name="Source">Where it stands under <c>content/</c>.</param>
internal sealed record ApiPage(ApiSymbol? Symbol, IReadOnlyList<ApiSymbol> Members, string Source, string Url, string Title)
{
    /// <summary>True for the page of one member's name, with <c>members = "apart"</c>.</summary>
    public bool IsOfMember { get; init; }

    public IEnumerable<string> Anchors =>
        Members.SelectMany(member => new[] { member.OverloadsUid, member.Uid }).Distinct().Select(Uids.Anchor);
}

/// <summary>A fault in a documentation comment.</summary>
internal sealed record CommentFault(string Uid, SiteFile File, Place Place, string Message);

/// <summary>The symbols that a site documents, and the page of each.</summary>
internal sealed class ApiIndex
{
    public const string Header = "ten-api 1";

    public static readonly ApiIndex Empty = new("", SiteConfig.Default, version: null);

    private static readonly ConcurrentDictionary<string, WeakReference<ApiIndex>> Last = new();

    private readonly Dictionary<string, ApiSymbol> _byUid = [];
    private readonly Dictionary<string, ApiPage> _pageByUid = [];
    private readonly HashSet<string> _withSamples = [];
    private readonly List<CommentFault> _faults = [];
    private ulong _key;

    private ApiIndex(string text, SiteConfig config, SiteVersion? version)
    {
        (Version, Shelf, Root) = (version, ShelfOf(version), ApiLayout.RootOf(config, version));
        var all = new List<ApiSymbol>();
        foreach (var row in Tsv.Rows(text))
        {
            if (row is ["symbol", _, _, _, _, _, _]) all.Add(ApiSymbol.Read(row));
            if (row is ["for", var name, var project, var at, var within])
                Wanted.Add((name, new SiteFile(Area.Project, project), new Place(Tsv.Number(at), Tsv.Number(within))));
            if (row is ["samples", var type, _]) _withSamples.Add(type);
            if (row is ["fault", var uid, var file, var line, var column, var message])
                _faults.Add(
                    new CommentFault(uid, new SiteFile(Area.Project, file), new Place(Tsv.Number(line), Tsv.Number(column)), message));
        }

        Exclusions = new Exclusions(config.Api.Exclude);
        Symbols = Exclusions.Apply(all);
        foreach (var symbol in Symbols) _byUid[symbol.Uid] = symbol;
        foreach (var member in Symbols.Where(symbol => symbol.HasOverloads)) _byUid.TryAdd(member.OverloadsUid, member);

        Pages = new ApiLayout(config, Root).PagesOf(Symbols);
        foreach (var page in Pages)
        {
            if (page is { IsOfMember: false, Symbol: { } own }) _pageByUid[own.Uid] = page;
            foreach (var member in page.Members) _pageByUid[member.Uid] = page;
        }
    }

    /// <summary>Null for the libraries that have no <c>For</c>.</summary>
    public SiteVersion? Version { get; }

    public ApiShelf Shelf { get; }

    /// <summary>The folder of its pages.</summary>
    public string Root { get; }

    /// <summary>In the main index: each <c>For</c> of the project file.</summary>
    public List<(string Version, SiteFile File, Place Place)> Wanted { get; } = [];

    /// <summary>Each namespace before its types, and each type before its members.</summary>
    public IReadOnlyList<ApiSymbol> Symbols { get; }

    public IReadOnlyList<ApiPage> Pages { get; }

    public Exclusions Exclusions { get; }

    public IEnumerable<CommentFault> Faults => _faults.Where(fault => _byUid.ContainsKey(fault.Uid));

    public NameIndex Names => field ??= new NameIndex(Symbols);

    private ILookup<string, ApiSymbol> Children => field ??= Symbols.ToLookup(symbol => symbol.Parent);

    private Dictionary<string, ApiPage> BySource => field ??= Pages.ToDictionary(page => page.Source);

    public static ApiShelf ShelfOf(SiteVersion? version) => version is null ? ApiShelf.Main : new ApiShelf(version.Name);

    /// <summary>The main index, and then that of each version that has one.</summary>
    public static List<ApiIndex> AllOf(SiteSources sources, Func<string, FileText?> readFile)
    {
        if (!sources.Folders.HasApi) return [Empty];
        var ofVersions = sources.Config.Versions.All.Where(version => version.Folder is not null)
            .Select(version => Of(version, sources.Config, readFile));
        return [Of(version: null, sources.Config, readFile) ?? Empty, .. ofVersions.OfType<ApiIndex>()];
    }

    /// <summary>For a uid that ends in <c>*</c>, the first member of that name.</summary>
    public ApiSymbol? Find(string uid) => _byUid.GetValueOrDefault(uid);

    /// <summary>
    /// The members of a type, or the types of a namespace. The empty uid has the namespaces, and the types that are in none.
    /// </summary>
    public IEnumerable<ApiSymbol> ChildrenOf(string uid) => Children[uid];

    /// <summary>The file that holds a symbol's model.</summary>
    public string ModelPathOf(ApiSymbol symbol) => Shelf.ModelOf(symbol.IsMember ? symbol.Parent : symbol.Uid);

    public ApiPage PageOf(ApiSymbol symbol) => _pageByUid[symbol.Uid];

    public ApiPage? PageAt(string source) => BySource.GetValueOrDefault(source);

    /// <summary>True for a type whose comments, or those of its members, hold C# to check.</summary>
    public bool HasSamples(ApiSymbol type) => _withSamples.Contains(type.Uid);

    /// <summary>Such as <c>Tea.Pot&lt;T&gt;.Pour(int)</c>.</summary>
    public string FullNameOf(ApiSymbol symbol) => Find(symbol.Parent) is { } parent ? $"{FullNameOf(parent)}.{symbol.Label}" : symbol.Label;

    // Every check and every state of a served site asks again, so the last one is kept while memory is not needed.
    private static ApiIndex? Of(SiteVersion? version, SiteConfig config, Func<string, FileText?> readFile)
    {
        var shelf = ShelfOf(version);
        if (readFile(shelf.Index) is not { } text || !text.Text.StartsWith(Header + "\n", Ordinal)) return null;
        var key = TextHash.Mix(text.Hash, config.Hash);
        if (Last.TryGetValue(shelf.For, out var weak) && weak.TryGetTarget(out var known) && known._key == key) return known;

        var index = new ApiIndex(text.Text, config, version) { _key = key };
        Last[shelf.For] = new WeakReference<ApiIndex>(index);
        return index;
    }
}
