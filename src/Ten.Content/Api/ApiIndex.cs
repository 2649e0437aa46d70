using Ten.Content.Files;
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

    private static readonly ApiIndex Empty = new("", SiteConfig.Default);
    private static WeakReference<ApiIndex>? _last;

    private readonly Dictionary<string, ApiSymbol> _byUid = [];
    private readonly Dictionary<string, ApiPage> _pageByUid = [];
    private readonly HashSet<string> _withSamples = [];
    private readonly List<CommentFault> _faults = [];
    private ulong _key;

    private ApiIndex(string text, SiteConfig config)
    {
        var all = new List<ApiSymbol>();
        foreach (var row in Tsv.Rows(text))
        {
            if (row is ["symbol", _, _, _, _, _, _]) all.Add(ApiSymbol.Read(row));
            if (row is ["samples", var type, _]) _withSamples.Add(type);
            if (row is ["fault", var uid, var file, var line, var column, var message])
                _faults.Add(
                    new CommentFault(uid, new SiteFile(Area.Project, file), new Place(Tsv.Number(line), Tsv.Number(column)), message));
        }

        Exclusions = new Exclusions(config.Api.Exclude);
        Symbols = Exclusions.Apply(all);
        foreach (var symbol in Symbols) _byUid[symbol.Uid] = symbol;
        foreach (var member in Symbols.Where(symbol => symbol.HasOverloads)) _byUid.TryAdd(member.OverloadsUid, member);

        Pages = new ApiLayout(config).PagesOf(Symbols);
        foreach (var page in Pages)
        {
            if (page is { IsOfMember: false, Symbol: { } own }) _pageByUid[own.Uid] = page;
            foreach (var member in page.Members) _pageByUid[member.Uid] = page;
        }
    }

    /// <summary>Each namespace before its types, and each type before its members.</summary>
    public IReadOnlyList<ApiSymbol> Symbols { get; }

    public IReadOnlyList<ApiPage> Pages { get; }

    public Exclusions Exclusions { get; }

    public IEnumerable<CommentFault> Faults => _faults.Where(fault => _byUid.ContainsKey(fault.Uid));

    public NameIndex Names => field ??= new NameIndex(Symbols);

    private ILookup<string, ApiSymbol> Children => field ??= Symbols.ToLookup(symbol => symbol.Parent);

    private Dictionary<string, ApiPage> BySource => field ??= Pages.ToDictionary(page => page.Source);

    /// <summary>Every check and every state of a served site asks again, so the last one is kept while memory is not needed.</summary>
    /// <param name="text">Null for a site that has none.</param>
    public static ApiIndex Of(FileText? text, SiteConfig config)
    {
        if (text is null || !IsReadable(text)) return Empty;
        var key = TextHash.Mix(text.Hash, config.Hash);
        if (_last is { } weak && weak.TryGetTarget(out var known) && known._key == key) return known;

        var index = new ApiIndex(text.Text, config) { _key = key };
        _last = new WeakReference<ApiIndex>(index);
        return index;
    }

    public static bool IsReadable(FileText text) => text.Text.StartsWith(Header + "\n", Ordinal);

    /// <summary>For a uid that ends in <c>*</c>, the first member of that name.</summary>
    public ApiSymbol? Find(string uid) => _byUid.GetValueOrDefault(uid);

    /// <summary>
    /// The members of a type, or the types of a namespace. The empty uid has the namespaces, and the types that are in none.
    /// </summary>
    public IEnumerable<ApiSymbol> ChildrenOf(string uid) => Children[uid];

    public ApiPage PageOf(ApiSymbol symbol) => _pageByUid[symbol.Uid];

    public ApiPage? PageAt(string source) => BySource.GetValueOrDefault(source);

    /// <summary>True for a type whose comments, or those of its members, hold C# to check.</summary>
    public bool HasSamples(ApiSymbol type) => _withSamples.Contains(type.Uid);

    /// <summary>Such as <c>Tea.Pot&lt;T&gt;.Pour(int)</c>.</summary>
    public string FullNameOf(ApiSymbol symbol) => Find(symbol.Parent) is { } parent ? $"{FullNameOf(parent)}.{symbol.Label}" : symbol.Label;
}
