using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Ten.Content.Declarations;
using Ten.Generator.Inputs;

namespace Ten.Generator.Symbols;

/// <summary>
/// Finds Ten's attributes and page classes in C#. Each find becomes a plain value at once, so that unrelated edits change nothing after
/// this step.
/// </summary>
internal static class DeclarationFinder
{
    public static IncrementalValueProvider<Declarations> Find(
        SyntaxValueProvider syntax, IncrementalValueProvider<Compilation> compilation, IncrementalValueProvider<Mentions> mentions)
    {
        var dataTypes = syntax.ForAttributeWithMetadataName("Ten.DataFileAttribute", (node, _) => node is TypeDeclarationSyntax,
            (found, _) => Guarded(found, () => TypeReader.ReadDeclared((INamedTypeSymbol)found.TargetSymbol, found.Attributes))).Collect();
        var outputs = syntax.ForAttributeWithMetadataName("Ten.OutputAttribute", (_, _) => true,
            (found, _) => Guarded(found, () => OutputReader.Read((IMethodSymbol)found.TargetSymbol, found.Attributes[0]))).Collect();
        var hasOwnSiteData = compilation.Select((each, cancel) => each.ContainsSymbolsWithName("SiteData", SymbolFilter.Type, cancel));
        var dataMentions = mentions.Select((each, _) => each.Has("SiteData") ? each : null);
        var packages = compilation.Select((each, _) => ReferencedPackage.AllOf(each));
        var types = syntax.ForAttributeWithMetadataName("Ten.FrontMatterAttribute", (node, _) => node is TypeDeclarationSyntax,
            (found, _) => Guarded(found, () => TypeReader.ReadDeclared((INamedTypeSymbol)found.TargetSymbol, found.Attributes))).Collect();
        var helpers = syntax.ForAttributeWithMetadataName("Ten.TemplateHelperAttribute", (_, _) => true,
            (found, _) => Guarded(found, () => MethodReader.Read((IMethodSymbol)found.TargetSymbol, isShortcode: false))).Collect();
        var shortcodes = syntax.ForAttributeWithMetadataName("Ten.ShortcodeAttribute", (_, _) => true,
            (found, _) => Guarded(found, () => MethodReader.Read((IMethodSymbol)found.TargetSymbol, isShortcode: true))).Collect();
        var parts = syntax.CreateSyntaxProvider(
            (node, _) => node is ClassDeclarationSyntax { Parent: not TypeDeclarationSyntax } type
                && (type.Identifier.ValueText.EndsWith("Page", Ordinal) || node.SyntaxTree.FilePath.EndsWith(PageCode.Extension, OrdinalIgnoreCase)),
            (found, _) => ReadPart((ClassDeclarationSyntax)found.Node)).Collect();

        return types.Combine(helpers).Combine(shortcodes).Combine(parts)
            .Select((all, _) => new Declarations([.. all.Left.Left.Left], [.. all.Left.Left.Right], [.. all.Left.Right], [.. all.Right]))
            .Combine(packages).Select((pair, _) => pair.Left with { Packages = pair.Right })
            .Combine(mentions.Select((each, _) => each.Has("DecideLayout"))).Select((pair, _) => pair.Left with { DecidesLayout = pair.Right })
            .Combine(dataTypes).Select((pair, _) => pair.Left with { DataTypes = [.. pair.Right] })
            .Combine(outputs).Select((pair, _) => pair.Left with { Outputs = [.. pair.Right] })
            .Combine(hasOwnSiteData).Select((pair, _) => pair.Left with { HasOwnSiteData = pair.Right })
            .Combine(dataMentions).Select((pair, _) => pair.Left with { DataMentions = pair.Left.HasOwnSiteData ? null : pair.Right });
    }

    private static Found<T> Guarded<T>(GeneratorAttributeSyntaxContext found, Func<Found<T>> read) =>
        Outcome.Of(read) is var outcome && outcome.Value is { } value ? value
            : new([], CodePlace.Of(found.TargetSymbol), [new(Rules.Fault, CodePlace.Of(found.TargetSymbol), Problem.Fault(default, outcome.Fault ?? new InvalidOperationException()).Message)]);

    private static PagePart ReadPart(ClassDeclarationSyntax type)
    {
        var overrides = type.Members.OfType<MethodDeclarationSyntax>().Where(method => method.Modifiers.Any(SyntaxKind.OverrideKeyword)).Select(method => method.Identifier.ValueText).ToList();
        return new(
            string.Join(".", type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse().Select(space => space.Name.ToString())),
            type.Identifier.ValueText, type.Modifiers.Any(SyntaxKind.PartialKeyword),
            type.BaseList is null && overrides.Exists(name => name is "Layout" or "Head" or "Variables" or "Slugs"),
            overrides.Contains("Layout"), overrides.Contains("Slugs"), CodePlace.Of(type.Identifier.GetLocation()));
    }
}
