using Scriban.Syntax;
using Ten.Content.Routing;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Data;

/// <summary>Finds the data files that a site names. No other is read, checked or published.</summary>
internal static class DataNames
{
    /// <param name="withDrafts">Whether the templates among the drafts count.</param>
    public static List<string> In(RouteTable table, bool withDrafts = true)
    {
        var sources = table.Sources;
        if (sources.Data.Count == 0) return [];

        var documents = withDrafts ? sources.Documents : table.WithoutDrafts().Sources.Documents;
        var templates = new TemplateSet(sources.Templates).Own.Concat(documents.Select(TemplateSet.Of).OfType<SiteTemplate>());
        var candidates = templates.Where(template => template.Text.Contains("data"));
        var chains = candidates.SelectMany(template => ChainsIn(template.Parsed?.Page)).ToList();
        return
        [
            .. sources.Data.Where(path => sources.Code.NamedData.Contains(path) || sources.Code.DataTypeFor(path) is not null
                || chains.Exists(chain => Reaches(chain, DataFile.NamesOf(path)))),
        ];
    }

    // A chain that ends at a folder names all that is in it.
    private static bool Reaches(List<string> chain, string[] names) =>
        chain.Zip(names, (typed, name) => Names.Key(typed) == Names.Key(name)).All(same => same);

    /// <summary>The names after each <c>site.data</c>.</summary>
    private static IEnumerable<List<string>> ChainsIn(ScriptNode? node)
    {
        if (ChainOf(node) is ["site", "data", ..] chain) return [chain.GetRange(2, chain.Count - 2)];
        return node?.Children.SelectMany(ChainsIn) ?? [];
    }

    private static List<string>? ChainOf(ScriptNode? node) => node switch
    {
        ScriptVariable variable => [variable.Name],
        ScriptMemberExpression { Member.Name: var name } access when ChainOf(access.Target) is { } before => [.. before, name],
        ScriptIndexerExpression { Index: ScriptLiteral { Value: string name } } access when ChainOf(access.Target) is { } before =>
            [.. before, name],
        _ => null,
    };
}
