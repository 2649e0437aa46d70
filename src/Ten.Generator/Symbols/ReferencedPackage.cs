using Microsoft.CodeAnalysis;
using Ten.Content;

namespace Ten.Generator.Symbols;

/// <summary>One of Ten's optional packages, which tells of itself with <c>[assembly: OptionalPackage]</c>.</summary>
/// <param name="Name">That of its assembly.</param>
/// <param name="CSharpName">Of the class that the site registers, fully qualified.</param>
internal sealed record ReferencedPackage(string Name, string CSharpName)
{
    private const string AttributeName = "Ten.CompilerServices.OptionalPackageAttribute`1";

    public static EquatableArray<ReferencedPackage> AllOf(Compilation compilation)
    {
        if (compilation.GetTypeByMetadataName(AttributeName) is not { } mark) return [];

        // Only what is built on the runtime can have the attribute, which spares reading those of the whole framework.
        var runtime = mark.ContainingAssembly.Name;
        var found =
            from assembly in compilation.SourceModule.ReferencedAssemblySymbols
            where assembly.Modules.SelectMany(module => module.ReferencedAssemblies).Any(used => used.Name == runtime)
            from attribute in assembly.GetAttributes().Select(each => each.AttributeClass).OfType<INamedTypeSymbol>()
            where SymbolEqualityComparer.Default.Equals(attribute.OriginalDefinition, mark)
            let type = attribute.TypeArguments[0]
            select new ReferencedPackage(assembly.Name, type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat));
        return [.. found.OrderBy(package => package.Name, StringComparer.Ordinal)];
    }
}
