using Ten.Api.Reader.Libraries;

namespace Ten.Api.Reader.Symbols;

/// <summary>Makes the <c>see</c> elements by which a model leads to a symbol.</summary>
internal sealed class SymbolLinks(LoadedLibraries libraries)
{
    /// <summary>"own" for a symbol with a page here, "net" for one of .NET's, and empty for any other.</summary>
    public string HomeOf(ISymbol symbol)
    {
        symbol = SymbolNames.Declared(symbol);
        if (symbol is INamespaceSymbol space)
            return space.ConstituentNamespaces.Any(part => libraries.LibraryOf(part) is not null)
                ? "own"
                : space.ToDisplayString().Split('.')[0] is "System" or "Microsoft" ? "net" : "";
        if (libraries.LibraryOf(symbol) is not null) return Publicity.IsShown(symbol) ? "own" : "";
        return symbol.ContainingAssembly is { } assembly && libraries.IsDotNet(assembly.Name) ? "net" : "";
    }

    public XElement To(ISymbol symbol, object content, bool toOverloads = false)
    {
        var hasOverloads = toOverloads && symbol is IMethodSymbol or IPropertySymbol;
        var uid = hasOverloads
            ? SymbolNames.Describe(SymbolNames.Declared(symbol), hasSummary: false).OverloadsUid
            : SymbolNames.UidOf(symbol);
        var home = HomeOf(symbol);
        return new XElement("see", new XAttribute("uid", uid), home.Length == 0 ? null : new XAttribute("home", home), content);
    }

    /// <summary>The same with its text as code, written out.</summary>
    public string AsCode(ISymbol symbol, string text, bool toOverloads = false) =>
        To(symbol, new XElement("c", text), toOverloads).ToString(SaveOptions.DisableFormatting);
}
