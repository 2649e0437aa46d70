using Ten.Content.Values;

namespace Ten.Content.Api;

/// <summary><c>[api] exclude</c>: names that are left out with all that is in them. A <c>*</c> stands for any text.</summary>
internal sealed class Exclusions(IReadOnlyList<Scalar> patterns)
{
    private readonly HashSet<string> _used = [];

    public bool HasMatched(Scalar pattern) => _used.Contains(pattern.Text);

    public List<ApiSymbol> Apply(List<ApiSymbol> symbols)
    {
        if (patterns.Count == 0) return symbols;
        var globs = patterns.Select(pattern => (Pattern: pattern, Glob: AsGlob(pattern.Text))).ToList();
        bool IsKept(ApiSymbol symbol)
        {
            string[] paths = [Uids.Plain(symbol.Uid).Replace('.', '/'), Uids.WithoutParameters(symbol.Uid).Replace('.', '/')];
            var matching = globs.FindAll(each => paths.Any(path => Glob.Matches(each.Glob, path)));
            _used.UnionWith(matching.Select(each => each.Pattern.Text));
            return matching.Count == 0;
        }

        var kept = symbols.FindAll(IsKept);
        var inhabited = new HashSet<string>(kept.Where(symbol => symbol.IsType).Select(type => type.Parent));
        return kept.FindAll(symbol => symbol.Kind != ApiKind.Namespace || inhabited.Contains(symbol.Uid));
    }

    // As a path, a name covers all that lies beneath it.
    private static string AsGlob(string pattern)
    {
        var names = pattern.Trim().Split('.').Select(name => SymbolQuery.Segment.Parse(name).AsInUid);
        return string.Join("/", names).Replace("*", "**");
    }
}
