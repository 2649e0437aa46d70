using System.Text.RegularExpressions;

namespace Ten.Content.Api;

/// <summary>A symbol's name as one writes it in C#, such as <c>Pot{T}.Pour(int)</c>.</summary>
/// <param name="Parameters">Null where none are given, which means every overload.</param>
internal sealed record SymbolQuery(IReadOnlyList<SymbolQuery.Segment> Segments, IReadOnlyList<string>? Parameters)
{
    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["Boolean"] = "bool",
        ["Byte"] = "byte",
        ["SByte"] = "sbyte",
        ["Char"] = "char",
        ["Decimal"] = "decimal",
        ["Double"] = "double",
        ["Single"] = "float",
        ["Int16"] = "short",
        ["Int32"] = "int",
        ["Int64"] = "long",
        ["UInt16"] = "ushort",
        ["UInt32"] = "uint",
        ["UInt64"] = "ulong",
        ["IntPtr"] = "nint",
        ["UIntPtr"] = "nuint",
        ["Object"] = "object",
        ["String"] = "string",
    };

    /// <param name="Arity">How many type parameters it has; null where that is not said.</param>
    public readonly record struct Segment(string Name, int? Arity)
    {
        public string AsInUid => Arity > 0 ? FormattableString.Invariant($"{Name}`{Arity}") : Name;

        public static Segment Parse(string text)
        {
            var end = text.IndexOfAny(['<', '{', '`']);
            if (end < 0) return new Segment(text.Trim(), Arity: null);

            var rest = text.Substring(end).Trim();
            var isCount = int.TryParse(rest.TrimStart('`'), NumberStyles.None, CultureInfo.InvariantCulture, out var count);
            return new Segment(text.Substring(0, end).Trim(), isCount ? count : Split(rest.Substring(1), ',').Count);
        }
    }

    public static SymbolQuery Parse(string text)
    {
        var open = text.IndexOfAny(['(', '[']);
        var name = (open < 0 ? text : text.Substring(0, open)).TrimEnd('*');
        var segments = Split(name, '.').Select(Segment.Parse).Select(each => each.Name == "this" ? each with { Name = "Item" } : each);
        return new SymbolQuery([.. segments], open < 0 || text.EndsWith("[]", Ordinal) ? null : ParametersOf(text));
    }

    /// <summary>The types in the brackets of a query or a label, spelt so that two ways to write one are equal.</summary>
    public static List<string>? ParametersOf(string text)
    {
        var open = text.IndexOfAny(['(', '[']);
        if (open < 0) return null;
        var inner = text.Substring(open + 1, Math.Max(0, text.Length - open - 2));
        return inner.Trim().Length == 0 ? [] : Split(inner, ',').ConvertAll(Simplified);
    }

    private static string Simplified(string type)
    {
        var bare = Regex.Replace(type.Trim(), @"\A(?:(?:this|params|ref|readonly|out|in|scoped)\s+)+|(?<=[\w>}\]?)])\s+\w+(?=\z|[,)])", "");
        var unqualified =
            Regex.Replace(bare, @"(?:\w+\.)*(\w+)", name => Keywords.GetValueOrDefault(name.Groups[1].Value) ?? name.Groups[1].Value);
        return unqualified.Replace('{', '<').Replace('}', '>').Replace(" ", "").Replace("@", "");
    }

    /// <summary>Splits where no bracket is open.</summary>
    private static List<string> Split(string text, char separator)
    {
        var (parts, start, depth) = (new List<string>(), 0, 0);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is '<' or '{' or '(' or '[') depth++;
            else if (text[i] is '>' or '}' or ')' or ']') depth--;
            if (text[i] != separator || depth != 0) continue;
            parts.Add(text.Substring(start, i - start));
            start = i + 1;
        }
        parts.Add(text.Substring(start));
        return parts;
    }
}
