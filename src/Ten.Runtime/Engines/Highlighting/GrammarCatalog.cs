using System.Collections.Concurrent;

namespace Ten.Engines.Highlighting;

/// <summary>The built-in grammars and a site's own, which win. It keeps each highlighter once it is loaded.</summary>
internal sealed class GrammarCatalog
{
    private static readonly GrammarCatalog BuiltIn = new([], "");

    // Only the latest: a server makes a new set each time that a grammar is saved.
    private static GrammarCatalog? s_latest;

    private readonly Dictionary<string, GrammarSource> _byScope = [];
    private readonly Dictionary<string, string> _scopeByLanguage = [];
    private readonly ConcurrentDictionary<string, Lazy<Highlighter>> _highlighters = new();

    private GrammarCatalog(IEnumerable<GrammarSource> own, string fingerprint)
    {
        Fingerprint = fingerprint;
        foreach (var source in BuiltInGrammars.All.Concat(own))
        {
            _byScope[source.Scope] = source;
            foreach (var language in source.Languages)
                _scopeByLanguage[language] = source.Scope;
        }
    }

    /// <summary>Stands for the site's grammars in cache keys. Any of them may be embedded in any language.</summary>
    public string Fingerprint { get; }

    public static GrammarCatalog For(IReadOnlyList<SiteGrammar> grammars) => grammars.Count == 0 ? BuiltIn : WithOwn(grammars);

    public string? ScopeOf(string language) => _scopeByLanguage.GetValueOrDefault(language);

    public GrammarSource? Find(string scope) => _byScope.GetValueOrDefault(scope);

    public List<string> InjectionsOf(string scope) =>
    [
        .. _byScope[scope].Injections,
        .. _byScope.Values.Where(source => source.InjectsInto.Contains(scope)).Select(source => source.Scope),
    ];

    public Highlighter HighlighterFor(string scope) =>
        _highlighters.GetOrAdd(scope, _ => new Lazy<Highlighter>(() => new Highlighter(this, scope))).Value;

    private static GrammarCatalog WithOwn(IReadOnlyList<SiteGrammar> grammars)
    {
        var ordered = grammars.OrderBy(grammar => grammar.Path, StringComparer.Ordinal).ToList();
        var fingerprint = CacheKey.Of([.. ordered.SelectMany(grammar => new[] { grammar.Path, grammar.Json })]).ToString();
        var latest = s_latest;
        return latest?.Fingerprint == fingerprint ? latest : s_latest = new GrammarCatalog(ordered.Select(SiteGrammarHeader.Read), fingerprint);
    }
}
