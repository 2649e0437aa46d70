namespace Ten.LanguageServer.Features;

/// <summary>Offers each "did you mean" as an edit.</summary>
internal static class QuickFixes
{
    public static CodeAction[] For(RangeParams request, IEnumerable<Problem> problems) =>
    [
        .. from problem in problems
           let diagnostic = Diagnostic.Of(problem)
           where diagnostic.Range.Touches(request.Range)
           from fix in new[] { problem.Fix }.OfType<Fix>()
           select new CodeAction($"Change to '{fix.Text.Trim('"')}'", "quickfix", [diagnostic], IsPreferred: true, new(new() { [request.TextDocument.Uri] = [TextEdit.Of(fix)] })),
    ];
}
