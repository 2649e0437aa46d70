using Microsoft.CodeAnalysis.CSharp;

namespace Ten.Api.Reader.Symbols;

/// <summary>The attributes that matter to a caller, as they would be written.</summary>
internal static class ShownAttributes
{
    public static IEnumerable<AttributeData> Among(IEnumerable<AttributeData> attributes, SymbolLinks links) =>
        attributes.Where(attribute =>
        attribute.AttributeClass is { } type && Publicity.IsReachable(type) && (Matters(type) || links.HomeOf(type) == "own")
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value)).All(IsPublic));

    /// <summary>
    /// Null if it is not obsolete. The compiler also marks what older compilers must not use, which is no news to a reader.
    /// </summary>
    public static string? ObsoleteMessageOf(ISymbol symbol)
    {
        if (symbol.Attribute("ObsoleteAttribute") is not { } obsolete || symbol.Attribute("CompilerFeatureRequiredAttribute") is not null)
            return null;
        return obsolete.ConstructorArguments.FirstOrDefault().Value as string ?? "";
    }

    public static string ArgumentsOf(AttributeData attribute)
    {
        var named = attribute.NamedArguments.Select(each => $"{each.Key} = {Written(each.Value)}");
        var all = string.Join(", ", attribute.ConstructorArguments.Select(Written).Concat(named));
        return all.Length == 0 ? "" : $"({all})";
    }

    private static bool Matters(INamedTypeSymbol type) => type.ContainingNamespace.ToDisplayString() switch
    {
        "System" => type.Name is "FlagsAttribute" or "AttributeUsageAttribute",
        "System.ComponentModel" => type.Name == "DefaultValueAttribute",
        "System.Diagnostics" => type.Name == "ConditionalAttribute",
        "System.Diagnostics.CodeAnalysis" =>
            !type.Name.Contains("Suppress") && type.Name is not ("ExcludeFromCodeCoverageAttribute" or "DynamicDependencyAttribute"),
        "System.Runtime.CompilerServices" => type.Name.StartsWith("Caller", Ordinal) || type.Name == "CollectionBuilderAttribute",
        "System.Runtime.Versioning" or "System.ComponentModel.DataAnnotations" => true,
        _ => false,
    };

    private static bool IsPublic(TypedConstant value) => value.Kind == TypedConstantKind.Array
        ? value.IsNull || value.Values.All(IsPublic)
        : value.Value is not ITypeSymbol type || Publicity.IsReachable(type);

    private static string Written(TypedConstant value) => value switch
    {
        { Kind: TypedConstantKind.Array, IsNull: false } => $"[{string.Join(", ", value.Values.Select(Written))}]",
        { Kind: TypedConstantKind.Enum, Type: { } type } => value.ToCSharpString().Replace(type.ToDisplayString(), type.Name),
        { Value: ITypeSymbol type } => $"typeof({type.ToDisplayString(SymbolNames.Short)})",
        _ => value.ToCSharpString(),
    };
}
