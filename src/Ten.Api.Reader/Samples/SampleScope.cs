using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ten.Api.Reader.Samples;

/// <summary>
/// What the earlier samples of a page have declared, as C#. Their variables and members become static members of one class, so that a
/// later sample sees them wherever it stands. A declaration replaces an earlier one of its name.
/// </summary>
internal sealed record SampleScope(
    ImmutableArray<string> Usings,
    ImmutableArray<string> Namespaces,
    ImmutableDictionary<string, string> Types,
    ImmutableDictionary<string, string> Members)
{
    private static readonly SymbolDisplayFormat OfType =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat OfMethod = OfType
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .AddMemberOptions(
            SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeRef)
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.AllowDefaultLiteral)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeModifiers | SymbolDisplayParameterOptions.IncludeDefaultValue
                | SymbolDisplayParameterOptions.IncludeExtensionThis);

    public static SampleScope Empty { get; } =
        new([], [], ImmutableDictionary<string, string>.Empty, ImmutableDictionary<string, string>.Empty
        .Add("args", "public static string[] args;")
        .Add(Elisions.Value, $"public static dynamic {Elisions.Value}, {Elisions.ShortValue};"));

    /// <summary>Types of one name but another arity do not hide one another.</summary>
    public static string KeyOf(MemberDeclarationSyntax type) => type switch
    {
        TypeDeclarationSyntax generic => $"{generic.Identifier.Text}`{generic.Arity}",
        BaseTypeDeclarationSyntax plain => $"{plain.Identifier.Text}`0",
        DelegateDeclarationSyntax function => $"{function.Identifier.Text}`{function.Arity}",
        _ => "",
    };

    /// <summary>The scope of the sample after this one.</summary>
    public SampleScope After(SampleShape shape, SampleProgram program, SemanticModel model)
    {
        var usings = shape.Usings.Where(each => !each.ContainsDiagnostics).Select(SampleProgram.Written);
        var types = shape.Types.Where(type => !type.ContainsDiagnostics).Select(type => KeyValuePair.Create(KeyOf(type), type.ToString()));
        var members = program.Declared(model).Where(symbol => symbol.CanBeReferencedByName).GroupBy(symbol => symbol.Name)
            .Select(same => KeyValuePair.Create(same.Key, string.Join('\n', same.Select(StandIn).Distinct())));
        return new SampleScope(
            [.. Usings.Union(usings)], [.. Namespaces.Union(shape.Namespaces)], Types.SetItems(types), Members.SetItems(members));
    }

    private static string StandIn(ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => $"public static extern {method.ToDisplayString(OfMethod)};",
        ILocalSymbol { HasConstantValue: true } local => Constant(local, local.Type, local.ConstantValue),
        IFieldSymbol { HasConstantValue: true } field => Constant(field, field.Type, field.ConstantValue),
        ILocalSymbol local => Variable(local, local.Type),
        IFieldSymbol field => Variable(field, field.Type),
        IPropertySymbol property => Variable(property, property.Type),
        IEventSymbol happening => Variable(happening, happening.Type),
        _ => "",
    };

    private static string Constant(ISymbol symbol, ITypeSymbol type, object? value)
    {
        var name = type.ToDisplayString(OfType);
        var literal = SymbolDisplay.FormatPrimitive(value ?? "", quoteStrings: true, useHexadecimalNumbers: false);
        return $"public const {name} @{symbol.Name} = ({name})({literal});";
    }

    // A span cannot be a static field. What has no name that can be written is taken on trust, so that one mistake is reported once.
    private static string Variable(ISymbol symbol, ITypeSymbol type) =>
        $"public static ref {(CanBeWritten(type) ? type.ToDisplayString(OfType) : "dynamic")} @{symbol.Name} => throw null;";

    private static bool CanBeWritten(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => CanBeWritten(array.ElementType),
        INamedTypeSymbol named =>
            named is { TypeKind: not TypeKind.Error, IsAnonymousType: false } && named.TypeArguments.All(CanBeWritten),
        _ => true,
    };
}
