using Scriban.Syntax;
using Ten.Content.Markdown;
using Ten.Content.Site;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;

namespace Ten.Content.Templates.Checking;

internal sealed partial class TemplateWalk
{
    private static readonly HashSet<string> KeepItems =
        ["array.limit", "array.offset", "array.reverse", "array.sort", "array.filter", "array.uniq", "array.compact", "array.remove_at"];

    private sealed record Argument(ScriptExpression? Node, Shape? Shape)
    {
        public string? Name => (Node as ScriptNamedArgument)?.Name?.Name;

        public ScriptExpression? Value => Node is ScriptNamedArgument named ? named.Value : Node;
    }

    private Shape? Pipe(ScriptExpression? to, Argument piped) => to switch
    {
        ScriptPipeCall rest => Pipe(rest.To, new Argument(rest.From, Pipe(rest.From, piped))),
        ScriptFunctionCall call => Invoke(call, piped),
        ScriptNamedArgument liquid => CallWithColon(liquid),
        null => null,
        _ => Refer(to) switch
        {
            FunctionShape function => Call(function, to, call: null, [piped]),
            GroupShape group => CallGroup(group, to.Parent ?? to, count: 1),
            _ => null,
        },
    };

    private Shape? Invoke(ScriptFunctionCall call, Argument? piped)
    {
        var target = Refer(call.Target);
        var arguments = call.Arguments.Select(argument => new Argument(argument, Evaluate(argument))).ToList();
        if (piped is not null) arguments.Insert(0, piped);
        if (target is FunctionShape function) return Call(function, call.Target ?? call, call, arguments);
        if (target is GroupShape group) return CallGroup(group, call, arguments.Count);
        if (target is not null && call.Target is { } named && arguments.Count > 0)
        {
            Fail(named.Parent ?? named, Rules.WrongArguments,
                $"'{TextOf(named)}' is a value, not a function, so it takes no arguments. Is a '|' or an operator missing?");
        }
        return null;
    }

    private Shape? CallWithColon(ScriptNamedArgument filter)
    {
        Fail(filter, Rules.WrongArguments, ForeignHabits.OfFilter(filter.Name?.Name ?? ""));
        return null;
    }

    // Scriban's 'date' also reads one text as a date.
    private Shape? CallGroup(GroupShape group, ScriptNode call, int count)
    {
        if (count <= (group.Name == "date" ? 1 : 0)) return null;
        var remedy = group.Name == "date" ? "To format a date, write date.to_string \"%Y\"." : $"Name one of: {Spelling.List(group.Members)}.";
        Fail(call, Rules.WrongArguments, $"'{group.Name}' is a group of functions. {remedy}");
        return null;
    }

    private Shape? Call(FunctionShape function, ScriptExpression name, ScriptFunctionCall? call, List<Argument> arguments)
    {
        var spreads = arguments.Exists(each => each.Node is ScriptUnaryExpression { Operator: ScriptUnaryOperator.FunctionParametersExpand });
        if (spreads) return function.Result;
        if (arguments.Count < function.Least || arguments.Count > function.Most)
        {
            // Reported on the parent, since the name itself has passed.
            var message = $"'{function.Name}' takes {function.Wanted}, and is given {arguments.Count}. A piped value counts as the first.";
            findings.Fail(call ?? name.Parent ?? name, new(Rules.WrongArguments, Current.File, SiteTemplate.PlaceOf(name.Span), message));
            return null;
        }
        if (function.Added is { } added) new WalkedCall(this, added, call ?? name.Parent ?? name).Check(arguments);

        if (arguments.Count > 0 && BuiltInUse.Misfit(function.Name, arguments[0].Shape) is { } misfit)
            Warn(call ?? name.Parent ?? name, Rules.WrongArguments, misfit);

        var list = arguments.FirstOrDefault()?.Shape?.AsList();
        switch (function.Name)
        {
            case "include" when call is not null:
                Include(call, arguments);
                break;
            case "extends" when arguments[0].Node != Current.Extends:
                Fail(call ?? name, Rules.TemplateSyntax, "'extends' must be the first thing in a template, with the base's name in quotes.");
                break;
            case "include_join" or "object.eval" or "object.eval_template":
                findings.MayIncludeAny = true;
                break;
            case "get_url" or "get_page" or "get_section":
                CheckLink(arguments[0], LinkKind.Link, mayBeAbsent: function.Name != "get_url");
                break;
            case "date.to_string" when arguments is [_, { Node: ScriptLiteral { Value: string { Length: > 0 } pattern } literal }, ..]:
                if (DateFields.Fault(pattern) is { } fault) Warn(literal, Rules.WrongArguments, fault);
                break;
            case "group_by" when function.Added is not null:
                return new ListShape(new KeyedShape(KeyOf(list?.Item, arguments[1].Value, arguments[0].Value), list ?? new ListShape(null)));
            case "array.first" or "array.last":
                return list?.Item;
            case "array.map" or "array.sort" when arguments is [_, { Node: ScriptLiteral { Value: string path } literal }, ..] && !path.Contains('.'):
                var member = Member(list?.Item, path, literal, arguments[0].Node);
                return function.Name == "array.map" ? new ListShape(member) : list;
        }
        return KeepItems.Contains(function.Name) ? list : function.Result;
    }

    /// <summary>What a path such as <c>date.year</c> gives for an item. A list gives each of its values.</summary>
    private Shape? KeyOf(Shape? item, ScriptExpression? key, ScriptExpression? list)
    {
        if (key is not ScriptLiteral { Value: string path }) return null;
        foreach (var name in path.Split('.'))
        {
            if (item is null) return null;
            var owner = item;
            if (owner.TryMember(name, out item)) continue;
            var remedy = Spelling.Remedy(Spelling.Closest(name, owner.Members), $"There are: {Spelling.List(owner.Members)}.");
            Fail(key, Rules.UnknownMember, $"The items of '{TextOf(list)}' have no '{path}', since '{name}' is no member. {remedy}");
            return null;
        }
        findings.Pass(key);
        return item is ListShape several ? several.Item : item;
    }

    private void Include(ScriptFunctionCall call, List<Argument> arguments)
    {
        if (call.Arguments.FirstOrDefault() is not ScriptLiteral { Value: string name } literal)
            IsOpen = findings.MayIncludeAny = true;
        else if (templates.Partial(name) is { } partial)
            Scoped([.. arguments.Select(argument => (argument.Name, argument.Shape))], () => Walk(partial));
        else
            findings.Fail(literal, templates.Unknown(TemplateSet.Partials, name, Current.File, SiteTemplate.PlaceOf(literal.Span)));
    }

    private void CheckLink(Argument argument, LinkKind kind, bool mayBeAbsent = false)
    {
        if (argument.Shape is ArgumentShape passed) passed.Use.Links.Add(passed.Name);
        if (argument.Value is not ScriptLiteral { Value: string { Length: > 0 } typed } literal) return;
        var (place, target) = (SiteTemplate.PlaceOf(literal.Span), typed.Split('#')[0]);

        // Outside a layout, a name without a leading mark starts from whichever page is rendered.
        var isRelative = typed[0] is not ('/' or '@');
        if (isRelative && (!IsAtRoot || mayBeAbsent || target.Length == 0))
        {
            findings.Pass(literal);
            return;
        }

        var link = new Link(target, kind, place, TargetPlace: new Place(place.Line, place.Column + 1, target.Length));
        if (links?.Check(link, null, Current.File) is not { } problem || problem.Rule == Rules.MissingSlash) return;
        if (!isRelative) findings.Fail(literal, problem);
        else if (!IsStartOfUrl(target)) findings.Fail(literal, problem with { Severity = Severity.Warning });
    }

    /// <summary>A template may ask for a folder, and add the file's name itself.</summary>
    private bool IsStartOfUrl(string name) => site.Routes.All.Any(route => route.Url.StartsWith("/" + name.TrimStart('.', '/'), Ordinal));

    /// <summary>Matches a call's arguments with the function's parameters, then hands them to the function's own check.</summary>
    private sealed class WalkedCall(TemplateWalk walk, ViewFunction function, ScriptNode call) : CallCheck
    {
        private readonly Dictionary<string, (Argument Argument, object? Literal)> _given = [];

        public override SiteModel Site => walk.Site;

        public void Check(List<Argument> arguments)
        {
            var names = function.Parameters.Select(parameter => parameter.Name).ToList();
            var next = 0;
            foreach (var argument in arguments)
            {
                var index = argument.Name is { } name ? names.IndexOf(name) : next;
                if (index < 0 || index >= names.Count || Has(names[index]))
                {
                    Refuse(argument, names);
                    return;
                }
                if (!Bind(function.Parameters[index], argument)) return;
                next = Math.Max(next, index + 1);
            }

            if (function.Parameters.FirstOrDefault(parameter => !parameter.IsOptional && !Has(parameter.Name)) is { } missing)
                Fail(parameter: null, Rules.WrongArguments, $"'{function.Name}' needs '{missing.Name}'. Give it before the named arguments.");
            else
                function.Check(this);
        }

        public override bool Has(string parameter) => _given.ContainsKey(parameter);

        public override object? Literal(string parameter) => _given.GetValueOrDefault(parameter).Literal;

        public override void Fail(string? parameter, Rule rule, string message, string? better = null) =>
            walk.Fail((parameter is null ? null : _given.GetValueOrDefault(parameter).Argument?.Value) ?? call, rule, message, better);

        public override void CheckLink(string parameter, LinkKind kind)
        {
            if (_given.TryGetValue(parameter, out var given)) walk.CheckLink(given.Argument, kind);
        }

        private bool Bind(ViewParameter parameter, Argument argument)
        {
            var text = argument.Value is ScriptLiteral { Value: { } value } ? Convert.ToString(value, CultureInfo.InvariantCulture) : null;
            var literal = text is null ? null : parameter.Parse(text);
            _given[parameter.Name] = (argument, literal);
            if (text is null || literal is not null) return true;

            var close = parameter.Type.IsEnum ? Spelling.Closest(text, parameter.Choices) : null;
            var message = $"'{parameter.Name}' of '{function.Name}' takes {parameter.Wanted}. {Spelling.Remedy(close, $"'{text}' is not that.")}";
            Fail(parameter.Name, Rules.WrongArguments, message, close);
            return false;
        }

        private void Refuse(Argument argument, List<string> names)
        {
            var message = argument.Name is not { } name ? "This argument follows a named one. Name it too, or move it before."
                : names.Contains(name) ? $"'{name}' is given twice. Remove one."
                : $"'{function.Name}' has no parameter '{name}'. {Spelling.Remedy(Spelling.Closest(name, names), $"It has: {Spelling.List(names)}.")}";
            walk.Fail(argument.Node ?? call, Rules.WrongArguments, message);
        }
    }
}
