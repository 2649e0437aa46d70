using Mermaider;
using Mermaider.Models;
using Ten.Engines.Diagrams.Spelling;

namespace Ten.Engines.Diagrams;

internal static class MermaidDiagram
{
    /// <summary>Enough for the layout to recurse through the largest diagram that the limits let in.</summary>
    private const int StackMegabytes = 64;

    private const int MaxLength = 100_000;

    private static readonly RenderOptions Options = new()
    {
        Font = "system-ui",
        Padding = 16,
        DataPalette = InlineDiagram.Series,
        Limits = ResourceLimits.Default with
        {
            MaxLines = 2_000,
            MaxElements = 1_000,
            RenderDeadline = TimeSpan.FromSeconds(10),
        },
    };

    /// <param name="mermaid">The diagram's source.</param>
    /// <param name="name">Sets this diagram's styles and ids apart from those of others.</param>
    public static DrawnDiagram Render(string mermaid, string name) => mermaid.Length <= MaxLength
        ? DeepStack.Run(StackMegabytes, () => Render(MermaidSource.Read(mermaid), name))
        : throw new RenderFailure($"the diagram is too large (over {MaxLength} characters)");

    private static DrawnDiagram Render(MermaidSource source, string name)
    {
        List<int> missing = [];
        var respelled = source with { Statements = Respell(source, missing) };
        var standalone = Draw(respelled);
        var svg = InlineDiagram.From(standalone, name);

        missing.AddRange(SkippedLines.In(respelled, leavesPictureAlone: changed => TryDraw(changed) == standalone));
        return new DrawnDiagram(svg, [.. missing.Distinct().Order()]);
    }

    /// <summary>Mermaider refuses or misreads many spellings that Mermaid accepts.</summary>
    private static IReadOnlyList<Statement> Respell(MermaidSource source, List<int> missing) => source.Kind switch
    {
        "graph" or "flowchart" => FlowchartSpelling.Mend(source.Statements, missing),
        "stateDiagram" => StateSpelling.Mend(source.Statements),
        "sequenceDiagram" => SequenceSpelling.Mend(source.Statements),
        "classDiagram" => ClassSpelling.Mend(source.Statements),
        "erDiagram" => EntitySpelling.Mend(source.Statements),
        "mindmap" => MindmapSpelling.Mend(source.Statements),
        _ => source.Statements,
    };

    private static string? TryDraw(MermaidSource source)
    {
        try
        {
            return Draw(source);
        }
        catch (RenderFailure)
        {
            return null;
        }
    }

    private static string Draw(MermaidSource source)
    {
        string svg;
        try
        {
            svg = MermaidRenderer.RenderSvg(source.ToString(), Options);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Mermaider lets all kinds of exception out for faulty text.
            throw new RenderFailure(Explain(error));
        }

        return svg == MermaidRenderer.FallbackSvg ? throw new RenderFailure("Mermaider could not draw this diagram") : svg;
    }

    private static string Explain(Exception error) => error switch
    {
        OperationCanceledException => "the diagram takes too long to lay out",
        MermaidResourceLimitException limit => $"the diagram is too large ({limit.LimitName} is {limit.LimitValue})",
        _ => Literals.Restore(error.Message),
    };
}
