using System.Collections.Concurrent;
using System.Xml.XPath;
using Ten.Api.Reader.Libraries;
using Ten.Api.Reader.Symbols;
using Ten.Content.Markdown;

namespace Ten.Api.Reader.Comments;

/// <summary>Gives each symbol its comment, with what it inherits filled in. It may be used on any thread.</summary>
internal sealed class CommentStore(LoadedLibraries libraries)
{
    private const int MaxDepth = 20;

    private readonly ConcurrentDictionary<ISymbol, Lazy<XmlFile>> _files = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<string, ISymbol?> _byId = new();

    public XmlFile FileOf(IAssemblySymbol assembly) =>
        _files.GetOrAdd(assembly, _ => new Lazy<XmlFile>(() => new XmlFile(libraries.PathOf(assembly)))).Value;

    /// <summary>Null for an id that names nothing. One that names all overloads gives the first.</summary>
    public ISymbol? Resolve(string id) => _byId.GetOrAdd(id, _ =>
    {
        if (id.Split(':', 2) is not ["O" or "Overload", var name])
            return DocumentationCommentId.GetFirstSymbolForDeclarationId(id, libraries.Compilation);
        var dot = Math.Max(0, name.LastIndexOf('.'));
        return (Resolve("T:" + name[..dot]) as INamedTypeSymbol)?.GetMembers(name[dot..].TrimStart('.').Replace('#', '.')).FirstOrDefault();
    });

    /// <summary>As its author wrote it. Null if it has none.</summary>
    public XElement? Own(ISymbol symbol) =>
        symbol.ContainingAssembly is { } assembly && symbol.GetDocumentationCommentId() is { } id ? FileOf(assembly).Find(id) : null;

    /// <summary>A member without a comment has that of what it overrides or implements.</summary>
    public XElement Whole(ISymbol symbol, int depth = 0)
    {
        var comment = Own(symbol.OriginalDefinition)
            ?? new XElement("member",
                symbol is ITypeSymbol or IMethodSymbol { MethodKind: MethodKind.Constructor } ? null : new XElement("inheritdoc"));
        foreach (var mark in comment.Descendants("inheritdoc").ToList())
        {
            var inherited = depth < MaxDepth ? Inherited(symbol, mark, depth) : null;
            mark.ReplaceWith(inherited is null ? [] : Chosen(inherited, mark, comment));
        }
        return comment;
    }

    /// <summary>What <c>inheritdoc</c> without a <c>cref</c> may mean, the nearest first.</summary>
    public static IEnumerable<ISymbol> BasesOf(ISymbol symbol)
    {
        var owner = symbol.ContainingType;
        if (symbol is INamedTypeSymbol type)
            return type.BaseType is { SpecialType: SpecialType.None } above ? type.AllInterfaces.Prepend(above) : type.AllInterfaces;
        if (symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor)
            return (owner.BaseType?.InstanceConstructors ?? []).Where(other => HaveSameParameters(other, constructor));

        var overridden = (symbol as IMethodSymbol)?.OverriddenMethod
            ?? (symbol as IPropertySymbol)?.OverriddenProperty
            ?? (ISymbol?)(symbol as IEventSymbol)?.OverriddenEvent;
        var named = (owner?.AllInterfaces ?? []).SelectMany(each => each.GetMembers(symbol.Name));
        var implemented = named.Where(member => owner?.TypeKind == TypeKind.Interface
            ? member is not IMethodSymbol method || (symbol is IMethodSymbol own && HaveSameParameters(method, own))
            : SymbolEqualityComparer.Default.Equals(owner?.FindImplementationForInterfaceMember(member), symbol));
        return overridden is null ? implemented : implemented.Prepend(overridden);
    }

    public static IEnumerable<string> ParameterNamesOf(ISymbol symbol) =>
        ((symbol as IMethodSymbol)?.Parameters ?? (symbol as IPropertySymbol)?.Parameters ?? []).Select(parameter => parameter.Name);

    private static bool HaveSameParameters(IMethodSymbol a, IMethodSymbol b) =>
        a.Parameters.Select(each => each.Type.ToDisplayString()).SequenceEqual(b.Parameters.Select(each => each.Type.ToDisplayString()));

    private XElement? Inherited(ISymbol symbol, XElement mark, int depth)
    {
        var sources = (string?)mark.Attribute("cref") is { } id ? new[] { Resolve(id) }.OfType<ISymbol>() : BasesOf(symbol);
        foreach (var source in sources.Where(source => !SymbolEqualityComparer.Default.Equals(source, symbol)))
        {
            var comment = Whole(source.OriginalDefinition, depth + 1);
            if (!comment.HasElements) continue;
            if (mark.Attribute("cref") is null) Rename(comment, source, symbol);
            return comment;
        }
        return null;
    }

    // An override may call its parameters otherwise, and has its base's type parameters filled in.
    private static void Rename(XElement comment, ISymbol from, ISymbol to)
    {
        var names = ParameterNamesOf(from).Zip(ParameterNamesOf(to)).DistinctBy(pair => pair.First).ToDictionary();
        foreach (var name in comment.Descendants().Where(each => each.Name.LocalName is "param" or "paramref").Attributes("name"))
            name.Value = names.GetValueOrDefault(name.Value, name.Value);

        var owner = from as INamedTypeSymbol ?? from.ContainingType;
        var types = owner.TypeParameters.Zip(owner.TypeArguments)
            .ToLookup(pair => pair.First.Name, pair => SymbolNames.LabelOf(pair.Second));
        foreach (var name in comment.Descendants().Where(each => each.Name.LocalName is "typeparam" or "typeparamref").Attributes("name"))
            name.Value = types[name.Value].FirstOrDefault(name.Value);
    }

    private static List<XNode> Chosen(XElement inherited, XElement mark, XElement comment)
    {
        if ((string?)mark.Attribute("path") is { Length: > 0 } path) return Selected(inherited, path, isTopLevel: mark.Parent == comment);

        static bool IsSamePart(XElement a, XElement b) =>
            a.Name == b.Name
                && (string?)a.Attribute("name") == (string?)b.Attribute("name")
                && (string?)a.Attribute("cref") == (string?)b.Attribute("cref");
        if (mark.Ancestors().FirstOrDefault(above => above.Parent == comment) is { } part)
            return [.. inherited.Elements().Where(each => IsSamePart(each, part)).Nodes()];
        return [.. inherited.Elements().Where(each => !comment.Elements().Any(own => IsSamePart(own, each)))];
    }

    // A path starts inside the member's element.
    private static List<XNode> Selected(XElement inherited, string path, bool isTopLevel)
    {
        try
        {
            var nodes = (inherited.XPathEvaluate(path.StartsWith('/') ? "." + path : path) as IEnumerable<object> ?? []).OfType<XNode>();
            return [.. nodes.SelectMany(node => !isTopLevel && node.Parent == inherited && node is XElement part ? part.Nodes() : [node])];
        }
        catch (XPathException)
        {
            return [];
        }
    }
}
