using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Fences marked <c>run</c>.</summary>
internal sealed class RunFenceFeature : MarkdownFeature
{
    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var fence in FencesIn(body)) outline.Runs.Add(RunFence.From(fence, outline.At));
    }

    public override void AddWriters(BodyWriter writer)
    {
        var fences = FencesIn(writer.Body);
        if (fences.Count == 0) return;
        writer.Writers.Find<CodeBlockRenderer>()?.TryWriters.Add((output, block) =>
        {
            if (block is not FencedCodeBlock fence || !fences.Contains(fence)) return false;
            var html = writer.Engines.RunBlock(fence, fences);
            output.EnsureLine().WriteLine(html);
            return true;
        });
    }

    private static List<FencedCodeBlock> FencesIn(Body body) =>
        body.All<FencedCodeBlock>().FindAll(fence => RunFence.IsMarked(fence) && !(body.Options.Math && FormulaFeature.IsFormula(fence)));
}
