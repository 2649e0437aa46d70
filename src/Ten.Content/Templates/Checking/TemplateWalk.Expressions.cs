using Scriban.Syntax;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

internal sealed partial class TemplateWalk
{
    /// <summary>The shape of an expression's value. Naming a function calls it.</summary>
    private Shape? Evaluate(ScriptExpression? expression)
    {
        var shape = Read(expression);
        if (shape is ArgumentsShape arguments) arguments.Use.ReadsAny = true;
        return shape is FunctionShape function && expression is not null ? Call(function, expression, call: null, []) : shape;
    }

    /// <summary>An added function's name without arguments is a variable of the site's, which some pages may leave unset.</summary>
    private Shape? Read(ScriptExpression? expression)
    {
        if (expression is not ScriptVariable variable
            || variables.GetValueOrDefault(variable.Name) is not FunctionShape { Added: not null, Least: > 0 } function)
        {
            return Refer(expression);
        }
        if (_assigned.Contains(variable.Name)) findings.Pass(variable);
        else if (!IsOpen) Fail(variable, Rules.WrongArguments, $"'{function.Name}' is a function, and takes {function.Wanted}.");
        return null;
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
                return Invoke(call, piped: null);
            case ScriptPipeCall pipe:
                return Pipe(pipe.To, new Argument(pipe.From, Evaluate(pipe.From)));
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

    private Shape? Target(ScriptExpression? expression)
    {
        var shape = Read(expression);
        return shape is FunctionShape function ? function.Result : shape;
    }

    private Shape? Variable(ScriptVariable variable)
    {
        if (variable.Name == TemplateNames.Mark)
            foreach (var (name, each) in variables) findings.AtMark.TryAdd(name, each);
        if (variable.Name is "include" or "include_join" && variable.Parent is not ScriptFunctionCall) findings.MayIncludeAny = true;

        if (variables.TryGetValue(variable.Name, out var shape) || variable.Scope != ScriptVariableScope.Global || variable.Name is "for" or "while" or "tablerow")
        {
            findings.Pass(variable);
            return shape is FunctionShape { Added: not null } && findings.OwnFunctions.Contains(variable.Name) ? null : shape;
        }
        if (IsOpen) return null;
        var habit = ForeignHabits.OfName(variable.Name);
        var isOfPage = variables.GetValueOrDefault("page") is ViewShape page && page.Members.Contains(variable.Name);
        var close = isOfPage ? "page." + variable.Name : habit is null ? Spelling.Closest(variable.Name, variables.Keys) : null;
        var advice = habit ?? SiteTemplate.WayOut(Current.File) ?? "Assign it first, or correct the name.";
        Fail(variable, Rules.UnknownMember, $"There is no variable or function '{variable.Name}'. {Spelling.Remedy(close, advice)}", close);
        return null;
    }

    private Shape? Member(Shape? owner, string name, ScriptNode node, ScriptNode? target)
    {
        if (owner is null) return null;
        if (name == TemplateNames.Mark)
        {
            // Listing data files is no reason to read them all.
            foreach (var member in owner.Members)
                findings.AtMark.TryAdd(member, owner is not DataFolderShape && owner.TryMember(member, out var each) ? each : null);
        }

        if (owner.TryMember(name, out var shape))
        {
            findings.Pass(node);
            return shape;
        }
        if (owner is DataShape { IsOptional: true } && _tested.Contains(name) && TextOf(target).StartsWith("config.", Ordinal)) return null;

        var close = owner is ViewShape { Meta: { } meta } && meta.TryMember(name, out _) ? "meta." + name
            : ForeignHabits.OfMember(name, owner.Members) ?? Spelling.Closest(name, owner.Members);
        var known = owner.Members.OrderBy(member => member, StringComparer.Ordinal).ToList();
        var otherwise = known.Count > 0 ? $"It has: {Spelling.List(known)}." : owner is DataShape ? "Add the key, or stop using it." : "It has no members.";
        if (TextOf(target) == "site" && ForeignHabits.OfName("site." + name) is { } habit) (close, otherwise) = (null, habit);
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
        if (owner?.AsList() is { } list && indexer.Index is not ScriptLiteral { Value: string }) return list.Item;
        if (indexer.Index is ScriptLiteral { Value: { } key } literal && (owner is ArgumentsShape || (key is string && owner is ViewShape or DataShape)))
            return Member(owner, Convert.ToString(key, CultureInfo.InvariantCulture) ?? "", literal, indexer.Target);
        if (owner is ArgumentsShape arguments) arguments.Use.ReadsAny = true;
        return null;
    }

    private string TextOf(ScriptNode? node) =>
        node is { Span: { Start.Offset: >= 0, Length: > 0 } span } && span.Start.Offset + span.Length <= Current.Text.Length ? Current.Text.Substring(span.Start.Offset, span.Length) : "";
}
