using Scriban.Syntax;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

internal sealed partial class TemplateWalk
{
    private static readonly HashSet<string> KeepItems =
        ["array.limit", "array.offset", "array.reverse", "array.sort", "array.filter", "array.uniq", "array.compact", "array.remove_at"];

    /// <summary>The shape of an expression's value. Naming a function calls it.</summary>
    private Shape? Evaluate(ScriptExpression? expression)
    {
        var shape = Refer(expression);
        if (shape is ArgumentsShape arguments) arguments.Use.ReadsAny = true;
        return shape is FunctionShape function && expression is not null ? Call(function, expression, null, [], []) : shape;
    }

    private Shape? Refer(ScriptExpression? expression)
    {
        switch (expression)
        {
            case ScriptLiteral literal:
                return literal.Value is string ? Shape.TextShape : null;
            case ScriptVariable variable:
                return Variable(variable);
            case ScriptIsEmptyExpression test:
                Evaluate(test.Target);
                return null;
            case ScriptMemberExpression { Member: { } member } access:
                return Member(Target(access.Target), member.Name, member, access.Target);
            case ScriptIndexerExpression indexer:
                return Index(indexer);
            case ScriptNestedExpression nested:
                return Evaluate(nested.Expression);
            case ScriptAssignExpression assign:
                var value = Evaluate(assign.Value);
                Assign(assign.Target, assign.EqualToken?.Value == "=" ? value : null);
                return null;
            case ScriptFunctionCall call:
                return Invoke(call, null, null);
            case ScriptPipeCall pipe:
                return Pipe(pipe.To, pipe.From, Evaluate(pipe.From));
            case ScriptNamedArgument named:
                return Evaluate(named.Value);
            case ScriptUnaryExpression { Operator: ScriptUnaryOperator.FunctionAlias } alias:
                Refer(alias.Right);
                return null;
            case ScriptObjectInitializerExpression initializer:
                foreach (var member in initializer.Members) Evaluate(member.Value);
                return null;
            case ScriptBinaryExpression { Operator: ScriptBinaryOperator.EmptyCoalescing } either:
                var (left, right) = (Evaluate(either.Left), Evaluate(either.Right));
                return left == right ? left : null;
            case ScriptThisExpression:
                IsOpen = true;
                return null;
            default:
                foreach (var child in expression?.Children ?? []) Visit(child);
                return null;
        }
    }

    private Shape? Target(ScriptExpression? expression) => Refer(expression) is var shape && shape is FunctionShape function ? function.Result : shape;

    private Shape? Variable(ScriptVariable variable)
    {
        if (variables.TryGetValue(variable.Name, out var shape) || variable.Scope != ScriptVariableScope.Global || variable.Name is "for" or "while" or "tablerow")
        {
            findings.Pass(variable);
            return shape;
        }
        if (IsOpen) return null;
        var close = variables.GetValueOrDefault("page") is ViewShape page && page.Members.Contains(variable.Name) ? "page." + variable.Name : Spelling.Closest(variable.Name, variables.Keys);
        var advice = Current.File.Area == Area.Content ? "If this file is not a template, list it under 'raw' in site.toml." : "Assign it first, or correct the name.";
        Fail(variable, Rules.UnknownMember, $"There is no variable or function '{variable.Name}'. {Spelling.Remedy(close, advice)}", close);
        return null;
    }

    private Shape? Member(Shape? owner, string name, ScriptNode node, ScriptNode? target)
    {
        if (owner is null) return null;
        if (owner.TryMember(name, out var shape))
        {
            findings.Pass(node);
            return shape;
        }
        if (owner is DataShape { IsOptional: true } && _tested.Contains(name) && TextOf(target).StartsWith("config.", Ordinal)) return null;

        var close = owner is ViewShape { Meta: { } meta } && meta.TryMember(name, out _) ? "meta." + name : Spelling.Closest(name, owner.Members);
        var known = owner.Members.OrderBy(member => member, StringComparer.Ordinal).ToList();
        var otherwise = known.Count > 0 ? $"It has: {Spelling.List(known)}." : owner is DataShape ? "Add the key, or stop using it." : "It has no members.";
        var lead = owner is DataShape && TextOf(target).EndsWith(".meta", Ordinal)
            ? $"No page that uses this template has the key '{name}'."
            : $"'{TextOf(target)}' has no member '{name}'.";
        Fail(node, Rules.UnknownMember, $"{lead} {Spelling.Remedy(close, otherwise)}", close);
        return null;
    }

    private Shape? Index(ScriptIndexerExpression indexer)
    {
        var owner = Target(indexer.Target);
        Evaluate(indexer.Index);
        if (owner is ListShape list) return list.Item;
        if (indexer.Index is ScriptLiteral { Value: { } key } literal && (owner is ArgumentsShape || (key is string && owner is ViewShape or DataShape)))
            return Member(owner, Convert.ToString(key, CultureInfo.InvariantCulture) ?? "", literal, indexer.Target);
        if (owner is ArgumentsShape arguments) arguments.Use.ReadsAny = true;
        return null;
    }

    private Shape? Pipe(ScriptExpression? to, ScriptExpression? from, Shape? piped) => to switch
    {
        ScriptPipeCall rest => Pipe(rest.To, rest.From, Pipe(rest.From, from, piped)),
        ScriptFunctionCall call => Invoke(call, from, piped),
        not null when Refer(to) is FunctionShape function => Call(function, to, null, [from], [piped]),
        _ => null,
    };

    private Shape? Invoke(ScriptFunctionCall call, ScriptExpression? pipedFrom, Shape? piped)
    {
        var target = Refer(call.Target);
        List<ScriptExpression?> arguments = pipedFrom is null ? [.. call.Arguments] : [pipedFrom, .. call.Arguments];
        var shapes = arguments.Select((argument, i) => i == 0 && pipedFrom is not null ? piped : Evaluate(argument)).ToList();
        if (target is FunctionShape function) return Call(function, call.Target ?? call, call, arguments, shapes);
        if (target is not (null or GroupShape) && call.Target is { } named && arguments.Count > 0)
            Fail(named.Parent ?? named, Rules.WrongArguments, $"'{TextOf(named)}' is a value, not a function, so it takes no arguments. Is a '|' or an operator missing?");
        return null;
    }

    private Shape? Call(FunctionShape function, ScriptExpression name, ScriptFunctionCall? call, List<ScriptExpression?> arguments, List<Shape?> shapes)
    {
        var spreads = arguments.Exists(argument => argument is ScriptUnaryExpression { Operator: ScriptUnaryOperator.FunctionParametersExpand });
        if (!spreads && (arguments.Count < function.Least || arguments.Count > function.Most))
        {
            var wanted = function.Least == function.Most ? $"{function.Least}" : function.Most == int.MaxValue ? $"at least {function.Least}" : $"{function.Least} to {function.Most}";
            // Reported on the parent, since the name itself has passed.
            findings.Fail(call ?? name.Parent ?? name, new(Rules.WrongArguments, Current.File, SiteTemplate.PlaceOf(name.Span),
                $"'{function.Name}' takes {wanted} argument{(wanted.EndsWith(" 1", Ordinal) || wanted == "1" ? "" : "s")}, and is given {arguments.Count}. A piped value counts as the first."));
            return null;
        }

        var list = shapes.FirstOrDefault() as ListShape;
        switch (function.Name)
        {
            case "include" when call is not null:
                Include(call, shapes);
                break;
            case "extends" when arguments[0] != Current.Extends:
                Fail(call ?? name, Rules.TemplateSyntax, "'extends' must be the first thing in a template, with the base's name in quotes.");
                break;
            case "get_url" or "get_page" or "get_section":
                CheckLink(arguments[0], shapes[0]);
                break;
            case "array.first" or "array.last":
                return list?.Item;
            case "array.map" or "array.sort" when arguments is [_, ScriptLiteral { Value: string path } literal, ..] && !path.Contains('.'):
                var member = Member(list?.Item, path, literal, arguments[0]);
                return function.Name == "array.map" ? new ListShape(member) : list;
        }
        return KeepItems.Contains(function.Name) ? list : function.Result;
    }

    private string TextOf(ScriptNode? node) =>
        node is { Span: { Start.Offset: >= 0, Length: > 0 } span } && span.Start.Offset + span.Length <= Current.Text.Length ? Current.Text.Substring(span.Start.Offset, span.Length) : "";
}
