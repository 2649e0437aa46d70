namespace Ten.Import.Liquid;

/// <summary>Thrown where a result depends on something that the import does not know.</summary>
internal sealed class UnknownValue() : Exception("The value is not known.");

/// <summary>Liquid's variables, conditions and chains of filters.</summary>
internal sealed class Expressions(Dictionary<string, Value> scope, string origin, string basePath)
{
    private const string Quoted = @"""(\\.|[^""\\])*""|'[^']*'";
    private const int MaxRange = 10_000;

    /// <summary>Stands for a variable that exists, but whose value is not known.</summary>
    public static Value Unknown { get; } = new ListValue([], Place.Start);

    public Dictionary<string, Value> Scope => scope;

    public string Origin => origin;

    public string BasePath => basePath;

    public static string Text(Value value) => value switch
    {
        Scalar scalar => scalar.IsNull ? "" : scalar.Text,
        ListValue list => string.Concat(list.Items.Select(Text)),
        _ => throw new UnknownValue(),
    };

    public static IReadOnlyList<Value> Items(Value value) =>
        value is MapValue map ? [.. map.Entries.Select(entry => Data.List([Data.Text(entry.Key), entry.Value]))] : value.AsList();

    public static bool IsTrue(Value value) => !value.IsNull && value is not Scalar { Style: ScalarStyle.Plain, Text: "false" };

    public static Value Member(Value owner, string name) => Known((owner, name) switch
    {
        (MapValue map, _) when map.Entries.FirstOrDefault(entry => entry.Key == name) is { } entry => entry.Value,
        (Scalar text, "size") => Data.Number(Text(text).Length),
        (_, "size") => Data.Number(Items(owner).Count),
        (ListValue list, "first") => list.Items.ElementAtOrDefault(0) ?? Data.Null,
        (ListValue list, "last") => list.Items.ElementAtOrDefault(^1) ?? Data.Null,
        (ListValue list, _) when int.TryParse(name, out var at) =>
            list.Items.ElementAtOrDefault(at < 0 ? list.Items.Count + at : at) ?? Data.Null,
        _ => Data.Null,
    });

    public static int Compare(Value a, Value b) => (a as Scalar)?.AsNumber() is { } left && (b as Scalar)?.AsNumber() is { } right
        ? left.CompareTo(right)
        : string.CompareOrdinal(Text(a), Text(b));

    /// <exception cref="UnknownValue">It is not known.</exception>
    public Value Evaluate(string markup)
    {
        var steps = Split(markup, '|');
        var value = Single(steps.FirstOrDefault() ?? "");
        foreach (var step in steps.Skip(1).Select(step => step.Split(':', 2, StringSplitOptions.TrimEntries)))
            value = Filters.Apply(step[0], value, [.. Split(step.ElementAtOrDefault(1) ?? "", ',').Select(Single)], this);
        return value;
    }

    public Value TryEvaluate(string markup)
    {
        try
        {
            return Evaluate(markup);
        }
        catch (UnknownValue)
        {
            return Unknown;
        }
    }

    /// <summary>Works something out with one more variable, as the filters that take an expression do.</summary>
    public T With<T>(string name, Value value, Func<T> result)
    {
        var outer = scope.GetValueOrDefault(name) ?? Data.Null;
        scope[name] = value;
        try
        {
            return result();
        }
        finally
        {
            scope[name] = outer;
        }
    }

    /// <summary>Liquid groups <c>and</c> and <c>or</c> from the right.</summary>
    public bool Holds(string condition)
    {
        var joined = condition.Find($@"\A(?<first>(?>{Quoted}|[^""'])+?)\s+(?<word>and|or)\s+(?<rest>[\s\S]+)");
        if (joined.Success)
            return joined.Part("word") == "and"
                ? Holds(joined.Part("first")) && Holds(joined.Part("rest"))
                : Holds(joined.Part("first")) || Holds(joined.Part("rest"));
        var test = condition.Find($@"\A(?<left>(?>{Quoted}|[^""'])+?)\s*(?<operator>==|!=|<>|<=|>=|<|>|\scontains\s)\s*(?<right>[\s\S]+)");
        if (!test.Success) return IsTrue(Single(condition));

        var (left, typed) = (Single(test.Part("left")), test.Part("right").Trim());
        var right = typed is "empty" or "blank" ? Data.Text("") : Single(typed);
        bool AreEqual() =>
            typed is "empty" or "blank" ? Items(left).All(item => item.IsEmpty) : IsSame(left, right);
        return test.Part("operator").Trim() switch
        {
            "==" => AreEqual(),
            "!=" or "<>" => !AreEqual(),
            "contains" => left is ListValue list ? list.Items.Any(item => item.AsText() == Text(right)) : Text(left).Contains(Text(right)),
            _ when left.IsNull || right.IsNull => false,
            "<" => Compare(left, right) < 0,
            ">" => Compare(left, right) > 0,
            "<=" => Compare(left, right) <= 0,
            _ => Compare(left, right) >= 0,
        };
    }

    public static Value Known(Value value) => value == Unknown ? throw new UnknownValue() : value;

    private static bool IsSame(Value a, Value b) => a.IsNull || b.IsNull ? a.IsNull == b.IsNull : Compare(a, b) == 0;

    private static List<string> Split(string text, char separator) =>
        [.. text.FindAll($@"({Quoted}|[^{separator}])+").Select(part => part.Value.Trim())];

    private Value Single(string typed)
    {
        typed = typed.Trim();
        if (typed.Matches($@"\A({Quoted})\z")) return Data.Text(typed[1..^1].Replace("\\\"", "\""));
        if (typed.Matches(@"\A(-?\d+(\.\d+)?|true|false)\z")) return Data.Plain(typed);
        if (typed is "nil" or "null") return Data.Null;
        if (typed.Find(@"\A\((?<from>.+?)\.\.(?<to>.+)\)\z") is { Success: true } range)
        {
            var (from, to) = ((int)Filters.Number(Single(range.Part("from"))), (int)Filters.Number(Single(range.Part("to"))));
            return to - from > MaxRange
                ? throw new UnknownValue()
                : Data.List(Enumerable.Range(from, Math.Max(0, to - from + 1)).Select(each => Data.Number(each)));
        }
        var path = typed.Find(@"\A(?<root>[\w-]+)(?<step>\.[\w-]+\??|\[[^\]]+\])*\z");
        var value = Known(path.Success ? scope.GetValueOrDefault(path.Part("root")) ?? Data.Null : Unknown);
        foreach (var step in path.Groups["step"].Captures.Select(step => step.Value))
            value = Member(value, step[0] == '.' ? step[1..] : Text(Single(step[1..^1])));
        return value;
    }
}
