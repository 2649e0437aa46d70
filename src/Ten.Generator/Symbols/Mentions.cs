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

    private static readonly string[] Reflection = [TypeOfPages, "GetType", "GetTypes", "GetExportedTypes", "DefinedTypes", "dynamic"];

    private readonly HashSet<string> _names = [.. names];

    public bool UseReflection => Reflection.Any(_names.Contains);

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
        var identifiers = file.DescendantTokens(descendIntoTrivia: true).Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        return new Mentions(identifiers.Select(token => token.ValueText).Concat(identifiers.Any(IsInTypeOf) ? [TypeOfPages] : []));
    }

    private static bool IsInTypeOf(SyntaxToken token) =>
        token.ValueText is "Pages" or "Routes" && token.Parent?.FirstAncestorOrSelf<TypeOfExpressionSyntax>() is not null;

    private static Mentions InRazor(string text) => new(Regex.Matches(text, @"\w+").Cast<Match>().Select(word => word.Value)
        .Concat(Regex.IsMatch(text, @"typeof\([\w.:]*\b(?:Pages|Routes)\b") ? [TypeOfPages] : []));
}
