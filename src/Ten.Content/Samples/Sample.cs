using Ten.Content.Api;
using Ten.Content.Markdown;

namespace Ten.Content.Samples;

/// <summary>One piece of C# that is compiled, with the way back to where it is written.</summary>
/// <param name="Start">Where a mistake of the sample as a whole is reported.</param>
internal sealed record Sample(string Code, SiteFile File, Place Start, PlaceFinder PlaceOf)
{
    /// <summary>False for code whose names are only linked.</summary>
    public bool IsChecked { get; init; } = true;

    /// <summary>True if later samples do not see what it declares.</summary>
    public bool IsApart { get; init; }

    /// <summary>The id of the compiler's error that it has to fail with.</summary>
    public string? ExpectedError { get; init; }

    /// <summary>The class that its code stands in a subclass of.</summary>
    public string? Within { get; init; }

    /// <summary>True in a documentation comment, where a mistake is only a warning.</summary>
    public bool IsInComment { get; init; }
}

/// <summary>What the compiler says of a stretch of a sample. A negative offset stands for the sample as a whole.</summary>
internal sealed record SampleFault(int Offset, int Length, string Id, bool IsError, string Message);

/// <summary>A name in a sample that binds to a documented symbol.</summary>
/// <param name="Home">"own" for the library, "net" for .NET.</param>
/// <param name="Summary">Empty for the library's, whose comments change more often than results do.</param>
internal sealed record SampleName(int Offset, int Length, string Uid, string Home, string Signature, string Summary);

internal sealed record CompiledSample(Sample Sample, List<SampleFault> Faults, List<SampleName> Names)
{
    /// <param name="result">The reader's answer for these samples, whose rows each name one by its number.</param>
    public static List<CompiledSample> Read(IReadOnlyList<Sample> samples, string result)
    {
        var all = samples.Select(sample => new CompiledSample(sample, [], [])).ToList();
        foreach (var row in Tsv.Rows(result))
        {
            if (row is not [var kind, var number, var offset, var length, ..]
                || all.ElementAtOrDefault(Tsv.Number(number)) is not { } owner)
                continue;
            if (kind == "fault")
                owner.Faults.Add(new SampleFault(Tsv.Number(offset), Tsv.Number(length), row[4], row[5] == "error", row[6]));
            if (kind == "name") owner.Names.Add(new SampleName(Tsv.Number(offset), Tsv.Number(length), row[4], row[5], row[6], row[7]));
        }
        return all;
    }
}
