using System.Runtime.CompilerServices;
using Acornima;
using Acornima.Ast;

namespace Ten.Import.Scripts;

/// <summary>
/// Folds the constants in a syntax tree: literals, names, and the script's own small functions. Nothing is run, so there are no loops,
/// no environment and no access to the machine. Whatever else a value depends on makes it <see cref="Unknown"/>.
/// </summary>
internal sealed class Constants(Modules modules, string folder, Constants? outer = null)
{
    private const int MaxCalls = 10_000;
    private const int MaxDepth = 20;
    private const int MaxSize = 100_000;

    private readonly Dictionary<string, Value> _names = [];
    private readonly List<(string, Value)> _exports = [];
    private readonly Budget _budget = outer?._budget ?? new Budget();

    private sealed class Budget
    {
        public int Calls { get; set; }

        public int Depth { get; set; }
    }

    private sealed class Opaque() : Value(Place.Start);

    internal sealed class Function(Func<Value[], Value> apply) : Value(Place.Start)
    {
        public Value Apply(Value[] arguments) => apply(arguments);
    }

    public static Value Unknown { get; } = new Opaque();

    public static Value Member(Value owner, string name) => (owner, name) switch
    {
        (MapValue map, _) when map.Entries.FirstOrDefault(entry => entry.Key == name) is { } entry => entry.Value,
        (_, "default") => owner,
        (MapValue or Scalar { IsNull: true }, _) => Data.Null,
        (ListValue list, "length") => Data.Number(list.Items.Count),
        (ListValue list, _) when int.TryParse(name, out var at) => list.Items.ElementAtOrDefault(at) ?? Data.Null,
        (Scalar text, "length") => Data.Number(text.Text.Length),
        _ when owner == Unknown => Unknown,
        _ => new Function(arguments => Library.Call(owner, name, arguments)),
    };

    public void Define(string name, Value value) => _names[name] = value;

    /// <returns>Its exports.</returns>
    public Value ReadModule(Acornima.Ast.Program program) =>
        Read(program.Body) ?? _names.GetValueOrDefault("module.exports") ?? Data.Map(_exports);

    public Value Of(Node? node)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return node switch
        {
            null or NullLiteral or Identifier { Name: "undefined" } => Data.Null,
            StringLiteral text => Data.Text(text.Value),
            BooleanLiteral flag => Data.Flag(flag.Value),
            NumericLiteral number => Data.Plain(number.Value.ToString(CultureInfo.InvariantCulture)),
            RegExpLiteral pattern => new Library.Expression(pattern.RegExp.Pattern, pattern.RegExp.Flags),
            Identifier name => Lookup(name.Name),
            TemplateLiteral template => Joined([.. PartsOf(template)]),
            ArrayExpression list => Data.List(list.Elements.SelectMany(Items).Take(MaxSize)),
            CallExpression { Callee: MemberExpression { Property: Identifier { Name: "resolve" } }, Arguments: [.., var file] } => Of(file),
            ObjectExpression table => Data.Map(table.Properties.SelectMany(Pairs)),
            MemberExpression member => KeyOf(member.Property, member.Computed) is { } key ? Member(Of(member.Object), key) : Unknown,
            CallExpression call => Of(call.Callee) is Function function ? function.Apply([.. call.Arguments.Select(Of)]) : Unknown,
            ImportExpression import => Of(import.Source).AsText() is { } name ? modules.Import(name, folder) : Unknown,
            ConditionalExpression choice =>
                Truth(Of(choice.Test)) is { } holds ? Of(holds ? choice.Consequent : choice.Alternate) : Unknown,
            BinaryExpression binary => Binary(binary.Operator, Of(binary.Left), binary.Right),
            UnaryExpression { Operator: Operator.LogicalNot } not => Truth(Of(not.Argument)) is { } holds ? Data.Flag(!holds) : Unknown,
            AwaitExpression awaited => Of(awaited.Argument),
            ChainExpression chain => Of(chain.Expression),
            IFunction function => new Function(arguments => Apply(function, arguments)),
            _ => Unknown,
        };
    }

    public static bool? Truth(Value value) =>
        value == Unknown ? null : value is not (Scalar { Text: "" } or Scalar { Style: ScalarStyle.Plain, Text: "false" or "0" });

    private static Value Joined(Value[] parts) =>
        parts.All(part => part is Scalar) && string.Concat(parts.Select(Data.AsText)) is { Length: < MaxSize } text
            ? Data.Text(text)
            : Unknown;

    private IEnumerable<Value> PartsOf(TemplateLiteral template) => template.Quasis.SelectMany((part, at) =>
        template.Expressions.Skip(at).Take(1).Select(Of).Prepend(Data.Text(part.Value.Cooked ?? "")));

    private Value Binary(Operator operation, Value left, Expression right) => operation switch
    {
        // A fallback is the best guess at what an unknown value would be.
        Operator.LogicalOr => Truth(left) == true ? left : Of(right),
        Operator.NullishCoalescing => left.IsNull || left == Unknown ? Of(right) : left,
        Operator.LogicalAnd => Truth(left) == true ? Of(right) : left,
        Operator.Addition => Joined([left, Of(right)]),
        Operator.StrictEquality or Operator.Equality or Operator.StrictInequality or Operator.Inequality when left is Scalar a
            && Of(right) is Scalar b =>
            Data.Flag((a.AsText() == b.AsText()) == (operation is Operator.StrictEquality or Operator.Equality)),
        _ => Unknown,
    };

    private Value Lookup(string name) => _names.GetValueOrDefault(name) ?? outer?.Lookup(name) ?? name switch
    {
        "process" => Data.Map(("env", Data.Map(("NODE_ENV", Data.Text("production"))))),
        "__dirname" => Data.Text("."),
        "Object" => Library.Object,
        "Boolean" => new Function(arguments => arguments.FirstOrDefault() ?? Data.Null),
        "require" => new Function(arguments => arguments is [Scalar file] ? modules.Import(file.Text, folder) : Unknown),
        _ => Unknown,
    };

    private string? KeyOf(Expression key, bool isComputed) => key is Identifier name && !isComputed ? name.Name : Of(key).AsText();

    private IEnumerable<Value> Items(Node? item) => item is SpreadElement spread ? Of(spread.Argument).AsList() : [Of(item)];

    private IEnumerable<(string Key, Value Value)> Pairs(Node member) => member switch
    {
        SpreadElement spread => (Of(spread.Argument) as MapValue)?.Pairs() ?? [],
        Property property when KeyOf(property.Key, property.Computed) is { } key => [(key, Of(property.Value))],
        _ => [],
    };

    private Value Apply(IFunction function, Value[] arguments)
    {
        if (++_budget.Calls > MaxCalls || _budget.Depth > MaxDepth) return Unknown;
        var inner = new Constants(modules, folder, this);
        foreach (var (at, parameter) in function.Params.Index()) inner.Bind(parameter, arguments.ElementAtOrDefault(at) ?? Data.Null);
        _budget.Depth++;
        var result = function.Body is BlockStatement block ? inner.Read(block.Body) ?? Data.Null : inner.Of(function.Body);
        if (--_budget.Depth == 0) _budget.Calls = 0;
        return result;
    }

    private void Bind(Node? pattern, Value value)
    {
        switch (pattern)
        {
            case Identifier name:
                _names[name.Name] = value;
                break;
            case AssignmentPattern optional:
                Bind(optional.Left, value.IsNull ? Of(optional.Right) : value);
                break;
            case ArrayPattern list:
                foreach (var (at, part) in list.Elements.Index()) Bind(part, Member(value, $"{at}"));
                break;
            case ObjectPattern table:
                foreach (var part in table.Properties.OfType<Property>())
                    Bind(part.Value, Member(value, KeyOf(part.Key, part.Computed) ?? ""));
                break;
        }
    }

    /// <returns>What the statements return, if they do.</returns>
    private Value? Read(IEnumerable<Statement> statements)
    {
        // A function may be called above its declaration.
        foreach (var statement in statements.OrderBy(each =>
            each is not (FunctionDeclaration or ExportNamedDeclaration { Declaration: FunctionDeclaration })))
            if (Read(statement) is { } result) return result;
        return null;
    }

    private Value? Read(Statement? statement)
    {
        switch (statement)
        {
            case ReturnStatement returned:
                return Of(returned.Argument);
            case BlockStatement block:
                return Read(block.Body);
            case IfStatement choice:
                return Read(Truth(Of(choice.Test)) == true ? choice.Consequent : choice.Alternate);
            case FunctionDeclaration function:
                Bind(function.Id, Of(function));
                break;
            case VariableDeclaration variables:
                foreach (var variable in variables.Declarations) Bind(variable.Id, Of(variable.Init));
                break;
            case ExpressionStatement { Expression: AssignmentExpression assignment }
                when assignment.Left is MemberExpression { Property: Identifier { Name: "exports" } }:
                _names["module.exports"] = Of(assignment.Right);
                break;
            case ExpressionStatement { Expression: AssignmentExpression { Operator: Operator.Assignment } assignment }:
                Bind(assignment.Left, Of(assignment.Right));
                break;
            case ImportDeclaration import:
                var module = modules.Import(import.Source.Value, folder);
                foreach (var each in import.Specifiers)
                    Bind(each.Local, each is ImportNamespaceSpecifier
                        ? module
                        : Member(module, each is ImportSpecifier { Imported: Identifier name } ? name.Name : "default"));
                break;
            case ExportDefaultDeclaration exported:
                _exports.Add(("default", Of(exported.Declaration)));
                break;
            case ExportNamedDeclaration exported:
                Read(exported.Declaration);
                _exports.AddRange(_names.Select(name => (name.Key, name.Value)));
                break;
        }
        return null;
    }
}
