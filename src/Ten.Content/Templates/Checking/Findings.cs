using Scriban.Syntax;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

/// <summary>
/// What the walks over the templates found. A partial or a base is walked once for each template that reaches it, and a name in
/// it is a mistake only if it is known in none of them.
/// </summary>
internal sealed class Findings
{
    // Scriban takes two variables of one name for equal, wherever they stand.
    private readonly Dictionary<ScriptNode, Problem?> _byNode = new(SameObject<ScriptNode>.Comparer);

    public HashSet<SiteTemplate> Reached { get; } = [];

    /// <summary>The functions that templates define themselves.</summary>
    public HashSet<string> OwnFunctions { get; } = [];

    /// <summary>True once a template includes a partial whose name cannot be known.</summary>
    public bool MayIncludeAny { get; set; }

    /// <summary>The names that could stand where a template has <see cref="TemplateNames.Mark"/>.</summary>
    public Dictionary<string, Shape?> AtMark { get; } = [];

    public IEnumerable<Problem> Problems => _byNode.Values.OfType<Problem>().Where(problem => problem.File.Area != Area.Theme);

    public void Pass(ScriptNode node) => _byNode[node] = null;

    public void Fail(ScriptNode node, Problem problem) => _byNode.TryAdd(node, problem);
}
