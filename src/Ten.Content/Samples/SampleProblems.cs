namespace Ten.Content.Samples;

/// <summary>Turns what the compiler says of a sample into problems.</summary>
internal static class SampleProblems
{
    private const string ForUnknownName =
        " If an earlier step makes it, declare it in an earlier fence, in hidden lines (<!-- csharp ... -->) "
        + "or in the prelude; if a base class has it, add within=\"Base\" to the fence.";

    private const string ForUnknownType = " Add its namespace to 'usings' under [samples], or declare it in an earlier fence, "
        + "in hidden lines (<!-- csharp ... -->) or in the prelude.";

    private const string ToSkip = " To leave the sample unchecked, add 'nocheck' to its fence.";

    public static IEnumerable<Problem> Of(CompiledSample compiled)
    {
        var sample = compiled.Sample;
        if (!sample.IsChecked) return [];
        if (sample.ExpectedError is not { } expected) return compiled.Faults.Select(fault => ProblemOf(fault, sample));

        var ids = compiled.Faults.Where(fault => fault.IsError).Select(fault => fault.Id).Distinct().ToList();
        if (ids.Contains(expected, StringComparer.OrdinalIgnoreCase)) return [];
        var outcome = ids.Count == 0 ? "it compiles" : $"it fails with {Spelling.List(ids)}";
        var message = $"{expected}: This sample has to fail with that error, but {outcome}. Correct the sample or its 'error'.";
        return [new Problem(Rules.Sample, sample.File, sample.Start, message)];
    }

    private static Problem ProblemOf(SampleFault fault, Sample sample)
    {
        var advice = (fault.Id, sample.IsInComment) switch
        {
            ("CS0103" or "CS0246", true) => " Declare it in the sample, or in the prelude.",
            ("CS0103", _) => ForUnknownName + ToSkip,
            ("CS0246", _) => ForUnknownType + ToSkip,
            _ => "",
        };
        var place = fault.Offset < 0 ? sample.Start : sample.PlaceOf(fault.Offset, fault.Length);
        return new Problem(Rules.Sample, sample.File, place, $"{fault.Id}: {fault.Message.TrimEnd('.')}.{advice}")
        {
            Severity = fault.IsError ? Severity.Error : Severity.Warning,
        };
    }
}
