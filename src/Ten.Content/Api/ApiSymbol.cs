using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Api;

/// <summary>The index stores these by number. Members are listed on a page in this order.</summary>
internal enum ApiKind
{
    Namespace,
    Class, Record, Struct, Interface, Enum, Delegate,
    Constructor, Value, Field, Property, Method, Event, Operator,
}

/// <summary>A namespace, type or member as the index knows it.</summary>
/// <param name="Uid">Its documentation id without the letter in front.</param>
/// <param name="Parent">The uid of a member's type, or of a type's namespace.</param>
/// <param name="Name">As the uid ends, without arity and parameters: <c>Pour</c>, <c>#ctor</c>, <c>op_Addition</c>.</param>
/// <param name="Label">As C# has it, without the namespace or a member's type: <c>Pot&lt;T&gt;</c>, <c>Pour(int)</c>.</param>
internal sealed record ApiSymbol(string Uid, ApiKind Kind, string Parent, string Name, string Label, bool HasSummary)
{
    public const string Constructor = "#ctor";

    public bool IsMember => Kind >= ApiKind.Constructor;

    public bool IsType => Kind != ApiKind.Namespace && !IsMember;

    public bool HasOverloads => Kind is ApiKind.Constructor or ApiKind.Property or ApiKind.Method or ApiKind.Operator;

    /// <summary>Stands for every member of this name.</summary>
    public string OverloadsUid => HasOverloads ? $"{Parent}.{Name}*" : Uid;

    /// <summary>The label without parameters and, for a member, without type parameters.</summary>
    public string ShortLabel
    {
        get
        {
            if (!IsMember) return Label;
            var end = Kind == ApiKind.Operator ? Label.IndexOf('(') : Label.IndexOfAny(['(', '[', '<']);
            return end < 0 ? Label : Label[end] == '[' ? "this[]" : Label.Substring(0, end);
        }
    }

    public static ApiSymbol Read(string[] row) =>
        new(row[1], (ApiKind)Tsv.Number(row[2]), row[3], row[4], row[5], HasSummary: row[6] == "+");

    public void WriteTo(StringBuilder index) =>
        index.AppendRow("symbol", Uid, Tsv.Field((int)Kind), Parent, Name, Label, HasSummary ? "+" : "");
}
