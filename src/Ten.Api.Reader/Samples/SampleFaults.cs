using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Ten.Content.Samples;

namespace Ten.Api.Reader.Samples;

/// <summary>Picks what the compiler has to say of a sample that its reader would care about.</summary>
internal static class SampleFaults
{
    /// <summary>These come of the method and the class that a sample is put in.</summary>
    private static readonly HashSet<string> OfTheWrapping = ["CS0126", "CS1997", "CS8795", "CS0759", "CS1624", "CS4012"];

    public static IEnumerable<SampleFault> Of(SampleProgram program, SemanticModel model, Elisions elisions, CancellationToken cancel)
    {
        var own = TextSpan.FromBounds(program.Own, program.Tree.Length);
        var spans = program.Pieces.Where(piece => !own.Contains(piece)).Append(own);
        var all = spans.SelectMany(span => model.GetDiagnostics(span, cancel)).Distinct().OrderBy(each => each.Location.SourceSpan.Start);

        // Past a mistake in the syntax, most of what the compiler says is its echo.
        var syntax = program.Tree.GetDiagnostics(cancel).Where(IsError)
            .Select(each => FaultOf(each, program, elisions, isSyntax: true)).OfType<SampleFault>();
        if (syntax.FirstOrDefault() is { } first) return [first];
        return all.Where(each => IsError(each) || IsObsolete(each))
            .Select(each => FaultOf(each, program, elisions, isSyntax: false)).OfType<SampleFault>().Distinct();
    }

    private static bool IsError(Diagnostic diagnostic) =>
        diagnostic.DefaultSeverity == DiagnosticSeverity.Error
            && !diagnostic.Descriptor.CustomTags.Contains(WellKnownDiagnosticTags.CustomObsolete);

    private static bool IsObsolete(Diagnostic diagnostic) =>
        diagnostic.Id is "CS0612" or "CS0618" || diagnostic.Descriptor.CustomTags.Contains(WellKnownDiagnosticTags.CustomObsolete);

    private static SampleFault? FaultOf(Diagnostic diagnostic, SampleProgram program, Elisions elisions, bool isSyntax)
    {
        var span = diagnostic.Location.SourceSpan;
        var offset = program.OffsetInSample(span.Start);
        var isOfWhole = offset is null && (isSyntax || (!program.Within.IsEmpty && program.Within.Contains(span)));
        if ((offset is null && !isOfWhole) || OfTheWrapping.Contains(diagnostic.Id)) return null;

        var node = program.Tree.GetRoot().FindToken(span.Start).Parent;
        var call = node?.AncestorsAndSelf()
            .FirstOrDefault(each => each is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or AttributeSyntax);
        var stretch = call is not null && program.OffsetInSample(call.SpanStart) is { } start
            ? (start, start + call.Span.Length)
            : ((int, int)?)null;
        if (elisions.Explain(diagnostic.Id, stretch)) return null;

        var message = SampleProgram.Plain(diagnostic.GetMessage(CultureInfo.InvariantCulture));
        return new SampleFault(offset ?? -1, span.Length, diagnostic.Id, IsError(diagnostic), message);
    }
}
