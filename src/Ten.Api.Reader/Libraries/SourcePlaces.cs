using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;
using Ten.Content.Markdown;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Libraries;

/// <summary>Where a symbol is declared in its project's C#.</summary>
/// <param name="Line">Of its name, from 1.</param>
/// <param name="Comment">The lines before the declaration, each with its number.</param>
internal sealed record Declaration(string File, int Line, IReadOnlyList<(int Line, string Text)> Comment)
{
    /// <summary>The first place in the comment that holds some text, or else the declaration's.</summary>
    public Place PlaceOf(string text) => Comment
        .Where(line => text.Length > 0 && line.Text.Contains(text, Ordinal))
        .Select(line => new Place(line.Line, line.Text.IndexOf(text, Ordinal) + 1))
        .FirstOrDefault(new Place(Line, 1));
}

/// <summary>
/// Finds the declarations of a project's symbols. Its C# is parsed on first use, which most libraries without faults never need.
/// </summary>
internal sealed class SourcePlaces(LoadedLibraries libraries)
{
    private readonly ConcurrentDictionary<LibraryInput, Lazy<Dictionary<string, ISymbol>>> _symbols = new();

    /// <summary>Null for a symbol of a package, and for one that a source generator made.</summary>
    public Declaration? Of(ISymbol symbol)
    {
        if (libraries.LibraryOf(symbol) is not { IsProject: true } library) return null;
        var symbols = _symbols.GetOrAdd(library, _ => new Lazy<Dictionary<string, ISymbol>>(() => Parse(library))).Value;
        if (symbols.GetValueOrDefault(symbol.GetDocumentationCommentId() ?? "") is not { } declared) return null;

        // Of a partial type's parts, the one with the comment counts.
        var parts = declared.DeclaringSyntaxReferences.Select(reference => DeclarationOf(reference.GetSyntax(), declared)).ToList();
        return parts.Find(part => part.Comment.Any(line => line.Text.Contains("///") || line.Text.Contains("/**")))
            ?? parts.FirstOrDefault();
    }

    private static Declaration DeclarationOf(SyntaxNode node, ISymbol symbol)
    {
        var member = node.FirstAncestorOrSelf<Microsoft.CodeAnalysis.CSharp.Syntax.MemberDeclarationSyntax>() ?? node;
        var text = node.SyntaxTree.GetText();
        var name = symbol.Locations.FirstOrDefault(place => place.SourceTree == node.SyntaxTree && node.Span.Contains(place.SourceSpan));

        int LineAt(int offset) => text.Lines.IndexOf(offset);
        var first = LineAt(member.FullSpan.Start);
        var comment = Enumerable.Range(first, LineAt(member.SpanStart) - first + 1).Select(line => (line + 1, text.Lines[line].ToString()));
        return new Declaration(node.SyntaxTree.FilePath, LineAt(name?.SourceSpan.Start ?? node.SpanStart) + 1, [.. comment]);
    }

    private Dictionary<string, ISymbol> Parse(LibraryInput library)
    {
        var facts = ProjectFacts.Beside(library.Assembly);
        var options = new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None, preprocessorSymbols: facts?.Constants);
        var trees = (facts?.Sources ?? [])
            .Where(path => path.EndsWith(".cs", OrdinalIgnoreCase) && File.Exists(path)).AsParallel().AsOrdered()
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), options, path));

        // The built assembly stays a reference, for the types that generators have made.
        var symbols = new Dictionary<string, ISymbol>();
        var pending = new Stack<ISymbol>([libraries.Compilation.AddSyntaxTrees(trees).Assembly.GlobalNamespace]);
        while (pending.TryPop(out var symbol))
        {
            if (symbol.DeclaredAccessibility is Accessibility.Private or Accessibility.Internal) continue;
            if (symbol.GetDocumentationCommentId() is { } id) symbols.TryAdd(id, symbol);
            foreach (var member in (symbol as INamespaceOrTypeSymbol)?.GetMembers() ?? []) pending.Push(member);
        }
        return symbols;
    }
}
