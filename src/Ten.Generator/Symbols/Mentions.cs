using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ten.Generator.Symbols;

/// <summary>Every name that occurs in the site's C# and Razor. A page that none of them names needs no class.</summary>
internal sealed class Mentions(IEnumerable<string> names) : IEquatable<Mentions>
{
    /// <summary>Stands for <c>typeof(Pages...)</c> and <c>typeof(Routes...)</c>. No identifier is spelled so.</summary>
    private const string TypeOfPages = "typeof(Pages)";

    /// <summary>Stands for a <c>using</c> that gives one of their classes a shorter name, which any <c>typeof</c> may then mean.</summary>
    private const string UsingPages = "using(Pages)";

    private const string TypeOf = "typeof()";

    private static readonly string[] Reflection =
    [
        TypeOfPages, "dynamic", "GetType", "GetTypes", "GetExportedTypes", "DefinedTypes", "ExportedTypes", "GetNestedType",
        "GetNestedTypes", "DeclaredNestedTypes", "DeclaringType", "CreateInstance",
    ];

    private readonly HashSet<string> _names = [.. names];

    public bool UseReflection => Reflection.Any(Has) || (Has(UsingPages) && Has(TypeOf));

    public static IncrementalValueProvider<Mentions> Find(SyntaxValueProvider syntax, IncrementalValuesProvider<AdditionalText> texts)
    {
        var inCode = syntax.CreateSyntaxProvider((node, _) => node is CompilationUnitSyntax, (found, _) => InCode(found.Node));

        // Razor's own generator runs beside this one, so its C# cannot be seen.
        var inRazor = texts.Where(text => SitePath.Extension(text.Path) is ".razor" or ".cshtml")
            .Select((text, cancel) => InRazor(text.GetText(cancel)?.ToString() ?? ""));
        return inCode.Collect().Combine(inRazor.Collect())
            .Select((all, _) => new Mentions(all.Left.Concat(all.Right).SelectMany(each => each._names)));
    }

    public bool Has(string name) => _names.Contains(name);

    /// <summary>Also true for the name with the suffix that a taken name gets.</summary>
    public bool HasStem(string name) => Has(name) || _names.Any(each => each.StartsWith(name + "_", Ordinal));

    public bool Equals(Mentions? other) => other is not null && _names.SetEquals(other._names);

    public override bool Equals(object? obj) => Equals(obj as Mentions);

    public override int GetHashCode() => _names.Count;

    // Documentation comments count, since a cref to a missing class is a warning.
    private static Mentions InCode(SyntaxNode file)
    {
        var tokens = file.DescendantTokens(descendIntoTrivia: true);
        return new Mentions(tokens.SelectMany(token => token.Kind() switch
        {
            SyntaxKind.IdentifierToken when token.ValueText is "Pages" or "Routes" => [token.ValueText, .. UsesOf(token)],
            SyntaxKind.IdentifierToken => [token.ValueText],
            SyntaxKind.TypeOfKeyword => [TypeOf],
            _ => Array.Empty<string>(),
        }));
    }

    private static IEnumerable<string> UsesOf(SyntaxToken pages)
    {
        if (pages.Parent?.FirstAncestorOrSelf<TypeOfExpressionSyntax>() is not null) yield return TypeOfPages;
        if (pages.Parent?.FirstAncestorOrSelf<UsingDirectiveSyntax>() is { } directive
            && (directive.Alias is not null || directive.StaticKeyword != default))
        {
            yield return UsingPages;
        }
    }

    private static Mentions InRazor(string text)
    {
        // A C# name may hold vowel signs, which \w leaves out, and joiners, which do not count.
        var words = Regex.Matches(Regex.Replace(text, @"\p{Cf}", ""), @"[\w\p{M}\p{Nl}]+").Cast<Match>().Select(word => word.Value);
        string[] MarkIf(string pattern, string mark) => Regex.IsMatch(text, pattern) ? [mark] : [];
        return new Mentions(
        [
            .. words,
            .. MarkIf(@"\btypeof\s*\(", TypeOf),
            .. MarkIf(@"\btypeof\s*\([^()]*\b(?:Pages|Routes)\b", TypeOfPages),
            .. MarkIf(@"@using\s+(?:static\s|[^\n=]+=)[^\n]*\b(?:Pages|Routes)\b", UsingPages),
        ]);
    }
}
