using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Ten.Api.Reader.Samples;

/// <summary>A sample sorted into what has to stand in a file, in a class and in a method.</summary>
internal sealed class SampleShape
{
    // A script's grammar has all three side by side.
    private static readonly CSharpParseOptions AsScript = new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);

    // That grammar takes "using var pot = ..." for a directive, so it is not shown the keyword.
    private static readonly Regex UsingDeclaration = new(@"\b(?:await +)?using(?= +(?!static\b|unsafe\b)\w[\w.<>,?\[\] ]*? +\w+ *=)");

    public SampleShape(string code)
    {
        var parsed = UsingDeclaration.Replace(code, keywords => new string(' ', keywords.Length));
        var file = (CompilationUnitSyntax)CSharpSyntaxTree.ParseText(parsed, AsScript).GetRoot();
        Usings.AddRange(file.Usings);
        var hasStatements = file.Members.Any(member => member is GlobalStatementSyntax or FieldDeclarationSyntax { Modifiers.Count: 0 });
        foreach (var member in file.Members) Add(member, hasStatements);

        // What the parser made nothing of has to be seen by the compiler all the same.
        if (file.EndOfFileToken.LeadingTrivia.Any(trivia => trivia.IsKind(SyntaxKind.SkippedTokensTrivia)))
            Statements.Add(file.EndOfFileToken.FullSpan);
    }

    public List<UsingDirectiveSyntax> Usings { get; } = [];

    /// <summary>Their types count as the sample's own, wherever they are declared.</summary>
    public List<string> Namespaces { get; } = [];

    public List<MemberDeclarationSyntax> Types { get; } = [];

    public List<MemberDeclarationSyntax> Members { get; } = [];

    public List<TextSpan> Statements { get; } = [];

    /// <summary>A constructor that stands alone gives its name to the class around it.</summary>
    public string? ClassName =>
        Members.OfType<ConstructorDeclarationSyntax>().Select(constructor => constructor.Identifier.Text).FirstOrDefault();

    /// <summary>Extension methods need a static class.</summary>
    public bool IsStatic =>
        Members.OfType<MethodDeclarationSyntax>().Any(IsExtension) || Members.OfType<ExtensionBlockDeclarationSyntax>().Any();

    private static bool IsExtension(MethodDeclarationSyntax method) =>
        method.ParameterList.Parameters is [var first, ..] && first.Modifiers.Any(SyntaxKind.ThisKeyword);

    private static bool FitsInAMethod(MemberDeclarationSyntax member) => member.AttributeLists.Count == 0 && member switch
    {
        FieldDeclarationSyntax => member.Modifiers.All(word => word.IsKind(SyntaxKind.ConstKeyword)),
        MethodDeclarationSyntax method =>
            !IsExtension(method) && member.Modifiers.All(word => word.Text is "async" or "static" or "unsafe"),
        _ => member is GlobalStatementSyntax or IncompleteMemberSyntax { Modifiers.Count: 0 },
    };

    private void Add(MemberDeclarationSyntax member, bool hasStatements)
    {
        if (member is BaseNamespaceDeclarationSyntax space)
        {
            Namespaces.Add(space.Name.ToString());
            Usings.AddRange(space.Usings);
            foreach (var inner in space.Members) Add(inner, hasStatements);
        }
        else if (member is (BaseTypeDeclarationSyntax and not ExtensionBlockDeclarationSyntax) or DelegateDeclarationSyntax)
        {
            Types.Add(member);
        }
        else if (FitsInAMethod(member) && (hasStatements || member is not MethodDeclarationSyntax))
        {
            Statements.Add(member.FullSpan);
        }
        else
        {
            Members.Add(member);
        }
    }
}
