using System.Globalization;
using Mermaider;
using Mermaider.Models;

namespace Ten.Engines.Diagrams;

internal static class MermaidDiagram
{
    /// <summary>Enough for the layout to recurse through the largest diagram that the limits let in.</summary>
    private const int StackSize = 64 << 20;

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
    public static string Render(string mermaid, string name)
    {
        if (mermaid.Length > MaxLength)
            throw new RenderFailure($"the diagram is too large (over {MaxLength} characters)");

        string? svg = null;
        var reason = "Mermaider could not draw this diagram";
        // Its own thread, for the stack and because Mermaider writes numbers in the current culture.
        var thread = new Thread(
            () =>
            {
                CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
                try
                {
                    svg = MermaidRenderer.RenderSvg(FlowchartSpelling.Mend(mermaid), Options);
                }
                catch (Exception error)
                {
                    // Whatever escaped from this thread would end the process.
                    reason = Explain(error);
                }
            },
            StackSize)
        { IsBackground = true };
        thread.Start();
        thread.Join();

        return svg is null or MermaidRenderer.FallbackSvg ? throw new RenderFailure(reason) : InlineDiagram.From(svg, name);
    }

    private static string Explain(Exception error) => error switch
    {
        OperationCanceledException => "the diagram takes too long to lay out",
        MermaidResourceLimitException limit => $"the diagram is too large ({limit.LimitName} is {limit.LimitValue})",
        _ => error.Message,
    };
}
