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
        var chains = ChainsAfterData([.. templates]);
        return
        [
            .. sources.Data.Where(path => sources.Code.NamedData.Contains(path) || sources.Code.DataTypeFor(path) is not null
                || chains.Exists(chain => Reaches(chain, DataFile.NamesOf(path)))),
        ];
    }

    // A chain that ends at a folder names all that is in it.
    private static bool Reaches(List<string> chain, string[] names) =>
        chain.Zip(names, (typed, name) => Names.Key(typed) == Names.Key(name)).All(same => same);

    /// <summary>The names after each <c>site.data</c>, also where a template has given <c>site</c> another name.</summary>
    private static List<List<string>> ChainsAfterData(List<SiteTemplate> templates)
    {
        IEnumerable<List<string>> ChainsWith(string word) =>
            templates.Where(template => template.Text.Contains(word)).SelectMany(template => ChainsIn(template.Parsed?.Page));

        var all = ChainsWith("data").Where(chain => chain is [_, "data", ..]).ToList();

        // A site that is assigned or passed on may turn up under any name, and in another template.
        var isRenamed = all.Exists(chain => chain[0] != "site") && ChainsWith("site").Any(chain => chain is ["site"]);
        return [.. all.Where(chain => isRenamed || chain[0] == "site").Select(chain => chain.GetRange(2, chain.Count - 2))];
    }

    private static IEnumerable<List<string>> ChainsIn(ScriptNode? node) =>
        ChainOf(node) is { } chain ? [chain] : node?.Children.Where(child => !IsMemberName(child)).SelectMany(ChainsIn) ?? [];

    private static bool IsMemberName(ScriptNode node) => ReferenceEquals(node, (node.Parent as ScriptMemberExpression)?.Member);

    private static List<string>? ChainOf(ScriptNode? node) => node switch
    {
        ScriptVariable variable => [variable.Name],
        ScriptNestedExpression nested => ChainOf(nested.Expression),
        ScriptMemberExpression { Member.Name: var name } access when ChainOf(access.Target) is { } before => [.. before, name],
        ScriptIndexerExpression { Index: ScriptLiteral { Value: string name } } access when ChainOf(access.Target) is { } before =>
            [.. before, name],
        _ => null,
    };
}
