namespace Ten.Content.Api;

/// <summary>A symbol, or all the members of its name.</summary>
internal readonly record struct SymbolMatch(ApiSymbol Symbol, bool IsOverloads)
{
    public string Uid => IsOverloads ? Symbol.OverloadsUid : Symbol.Uid;
}

/// <summary>Finds symbols by any ending of their names.</summary>
internal sealed class NameIndex(IReadOnlyList<ApiSymbol> symbols)
{
    private readonly ILookup<string, ApiSymbol> _byName = symbols.ToLookup(symbol => symbol.Name);

    public IEnumerable<string> All => _byName.Select(same => same.Key);

    /// <summary>One match if the name is unique. Of several it gives those that C# would prefer.</summary>
    public List<SymbolMatch> Find(SymbolQuery query)
    {
        var found = Ending(query.Segments);
        if (found.Count == 0 || (query.Parameters is not null && !found.Exists(symbol => symbol.IsMember))) found = Constructors(query);
        if (query.Parameters is { } wanted) found = WithParameters(found, wanted);

        found = Preferring(found, symbol => SegmentsOf(symbol).Count == query.Segments.Count);
        found = Preferring(found, symbol => !symbol.IsMember);
        found = Preferring(found, symbol => IsNoMoreGeneric(symbol, query));
        var isOverloads = query.Parameters is null;
        return
        [
            .. found.Select(symbol => new SymbolMatch(symbol, isOverloads && symbol.HasOverloads))
            .GroupBy(match => match.Uid)
            .Select(same => same.First()),
        ];
    }

    /// <summary>The shortest ending of a symbol's name that leads to it alone.</summary>
    public string ShortestNameOf(SymbolMatch match)
    {
        var segments = SegmentsOf(match.Symbol);
        var parameters = match.IsOverloads ? null : SymbolQuery.ParametersOf(match.Symbol.IsMember ? match.Symbol.Label : "");
        var suffix = parameters is null ? "" : $"({string.Join(",", parameters)})";

        // A member's name alone would say too little, and would stop being unique too soon.
        for (var count = match.Symbol.IsMember ? 2 : 1; count <= segments.Count; count++)
        {
            foreach (var withArity in (bool[])[false, true])
            {
                var name = Written(segments.Skip(segments.Count - count), withArity) + suffix;
                if (Find(SymbolQuery.Parse(name)) is [var only] && only.Uid == match.Uid) return name;
            }
        }
        return match.Uid;
    }

    private static string Written(IEnumerable<SymbolQuery.Segment> segments, bool withArity)
    {
        var names = new List<string>();
        foreach (var (name, arity) in segments)
        {
            var parameters = arity == 1 ? "T" : string.Join(",", Enumerable.Range(1, arity ?? 0).Select(number => "T" + Tsv.Field(number)));
            if (name == ApiSymbol.Constructor) names.Add(names[^1].Split('{')[0]);
            else names.Add(withArity && arity > 0 ? $"{name}{{{parameters}}}" : name);
        }
        return string.Join(".", names);
    }

    private static List<SymbolQuery.Segment> SegmentsOf(ApiSymbol symbol) =>
        [.. Uids.WithoutParameters(symbol.Uid).Split('.').Select(SymbolQuery.Segment.Parse)];

    private static List<ApiSymbol> Preferring(List<ApiSymbol> found, Predicate<ApiSymbol> isBetter) =>
        found.Count > 1 && found.FindAll(isBetter) is { Count: > 0 } better ? better : found;

    // Where both exist, Outcome is not Outcome<T>.
    private static bool IsNoMoreGeneric(ApiSymbol symbol, SymbolQuery query)
    {
        var own = SegmentsOf(symbol);
        var pairs = own.Skip(Math.Max(0, own.Count - query.Segments.Count)).Zip(query.Segments, (segment, typed) => (segment, typed));
        var judged = symbol.IsMember && query.Parameters is null ? pairs.Take(query.Segments.Count - 1) : pairs;
        return judged.All(pair => pair.segment.Arity == pair.typed.Arity);
    }

    // A question mark counts only where overloads differ by it.
    private static List<ApiSymbol> WithParameters(List<ApiSymbol> found, IReadOnlyList<string> wanted)
    {
        static IEnumerable<string> Loose(IEnumerable<string> types) => types.Select(type => type.Replace("?", ""));
        static List<string> Of(ApiSymbol symbol) => SymbolQuery.ParametersOf(symbol.Label) ?? ["?none"];

        var alike = found.FindAll(symbol => symbol.IsMember && Loose(Of(symbol)).SequenceEqual(Loose(wanted)));
        return Preferring(alike, symbol => Of(symbol).SequenceEqual(wanted));
    }

    private List<ApiSymbol> Ending(IReadOnlyList<SymbolQuery.Segment> typed) => [.. _byName[typed[^1].Name].Where(symbol =>
    {
        var own = SegmentsOf(symbol);
        static bool Fits(SymbolQuery.Segment own, SymbolQuery.Segment typed) =>
            own.Name == typed.Name && (typed.Arity ?? own.Arity) == own.Arity;
        return own.Count >= typed.Count && own.Skip(own.Count - typed.Count).Zip(typed, Fits).All(fits => fits);
    })];

    /// <summary>A constructor is <c>Pot.Pot</c>, or <c>Pot(int)</c>.</summary>
    private List<ApiSymbol> Constructors(SymbolQuery query)
    {
        var typed = query.Segments;
        var repeatsName = typed.Count > 1 && typed[^1].Name == typed[^2].Name;
        if (!repeatsName && query.Parameters is null) return [];
        return Ending(
            [.. typed.Take(repeatsName ? typed.Count - 1 : typed.Count), new SymbolQuery.Segment(ApiSymbol.Constructor, Arity: null)]);
    }
}
