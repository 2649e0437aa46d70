using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>What one diagram and what many add to a cold export and to a warm one, on sites that are otherwise alike.</summary>
internal static class DiagramBench
{
    private const int Rounds = 3;

    /// <summary>Each gets a number in place of #, so that no two are alike.</summary>
    private static readonly string[] Kinds =
    [
        "flowchart LR\nA[Kettle #] --> B{Boiling?}\nB -- yes --> C[Pot] --> D[Cup] & E[Flask]\nB -- no --> F[Wait] --> A",
        "sequenceDiagram\nGuest->>Host: Tea #?\nloop until it boils\nHost->>Kettle: look\nend\nKettle-->>Host: whistle\nHost-->>Guest: a cup",
        "classDiagram\nclass Tea {\n+int Batch#\n+Brew() Cup\n}\nTea <|-- Green\nTea <|-- Black\nPot o-- Tea",
        "stateDiagram-v2\n[*] --> Cold\nCold --> Hot : heat #\nstate Hot {\nWarm --> Boiling\n}\nHot --> [*]",
        "erDiagram\nSHOP ||--o{ TEA : sells\nTEA }o--|| GARDEN : from\nTEA {\nint batch#\nstring name\n}",
        "flowchart TB\nsubgraph Garden\nA[Pick #] --> B[Wither]\nend\nB --> C[Roll] --> D[Dry]\nstyle D fill:pink",
        "gantt\ndateFormat YYYY-MM-DD\nsection Spring\nPick # : a, 2025-04-01, 10d\nDry : after a, 5d",
        "pie\n\"Green\" : #\n\"Black\" : 120\n\"White\" : 40",
    ];

    public static async Task Run(Workbench bench, int count)
    {
        foreach (var diagrams in (int[])[0, 1, count])
        {
            var site = bench.NewSite(new Corpus(pages: 0));
            for (var page = 0; page < count; page++)
            {
                var diagram = Kinds[page % Kinds.Length].Replace("#", FormattableString.Invariant($"{page + 1}"));
                Write(site, FormattableString.Invariant($"content/{page}.md"), page < diagrams ? $"```mermaid\n{diagram}\n```" : diagram);
            }

            await Workbench.Run(site, "dotnet", "build");
            var cold = await Typical(site, "build", "obj/ten/cache");
            var warm = await Typical(site, "build");
            Console.WriteLine($"{diagrams,5} diagrams: cold {cold}; warm {warm}");
        }
    }

    private static async Task<string> Typical(string site, params string[] deleted)
    {
        List<Cost> rounds = [];
        while (rounds.Count < Rounds)
        {
            Delete(site, deleted);
            rounds.Add(await Cost.Of(site, [.. App, "export"]));
        }
        return $"{Median(rounds.Select(round => round.Seconds)),5:0.0} s, processor {Median(rounds.Select(round => round.ProcessorSeconds)),5:0.0} s, "
            + $"peak {rounds.Max(round => round.PeakMb):0} MB";
    }
}
