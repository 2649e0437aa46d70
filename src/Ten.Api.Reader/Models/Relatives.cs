using System.Collections.Concurrent;
using Ten.Api.Reader.Symbols;

namespace Ten.Api.Reader.Models;

/// <summary>How the documented types bear on one another: which derive from which, and which extension members apply.</summary>
internal sealed class Relatives
{
    private readonly ILookup<ISymbol, INamedTypeSymbol> _derived;
    private readonly ILookup<ISymbol, ISymbol> _extensions;
    private readonly ConcurrentDictionary<ISymbol, List<ISymbol>> _members = new(SymbolEqualityComparer.Default);

    public Relatives(IReadOnlyList<INamedTypeSymbol> types)
    {
        var derived = types.SelectMany(type =>
            BasesOf(type).Concat(type.AllInterfaces).Select(above => (Above: above.OriginalDefinition, Type: type)));
        _derived = derived.Distinct().ToLookup(each => (ISymbol)each.Above, each => each.Type, SymbolEqualityComparer.Default);

        var extensions = types.Where(type => type.IsStatic)
            .SelectMany(MembersOf)
            .SelectMany(member => ReceiversOf(member).Select(type => (type, member)));
        _extensions =
            extensions.ToLookup(each => (ISymbol)each.type.OriginalDefinition, each => each.member, SymbolEqualityComparer.Default);
    }

    /// <summary>The nearest first, and without those that every class, struct, enum or delegate has.</summary>
    public static IEnumerable<INamedTypeSymbol> BasesOf(INamedTypeSymbol type)
    {
        for (var above = type.BaseType; above is { SpecialType: SpecialType.None }; above = above.BaseType)
            yield return above;
    }

    public List<ISymbol> MembersOf(INamedTypeSymbol type) =>
        _members.GetOrAdd(type.OriginalDefinition, _ => Publicity.MembersOf(type.OriginalDefinition));

    public IEnumerable<INamedTypeSymbol> DerivedFrom(INamedTypeSymbol type) => _derived[type];

    /// <summary>One for each name and class.</summary>
    public IEnumerable<ISymbol> ExtensionsOf(INamedTypeSymbol type) => BasesOf(type).Concat(type.AllInterfaces).Prepend(type)
        .SelectMany(each => _extensions[each.OriginalDefinition].Where(member => Applies(member, each)))
        .DistinctBy(member => (SymbolNames.OwnerOf(member).Name, member.Name))
        .OrderBy(member => member.Name, StringComparer.Ordinal);

    /// <summary>What a type has from each base, one member for each name that it has not declared again.</summary>
    public IEnumerable<(INamedTypeSymbol From, List<ISymbol> Members)> InheritedBy(INamedTypeSymbol type)
    {
        var names = MembersOf(type).Select(member => member.Name).ToHashSet();
        foreach (var above in type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Where(Publicity.IsReachable) : BasesOf(type))
        {
            var members = MembersOf(above)
                .FindAll(member => member is not IMethodSymbol { MethodKind: MethodKind.Constructor } && names.Add(member.Name));
            if (members.Count > 0) yield return (above, [.. members.OrderBy(member => member.Name, StringComparer.Ordinal)]);
        }
    }

    private static ITypeSymbol? ReceiverOf(ISymbol member) =>
        member is IMethodSymbol { IsExtensionMethod: true, Parameters: [var first, ..] }
            ? first.Type
            : member.ContainingType.ExtensionParameter?.Type;

    // An extension of any T applies where its first constraint does.
    private static IEnumerable<ITypeSymbol> ReceiversOf(ISymbol member) => ReceiverOf(member) switch
    {
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Take(1),
        INamedTypeSymbol type => [type],
        _ => [],
    };

    // One of IEnumerable<Pot> is not one of every IEnumerable<T>.
    private static bool Applies(ISymbol member, INamedTypeSymbol type) => ReceiverOf(member) is not INamedTypeSymbol receiver
        || receiver.TypeArguments.Zip(type.TypeArguments).All(pair =>
            pair.First is ITypeParameterSymbol || pair.Second is ITypeParameterSymbol
                || SymbolEqualityComparer.Default.Equals(pair.First.OriginalDefinition, pair.Second.OriginalDefinition));
}
