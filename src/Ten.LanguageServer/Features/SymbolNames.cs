using Ten.Content.Api;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Site;
using Ten.Content.Site.Api;

namespace Ten.LanguageServer.Features;

/// <summary>Completes and explains the names after <c>xref:</c>.</summary>
internal static class SymbolNames
{
    private const int MaxOffered = 100;

    /// <summary>Each by the shortest name that leads to it. One overload is offered only once a bracket has been typed.</summary>
    public static IEnumerable<Suggestion> For(Reference reference, string typed)
    {
        var index = reference.Index;
        var name = Uids.Plain(typed.Split('{')[0]);
        var matches = index.Symbols.Where(symbol => Uids.Plain(symbol.Uid).Contains(name, OrdinalIgnoreCase))
            .OrderBy(symbol => (!symbol.Name.StartsWith(name.Split('.')[^1], OrdinalIgnoreCase), symbol.IsMember))
            .Select(symbol => new SymbolMatch(symbol, IsOverloads: symbol.HasOverloads && !typed.Contains('(')));
        return matches.DistinctBy(match => match.Uid).Take(MaxOffered).Select(match =>
        {
            var shortest = index.Names.ShortestNameOf(match);
            var label = shortest.Contains(typed, OrdinalIgnoreCase) ? shortest : Uids.Plain(match.Uid);
            return new Suggestion(label, CompletionKind.Reference, index.FullNameOf(match.Symbol)) { Rank = match.Symbol.IsMember ? 1 : 0 };
        });
    }

    /// <summary>The declaration and the summary of a symbol of the library.</summary>
    public static (string Signature, string Summary) Describe(ApiSymbol symbol, ApiIndex index, Func<string, FileText?> readFile)
    {
        var model = new ApiModel(readFile(index.ModelPathOf(symbol))?.Text ?? "").Of(symbol);
        return (CommentWriter.TextOf(model["signature"] ?? Markup.Escape(symbol.Label)), CommentWriter.TextOf(model["summary"]));
    }
}
