using Scriban.Syntax;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

/// <summary>Follows one template through its statements, partials and bases, keeping the shape of each variable.</summary>
internal sealed partial class TemplateWalk(
    SiteModel site, TemplateSet templates, LinkChecker? links, Findings findings, Dictionary<string, Shape?> variables)
{
    private const int MaxIncludeDepth = 20;
    private const int MaxIncludes = 2000;

    private readonly List<SiteTemplate> _stack = [];

    private readonly HashSet<string> _assigned = [];

    /// <summary>Names assigned in more than one place, whose shape depends on the path taken.</summary>
    private readonly HashSet<string> _reassigned = [];

    /// <summary>Keys that some condition tests for.</summary>
    private readonly HashSet<string> _tested = [];
    private int _includes;

    /// <summary>True once variables may come from somewhere that cannot be seen, as after <c>import</c>.</summary>
    public bool IsOpen { get; set; }

    /// <summary>True in a layout, where a relative link starts from the content root whatever the page.</summary>
    public bool IsAtRoot { get; set; }

    private SiteModel Site => site;

    private SiteTemplate Current => _stack[^1];

    /// <summary>Walks a template and the bases that it extends.</summary>
    public void WalkLayout(SiteTemplate template)
    {
        var chain = new List<SiteTemplate>();
        for (var next = template; next is not null; next = templates.BaseOf(next))
        {
            if (chain.Contains(next) && chain[^1].Extends is { } loop)
            {
                findings.Fail(loop, new(Rules.PastLimit, chain[^1].File, SiteTemplate.PlaceOf(loop.Span),
                    $"These templates extend one another without end: {string.Join(", ", chain.Select(each => each.File))}. Remove one 'extends'."));
                return;
            }
            chain.Add(next);
            Walk(next);
        }
        if (chain[^1].Extends is { Value: string name } literal)
            findings.Fail(literal, templates.Unknown("", name, chain[^1].File, SiteTemplate.PlaceOf(literal.Span)));
    }

    public void Walk(SiteTemplate template)
    {
        findings.Reached.Add(template);
        if (template.Parsed?.Page is not { } page)
        {
            IsOpen = findings.MayIncludeAny = true;
            return;
        }
        if (_stack.Contains(template)) return;
        if (_stack.Count > MaxIncludeDepth || ++_includes > MaxIncludes)
        {
            findings.MayIncludeAny = true;
            return;
        }
        _stack.Add(template);
        Survey(page, []);
        Visit(page.Body);
        _stack.RemoveAt(_stack.Count - 1);
    }

    // A loop or a function may read a name before the line that assigns it, so all assignments are known from the start.
    private void Survey(ScriptNode node, HashSet<string> assigned)
    {
        var target = node switch
        {
            ScriptAssignExpression assign => assign.Target,
            ScriptCaptureStatement capture => capture.Target,
            ScriptFunction function => function.NameOrDoToken,
            _ => null,
        };
        if (target is ScriptVariable variable)
        {
            if (!assigned.Add(variable.Name)) _reassigned.Add(variable.Name);
            _assigned.Add(variable.Name);
            variables.TryAdd(variable.Name, null);
            if (node is ScriptFunction or ScriptAssignExpression { Value: ScriptAnonymousFunction or ScriptUnaryExpression })
                findings.OwnFunctions.Add(variable.Name);
        }
        var test = node switch
        {
            ScriptIfStatement condition => condition.Condition,
            ScriptConditionalExpression condition => condition.Condition,
            ScriptBinaryExpression { Operator: ScriptBinaryOperator.EmptyCoalescing or ScriptBinaryOperator.And or ScriptBinaryOperator.Or } either => either.Left,
            _ => null,
        };
        if (test is not null) NoteTested(test);
        foreach (var child in node.Children) Survey(child, assigned);
    }

    private void NoteTested(ScriptNode node)
    {
        if (node is ScriptMemberExpression { Member.Name: var name }) _tested.Add(name);
        foreach (var child in node.Children) NoteTested(child);
    }

    private void Visit(ScriptNode? node)
    {
        switch (node)
        {
            case null or ScriptRawStatement or ScriptReadOnlyStatement:
                break;
            case ScriptExpression expression:
                Evaluate(expression);
                break;
            case ScriptForStatement loop:
                var item = Evaluate(loop.Iterator)?.AsList()?.Item;
                foreach (var option in loop.NamedArguments) Evaluate(option.Value);
                Scoped([((loop.Variable as ScriptVariable)?.Name, item)], () => Visit(loop.Body));
                Visit(loop.Else);
                break;
            case ScriptCaptureStatement capture:
                Visit(capture.Body);
                Assign(capture.Target, Shape.Of(typeof(Views.SafeHtml)));
                break;
            case ScriptFunction function:
                Scoped([.. (function.Parameters ?? []).Select(parameter => (parameter.Name?.Name, (Shape?)null))], () => Visit(function.Body));
                break;
            case ScriptWithStatement with:
                Evaluate(with.Name);
                var wasOpen = IsOpen;
                IsOpen = true;
                // The object's members hide the variables of the same name.
                Scoped([.. variables.Where(each => each.Value is not (FunctionShape or GroupShape)).Select(each => ((string?)each.Key, (Shape?)null))], () => Visit(with.Body));
                IsOpen = wasOpen;
                break;
            case ScriptImportStatement import:
                Evaluate(import.Expression);
                IsOpen = true;
                break;
            default:
                foreach (var child in node.Children) Visit(child);
                break;
        }
    }

    private void Assign(ScriptExpression? target, Shape? shape)
    {
        if (target is not ScriptVariable variable)
            Evaluate((target as ScriptMemberExpression)?.Target ?? (target as ScriptIndexerExpression)?.Target);
        else if (variables.GetValueOrDefault(variable.Name) is { } earlier && earlier != shape && earlier is not FunctionShape { Added: not null })
            _reassigned.Add(variable.Name);
        if (target is ScriptVariable assigned) variables[assigned.Name] = _reassigned.Contains(assigned.Name) ? null : shape;
    }

    private void Scoped(List<(string? Name, Shape? Shape)> names, Action body)
    {
        var hidden = new List<(string Name, bool Existed, Shape? Shape)>();
        foreach (var (name, shape) in names)
        {
            if (name is null) continue;
            hidden.Insert(0, (name, variables.TryGetValue(name, out var outer), outer));
            variables[name] = shape;
        }
        body();
        foreach (var (name, existed, shape) in hidden)
        {
            if (existed) variables[name] = shape;
            else variables.Remove(name);
        }
    }

    private void Warn(ScriptNode node, Rule rule, string message) =>
        findings.Fail(node, new Problem(rule, Current.File, SiteTemplate.PlaceOf(node.Span), message) { Severity = Severity.Warning });

    private void Fail(ScriptNode node, Rule rule, string message, string? better = null)
    {
        var place = SiteTemplate.PlaceOf(node.Span);
        var fix = better is null ? null : node switch
        {
            ScriptVariable => new Fix(place, better),
            ScriptLiteral { Value: string } when place.Length >= 2 => new Fix(new Place(place.Line, place.Column + 1, place.Length - 2), better),
            _ => null,
        };
        findings.Fail(node, new Problem(rule, Current.File, place, message) { Fix = fix });
    }
}
