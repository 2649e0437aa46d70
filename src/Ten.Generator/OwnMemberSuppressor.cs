using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Ten.Generator;

/// <summary>
/// A page class may have had a member called <c>Summary</c> before <c>Page</c> did. It keeps it, without a warning that it hides one.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class OwnMemberSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Hiding = new("TENS01", "CS0108", "A site's own member wins over one that Ten added later.");

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [Hiding];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree) continue;
            var node = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan);
            var member = context.GetSemanticModel(tree).GetDeclaredSymbol(node, context.CancellationToken);
            var isAddedLater = member?.Name is "Content" or "Summary" or "Text" or "Headings" or "Language" or "Translations";
            if (isAddedLater && IsPage(member?.ContainingType)) context.ReportSuppression(Suppression.Create(Hiding, diagnostic));
        }
    }

    private static bool IsPage(INamedTypeSymbol? type) =>
        type is not null && (type.ToDisplayString() == "Ten.Page" || IsPage(type.BaseType));
}
