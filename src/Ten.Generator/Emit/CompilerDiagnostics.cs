using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using Ten.Disk;
using Ten.Generator.Inputs;

namespace Ten.Generator.Emit;

/// <summary>Turns problems into the compiler's diagnostics.</summary>
internal static class CompilerDiagnostics
{
    public static IEnumerable<Diagnostic> Of(Outcome<CompiledSite> outcome, SiteLayout layout) =>
        ProblemsOf(outcome).Select(problem =>
        {
            // The severity goes in the descriptor: .editorconfig does not reach additional files, so site.toml has already decided it.
            var severity = problem.IsError ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
            var descriptor = new DiagnosticDescriptor(problem.Rule.Id, problem.Rule.Title, "{0}", "Ten", severity, isEnabledByDefault: true);
            var (line, column, length) = problem.Place;
            var span = new LinePositionSpan(new(line - 1, column - 1), new(line - 1, column - 1 + length));
            return Diagnostic.Create(descriptor, Location.Create(layout.FullPath(problem.File), default, span), problem.OneLine);
        });

    private static List<Problem> ProblemsOf(Outcome<CompiledSite> outcome) =>
        outcome.Fault is { } fault ? [Problem.Fault(SiteFile.Config, fault)] : RepeatedWarnings.Fold(outcome.Value?.Problems ?? []);
}
