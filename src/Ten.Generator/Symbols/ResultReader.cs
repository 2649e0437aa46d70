using Microsoft.CodeAnalysis;
using Ten.Content.Declarations;
using Ten.Content.Text;

namespace Ten.Generator.Symbols;

/// <summary>Describes what a template helper returns, as far as its type tells which members a template will find.</summary>
internal static class ResultReader
{
    public static CodeResult? Read(ITypeSymbol type, int lists = 0)
    {
        if (ItemOf(type) is { } item) return Read(item, lists + 1);
        if (SelfAndBases(type).Any(each => each is { Name: "Page", ContainingAssembly.Name: "Ten.Runtime" }))
            return new CodeResult(lists, IsPage: true, Members: []);
        if (!HasKnownMembers(type)) return null;

        var members = SelfAndBases(type).SelectMany(each => each.GetMembers())
            .Where(member => member is IPropertySymbol or IFieldSymbol && member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public });
        return new CodeResult(lists, IsPage: false, [.. members.SelectMany(NamesOf).Distinct()]);
    }

    private static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol
        {
            Name: "IEnumerable" or "IOrderedEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" or "IList" or "List",
            TypeArguments: [var item],
        } => item,
        _ => null,
    };

    private static IEnumerable<ITypeSymbol> SelfAndBases(ITypeSymbol type)
    {
        for (var each = type; each is not null; each = each.BaseType) yield return each;
    }

    /// <summary>True for a plain type of the site's own, from which no other derives. Any key may be asked of front matter.</summary>
    private static bool HasKnownMembers(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct, IsTupleType: false, DeclaringSyntaxReferences.Length: > 0 }
        && type.AllInterfaces.All(each => each.Name == "IEquatable")
        && SelfAndBases(type).All(each => each.TypeKind != TypeKind.Error)
        && !type.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "FrontMatterAttribute")
        && (type.IsSealed || !TypesIn(type.ContainingAssembly.GlobalNamespace).Any(other => Derives(other, type)));

    private static bool Derives(INamedTypeSymbol other, ITypeSymbol type) =>
        SymbolEqualityComparer.Default.Equals(other.BaseType?.OriginalDefinition, type.OriginalDefinition);

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol owner) =>
        owner.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(member => TypesIn(member).Concat(member is INamedTypeSymbol type ? [type] : []));

    private static IEnumerable<string> NamesOf(ISymbol member) => member.GetAttributes()
        .Where(attribute => attribute.AttributeClass?.Name == "JsonPropertyNameAttribute")
        .SelectMany(attribute => attribute.ConstructorArguments.Select(argument => argument.Value).OfType<string>())
        .Prepend(Names.Snake(member.Name));
}
