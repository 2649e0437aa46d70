namespace Ten.Api.Reader.Symbols;

/// <summary>What the index calls a symbol.</summary>
internal static class SymbolNames
{
    public static readonly SymbolDisplayFormat Short = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeParameters,
        extensionMethodStyle: SymbolDisplayExtensionMethodStyle.StaticMethod,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeModifiers,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The symbol as it is declared: not constructed, and an extension method with its first parameter.</summary>
    public static ISymbol Declared(ISymbol symbol) => ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;

    /// <summary>An extension member's own id has a hash in it, so it goes by the method that the compiler makes for it.</summary>
    public static string UidOf(ISymbol symbol)
    {
        symbol = Declared(symbol);
        if (symbol.ContainingType is not { IsExtension: true }) return symbol.GetDocumentationCommentId()?[2..] ?? symbol.Name;

        var method = symbol as IMethodSymbol ?? (symbol as IPropertySymbol)?.GetMethod ?? (symbol as IPropertySymbol)?.SetMethod;
        var uid = method?.AssociatedExtensionImplementation?.GetDocumentationCommentId()?[2..] ?? symbol.Name;
        return method is null ? uid : uid.Replace("." + method.Name, "." + symbol.Name);
    }

    /// <summary>The type whose page has a member.</summary>
    public static INamedTypeSymbol OwnerOf(ISymbol member) =>
        member.ContainingType is { IsExtension: true } block ? block.ContainingType : member.ContainingType;

    public static string LabelOf(ISymbol symbol) => symbol is INamespaceSymbol ? symbol.ToDisplayString() : symbol.ToDisplayString(Short);

    public static ApiSymbol Describe(ISymbol symbol, bool hasSummary)
    {
        var parent = symbol switch
        {
            INamedTypeSymbol type => type.ContainingNamespace.IsGlobalNamespace ? "" : UidOf(type.ContainingNamespace),
            _ => UidOf(OwnerOf(symbol)),
        };
        var name = symbol is INamedTypeSymbol ? symbol.Name : symbol.MetadataName.Replace('.', '#');
        return new ApiSymbol(UidOf(symbol), KindOf(symbol), parent, name, LabelOf(symbol), hasSummary);
    }

    /// <summary>Metadata does not say that a struct is a record, but only a record gets this method from the compiler.</summary>
    public static bool IsRecord(INamedTypeSymbol type) => type.IsRecord
        || (type.IsValueType && type.GetMembers("op_Equality").Any(method => method.Attribute("CompilerGeneratedAttribute") is not null));

    private static ApiKind KindOf(ISymbol symbol) => symbol switch
    {
        INamedTypeSymbol type when IsRecord(type) => ApiKind.Record,
        INamedTypeSymbol { TypeKind: TypeKind.Struct } => ApiKind.Struct,
        INamedTypeSymbol { TypeKind: TypeKind.Interface } => ApiKind.Interface,
        INamedTypeSymbol { TypeKind: TypeKind.Enum } => ApiKind.Enum,
        INamedTypeSymbol { TypeKind: TypeKind.Delegate } => ApiKind.Delegate,
        INamedTypeSymbol => ApiKind.Class,
        IMethodSymbol { MethodKind: MethodKind.Constructor } => ApiKind.Constructor,
        IMethodSymbol { MethodKind: MethodKind.UserDefinedOperator or MethodKind.Conversion } => ApiKind.Operator,
        IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum } => ApiKind.Value,
        IFieldSymbol => ApiKind.Field,
        IPropertySymbol => ApiKind.Property,
        IEventSymbol => ApiKind.Event,
        _ => ApiKind.Method,
    };
}
