using Microsoft.CodeAnalysis;
using Ten.Content.Declarations;
using Ten.Content.Schema;

namespace Ten.Generator.Symbols;

/// <summary>Describes a C# type as a front matter type, noting each part that front matter cannot fill.</summary>
internal sealed class TypeReader(Rule rule)
{
    private const string Supported = "Use string, bool, a number, an enum, DateOnly, DateTimeOffset, Uri, PageLink, a list or string-keyed dictionary of these, or a record of your own.";

    private static readonly HashSet<string> Lists = ["List", "IList", "IReadOnlyList", "ICollection", "IReadOnlyCollection", "IEnumerable"];
    private static readonly HashSet<string> Maps = ["Dictionary", "IDictionary", "IReadOnlyDictionary"];

    private readonly List<ITypeSymbol> _open = [];

    public List<CodeFault> Faults { get; } = [];

    public static Found<DeclaredType> ReadDeclared(INamedTypeSymbol symbol, IEnumerable<AttributeData> attributes)
    {
        var reader = new TypeReader(Rules.UnbindableType);
        var at = CodePlace.Of(symbol);
        for (var outer = symbol; outer is not null; outer = outer.ContainingType)
        {
            if (outer.IsGenericType || outer.IsFileLocal || outer.DeclaredAccessibility is Accessibility.Private or Accessibility.Protected or Accessibility.ProtectedAndInternal)
                return new([], at, [new(Rules.UnbindableType, at, $"Generated code cannot name '{symbol.Name}'. Make it internal or public, and not generic.")]);
        }
        var type = reader.ReadRecord(symbol, symbol);
        var globs = attributes.Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value).OfType<string>().Where(_ => type.Kind == FieldKind.Record);
        return new([.. globs.Select(glob => new DeclaredType(symbol.Name, symbol.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), RuntimeName(symbol), glob, type))], at, [.. reader.Faults]);
    }

    public static string RuntimeName(INamedTypeSymbol type) => type.ContainingType is { } outer ? $"{RuntimeName(outer)}+{type.MetadataName}"
        : type.ContainingNamespace is { IsGlobalNamespace: false } space ? $"{space.ToDisplayString().Replace("@", "")}.{type.MetadataName}" : type.MetadataName;

    /// <param name="owner">The property or parameter to blame.</param>
    public FieldType Read(ITypeSymbol type, ISymbol owner)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable) type = nullable.TypeArguments[0];
        if (Scalar(type) is { } scalar) return scalar;
        var space = type.ContainingNamespace?.ToDisplayString() ?? "";
        return type switch
        {
            // The compiler reports a type that does not exist.
            IErrorTypeSymbol => FieldType.Any,
            { TypeKind: TypeKind.Enum } => FieldType.OneOf([.. type.GetMembers().OfType<IFieldSymbol>().Where(member => member.HasConstantValue).Select(member => member.Name)]),
            IArrayTypeSymbol { Rank: 1 } array => FieldType.ListOf(Read(array.ElementType, owner)),
            INamedTypeSymbol { TypeArguments: [var item] } when space == "System.Collections.Generic" && Lists.Contains(type.Name) => FieldType.ListOf(Read(item, owner)),
            INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }, var item] } when space == "System.Collections.Generic" && Maps.Contains(type.Name) =>
                FieldType.MapOf(Read(item, owner)),
            INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } named when space.Split('.')[0] is not ("System" or "Microsoft") && type.ContainingAssembly.Name != "Ten.Runtime" =>
                ReadRecord(named, owner),
            _ => Refuse(owner, $"'{owner.Name}' is of type {type.ToDisplayString()}, which cannot be read from text. {Supported}"),
        };
    }

    private static FieldType? Scalar(ITypeSymbol type)
    {
        static FieldType Whole(decimal min, decimal max) => FieldType.Long with { Min = min, Max = max };
        return type.SpecialType switch
        {
            SpecialType.System_String => FieldType.Text,
            SpecialType.System_Boolean => FieldType.Flag,
            SpecialType.System_Int32 => FieldType.Int,
            SpecialType.System_Int64 => FieldType.Long,
            SpecialType.System_Byte => Whole(byte.MinValue, byte.MaxValue),
            SpecialType.System_SByte => Whole(sbyte.MinValue, sbyte.MaxValue),
            SpecialType.System_Int16 => Whole(short.MinValue, short.MaxValue),
            SpecialType.System_UInt16 => Whole(ushort.MinValue, ushort.MaxValue),
            SpecialType.System_UInt32 => Whole(uint.MinValue, uint.MaxValue),
            SpecialType.System_UInt64 => Whole(0, long.MaxValue),
            SpecialType.System_Decimal or SpecialType.System_Double or SpecialType.System_Single => FieldType.Number,
            _ => $"{type.ContainingNamespace}.{type.Name}" switch
            {
                "System.DateOnly" => FieldType.Day,
                "System.DateTimeOffset" or "System.DateTime" => FieldType.Moment,
                "System.Uri" => new(FieldKind.Url),
                "Ten.PageLink" => FieldType.Link,
                _ => null,
            },
        };
    }

    private FieldType ReadRecord(INamedTypeSymbol type, ISymbol owner)
    {
        if (_open.Count > Content.Values.Value.MaxDepth || _open.Contains(type, SymbolEqualityComparer.Default))
            return Refuse(owner, $"'{owner.Name}' makes {type.Name} contain itself. Give the inner level a type of its own.");
        var constructors = type.InstanceConstructors.Where(each => each.DeclaredAccessibility == Accessibility.Public).ToList();
        var constructor = constructors.Find(each => each.Parameters.IsEmpty && !(type.IsValueType && each.IsImplicitlyDeclared && constructors.Count > 1))
            ?? (constructors.FindAll(each => !each.Parameters.IsEmpty) is [var only] ? only : null);
        if (constructor is null || type.IsAbstract)
            return Refuse(owner, $"Ten cannot create a {type.Name}. Give it one public constructor, or one without parameters, and do not make it abstract or static.");

        _open.Add(type);
        var members = new List<ISymbol>();
        for (var each = type; each is { SpecialType: SpecialType.None }; each = each.BaseType)
            members.InsertRange(0, each.GetMembers().Where(member => member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public } && !members.Exists(m => m.Name == member.Name)));
        foreach (var field in members.OfType<IFieldSymbol>().Where(field => !field.IsReadOnly))
            Refuse(field, $"'{field.Name}' is a field, and front matter fills only properties. Add {{ get; init; }}.");

        var fields = new List<Field>();
        var unmatched = constructor.Parameters.ToList();
        foreach (var property in members.OfType<IPropertySymbol>().Where(property => !property.IsIndexer))
        {
            var parameter = unmatched.Find(each => each.Name.Equals(property.Name, OrdinalIgnoreCase));
            if (parameter is not null) unmatched.Remove(parameter);
            else if (property.SetMethod?.DeclaredAccessibility != Accessibility.Public) continue;
            var field = Annotations.Describe(property, parameter, Read(property.Type, property), Refuse);
            if (fields.Exists(other => other.Name == field.Name)) Refuse(property, $"Two properties of {type.Name} would be read from the key '{field.Key}'. Rename one.");
            else fields.Add(field);
        }
        foreach (var parameter in unmatched) Refuse(parameter, $"The constructor's '{parameter.Name}' matches no public property of {type.Name}. Add one of that name.");
        _open.RemoveAt(_open.Count - 1);
        var others = members.Where(member => member is IPropertySymbol or IFieldSymbol && !fields.Exists(field => field.Name == Names.Key(member.Name)));
        return FieldType.RecordOf([.. fields]) with { OtherMembers = [.. others.Select(member => Names.Snake(member.Name))] };
    }

    private FieldType Refuse(ISymbol owner, string message)
    {
        Faults.Add(new(rule, CodePlace.Of(owner), message));
        return FieldType.Any;
    }
}
