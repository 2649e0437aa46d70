using Markdig.Syntax;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Running;

namespace Ten.Rendering.Bodies;

/// <summary>Writes a page's run blocks: the code, then what it gave. What goes wrong is TEN051 at the fence.</summary>
internal sealed class RunWriter(RenderJob job, PageEntry page, List<FencedCodeBlock> fences, PlaceFinder placeOf)
{
    private readonly PageRuns _runs = new(
        job.Runs(),
        page,
        fences.ConvertAll(fence => RunFence.From(fence, placeOf)),
        fenced: fences.ConvertAll(fence => fence.Lines.ToString()));

    /// <param name="highlight">Writes code as any other fence would show it.</param>
    public string Write(FencedCodeBlock fence, Func<string, FenceOptions, string> highlight)
    {
        var block = fences.IndexOf(fence);
        var (planned, options) = (_runs.Plan[block].Fence, _runs.Plan[block].Options);
        var (result, fault) = _runs.OutcomeOf(block);
        if (fault is not null) job.Report(new(Rules.RunFailed, page.Document.File, planned.Place, fault));

        var html = new StringBuilder();
        if (options.ShowsCode) html.Append(highlight(CodeOf(block), FenceOptions.Parse($"{options.ShownLanguage} {planned.Info}")));
        if (options.ShowsOutput && result is not null)
        {
            if (result.Output.Length > 0)
                html.Append(result.IsHtml || options.IsHtml
                    ? $"<div class=\"run-html\">\n{result.Output}\n</div>"
                    : Text("run-output", result.Output));
            if (result.Errors.Length > 0)
                html.Append(Text(result.ExitCode == 0 ? "run-output run-errors" : "run-output run-errors run-failed", result.Errors));
            if (result.IsCut) html.Append("<p class=\"run-note\">The output was cut short.</p>");
        }
        return html.Length == 0 ? "" : $"<div class=\"run\">{html}</div>";
    }

    private static string Text(string classes, string text) =>
        $"<pre class=\"{classes}\" tabindex=\"0\"><samp>{Markup.Escape(text)}\n</samp></pre>";

    private string CodeOf(int block)
    {
        try
        {
            return _runs.CodeOf(block);
        }
        catch (RunException)
        {
            // The checks have reported the file.
            return "";
        }
    }
}
