namespace Ten.Content.Api;

/// <summary>
/// The names of .NET's own types and members. Its documentation has one page for all overloads, so parameters do not count.
/// </summary>
internal sealed class DotNetNames
{
    /// <summary>The members' names of each type, with a space on either side of each.</summary>
    private readonly Dictionary<string, string> _members = [];
    private readonly NameIndex _types;

    public DotNetNames(string text)
    {
        foreach (var row in Tsv.Rows(text).Where(row => row.Length == 2)) _members[row[0]] = $" {row[1]} ";
        var namespaces = _members.Keys.SelectMany(uid => SitePath.SelfAndAbove(uid.Replace('.', '/')))
            .Select(path => path.Replace('/', '.')).Where(uid => uid.Length > 0 && !_members.ContainsKey(uid)).Distinct();
        _types = new NameIndex(
            [.. _members.Keys.Select(uid => SymbolOf(uid, ApiKind.Class)), .. namespaces.Select(uid => SymbolOf(uid, ApiKind.Namespace))]);
    }

    public IEnumerable<string> TypeNames => _types.All;

    public List<ApiSymbol> Find(SymbolQuery query)
    {
        var types = _types.Find(query with { Parameters = null }).ConvertAll(match => match.Symbol);
        if (types.Count > 0 && query.Parameters is null) return types;

        var name = query.Segments[^1].Name;
        var owner = new SymbolQuery([.. query.Segments.Take(query.Segments.Count - 1)], Parameters: null);
        var owners = owner.Segments.Count == 0 ? [] : _types.Find(owner).ConvertAll(match => match.Symbol);
        var members = owners.Select(type => MemberOf(type, name == type.Name ? ApiSymbol.Constructor : name));
        return [.. members.Concat(types.Select(type => MemberOf(type, ApiSymbol.Constructor))).OfType<ApiSymbol>().Distinct()];
    }

    private static ApiSymbol SymbolOf(string uid, ApiKind kind)
    {
        var dot = uid.LastIndexOf('.');
        var (name, arity) = SymbolQuery.Segment.Parse(uid.Substring(dot + 1));
        var parameters = arity == 1 ? "T" : string.Join(", ", Enumerable.Range(1, arity ?? 0).Select(number => "T" + Tsv.Field(number)));
        var label = kind == ApiKind.Namespace ? uid : arity is null ? name : $"{name}<{parameters}>";
        return new ApiSymbol(uid, kind, Parent: uid.Substring(0, Math.Max(0, dot)), name, label, HasSummary: true);
    }

    private ApiSymbol? MemberOf(ApiSymbol type, string name) => _members.GetValueOrDefault(type.Uid)?.Contains($" {name} ") == true
        ? new ApiSymbol(
            $"{type.Uid}.{name}", ApiKind.Method, type.Uid, name, name == ApiSymbol.Constructor ? type.Label : $"{type.Label}.{name}", true)
        : null;
}
