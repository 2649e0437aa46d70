using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Ten.Api.Reader.Comments;
using Ten.Api.Reader.Libraries;
using Ten.Api.Reader.Symbols;
using Ten.Content.Samples;
using Ten.Content.Site.Api;

namespace Ten.Api.Reader.Samples;

/// <summary>Finds the names in a sample that lead to a page of the reference or of .NET's documentation.</summary>
internal sealed class SampleNames(LoadedLibraries libraries)
{
    private static readonly SymbolDisplayFormat ForHover = SymbolNames.Short
        .AddMemberOptions(SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeContainingType)
        .AddParameterOptions(SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeExtensionThis)
        .AddKindOptions(SymbolDisplayKindOptions.IncludeTypeKeyword);

    private readonly SymbolLinks _links = new(libraries);
    private readonly CommentStore _comments = new(libraries);
    private readonly ConcurrentDictionary<string, string> _summaries = new();

    public IEnumerable<SampleName> In(SampleProgram program, SemanticModel model, CancellationToken cancel)
    {
        var root = program.Tree.GetRoot(cancel);
        foreach (var name in program.Pieces.SelectMany(piece => root.DescendantNodes(piece).OfType<SimpleNameSyntax>()).Distinct())
        {
            if (name.IsVar || program.OffsetInSample(name.SpanStart) is not { } offset || SymbolOf(name, model, cancel) is not { } symbol)
                continue;
            if (_links.HomeOf(symbol) is not { Length: > 0 } home) continue;

            var uid = SymbolNames.UidOf(symbol);
            var summary = home == "own" ? "" : _summaries.GetOrAdd(uid, _ => SummaryOf(symbol));
            yield return new SampleName(offset, name.Identifier.Span.Length, uid, home, symbol.ToDisplayString(ForHover), summary);
        }
    }

    // Where an argument is unknown the call does not bind, but which method is meant is usually plain.
    private static ISymbol? SymbolOf(SimpleNameSyntax name, SemanticModel model, CancellationToken cancel)
    {
        var info = model.GetSymbolInfo(name, cancel);
        var count =
            (name.Parent?.Parent as InvocationExpressionSyntax ?? name.Parent as InvocationExpressionSyntax)?.ArgumentList.Arguments.Count;
        var symbol = info.Symbol
            ?? info.CandidateSymbols.OrderBy(each => (each as IMethodSymbol)?.Parameters.Length != count).FirstOrDefault();
        if (info.CandidateReason is CandidateReason.Ambiguous or CandidateReason.Inaccessible) return null;
        return symbol switch
        {
            IMethodSymbol { MethodKind: MethodKind.Constructor } constructor => constructor.ContainingType.OriginalDefinition,
            IFieldSymbol { ContainingType.IsTupleType: true } or IErrorTypeSymbol => null,
            INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol or IEventSymbol => SymbolNames.Declared(symbol),
            _ => null,
        };
    }

    private string SummaryOf(ISymbol symbol)
    {
        var summary = _comments.Whole(symbol).Element("summary");
        foreach (var empty in summary?.Descendants().Where(each => each.IsEmpty).ToList() ?? [])
        {
            var word = (string?)empty.Attribute("name") ?? (string?)empty.Attribute("langword");
            empty.Value = word ?? Uids.Plain((string?)empty.Attribute("cref") ?? "").Split('.', ':')[^1];
        }
        return CommentWriter.Collapsed(summary?.Value ?? "").Trim();
    }
}
