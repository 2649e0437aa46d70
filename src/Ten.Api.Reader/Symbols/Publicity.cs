namespace Ten.Api.Reader.Symbols;

/// <summary>Which symbols a reference shows: what a caller or a subclass can use, less what is hidden or the compiler made.</summary>
internal static class Publicity
{
    public static bool IsShown(ISymbol symbol) => IsShownItself(symbol) && (symbol.ContainingType is not { } outer || IsShown(outer));

    /// <summary>True if code outside the assembly can name a type, with its arguments.</summary>
    public static bool IsReachable(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsReachable(array.ElementType),
        INamedTypeSymbol { TypeKind: not TypeKind.Error } named =>
            IsOpen(named) && named.TypeArguments.All(IsReachable) && (named.ContainingType is not { } outer || IsReachable(outer)),
        _ => true,
    };

    /// <summary>With the nested ones, by uid.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetMembers().SelectMany(member => member switch
    {
        INamespaceSymbol inner => TypesIn(inner),
        INamedTypeSymbol { IsExtension: false } type when IsShownItself(type) => TypesIn(type).Prepend(type),
        _ => [],
    });

    /// <summary>
    /// The members of an extension block count as the class's own, in place of the methods that the compiler makes for them.
    /// </summary>
    public static List<ISymbol> MembersOf(INamedTypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Delegate) return [];
        var extensions = type.GetTypeMembers().Where(block => block.IsExtension).SelectMany(block => block.GetMembers()).ToList();
        var made = extensions.OfType<IMethodSymbol>()
            .Select(method => method.AssociatedExtensionImplementation)
            .ToHashSet(SymbolEqualityComparer.Default);
        var members = type.GetMembers().Where(member => !made.Contains(member)).Concat(extensions);
        return [.. members.Where(member => member is not ITypeSymbol && IsShownItself(member))];
    }

    /// <summary>What the compiler gives a record that a caller can use: equality, <c>ToString</c> and <c>Deconstruct</c>.</summary>
    public static IEnumerable<IMethodSymbol> GeneratedFor(INamedTypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>()
        .Where(method => method is { DeclaredAccessibility: Accessibility.Public, AssociatedSymbol: null } && !method.Name.Contains('<'))
        .Where(method => method.Attribute("CompilerGeneratedAttribute") is not null);

    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == name);

    private static bool IsOpen(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    private static bool IsShownItself(ISymbol symbol)
    {
        const int Never = 1;
        if (symbol is INamedTypeSymbol { IsExtension: true }) return true;
        if (!IsOpen(symbol) || symbol.IsImplicitlyDeclared || symbol.Name.Contains('<')
            || symbol is IMethodSymbol { AssociatedSymbol: not null })
            return false;
        if (symbol is IFieldSymbol { Name: "value__" } || symbol.Attribute("CompilerGeneratedAttribute") is not null) return false;
        return symbol.Attribute("EditorBrowsableAttribute")?.ConstructorArguments is not [{ Value: Never }];
    }
}
