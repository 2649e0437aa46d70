using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Formulas;
using Ten.Content.Routing;
using Ten.Rich;
using Ten.Running;

namespace Ten.Rendering.Bodies;

/// <summary>Writes a page's code, math, diagrams and drawings. What fails is TEN050 at its place, and shows as its source.</summary>
internal sealed class RichWriter(RenderJob job, PageEntry page, Body body, PlaceFinder placeOf)
{
    private RunWriter? _runs;

    private RichRenderer Rich => job.Snapshot.Bodies.Rich;

    public string Code(CodeBlock block)
    {
        var code = block.Lines.ToString();
        if (block is not FencedCodeBlock fence) return Rich.Code(code, FenceOptions.Parse(""));
        if (body.IsFormula(fence)) return Formula(code, isDisplay: true, fence.Span.Start);
        return body.Runs.Contains(fence)
            ? (_runs ??= new(job, page, body, placeOf)).Write(fence, (shown, options) => Fenced(fence, shown, options))
            : Fenced(fence, code, FenceOptions.Parse($"{fence.Info} {fence.Arguments}".Trim()));
    }

    private string Fenced(FencedCodeBlock fence, string code, FenceOptions options)
    {
        var isDiagram = options.Language == "mermaid";
        return Try(isDiagram ? "This diagram" : "This code", fence.Span.Start, () => isDiagram ? Rich.Diagram(code) : Rich.Code(code, options))
            ?? Rich.Code(code, FenceOptions.Parse(""));
    }

    public string Formula(string tex, bool isDisplay, int offset)
    {
        if (Equations.SoleReference(tex) is { } label)
        {
            return body.Equations.NumberOf(label) is { } number
                ? $"<a class=\"eqref\" href=\"#{Urls.Encode(label)}\">({Markup.Escape(number)})</a>"
                : Markup.Escape(tex);
        }
        var config = job.Site.Config;
        var marks = isDisplay ? "$$" : "$";
        var html = Try("This formula", offset, () => Rich.Math(body.Equations.ForKatex(tex), isDisplay, config.MathMlOnly, config.Macros)) ?? Markup.Escape(marks + tex + marks);
        return string.Concat(Equations.LabelsIn(isDisplay ? tex : "").Select(each => $"<span id=\"{Markup.Escape(each)}\"></span>")) + html;
    }

    /// <summary>Null if it cannot be drawn.</summary>
    public string? Drawing(SiteFile file, LinkInline image) => Try($"The drawing '{file}'", image.Span.Start, () =>
    {
        var text = job.Snapshot.Boundary.Read(job.Snapshot.App.Layout.Folders.PathOf(file)) ?? throw new StaleSource(file);
        return text.ProblemIn(file) is { } unreadable ? throw new RenderFailure(unreadable.Message) : Rich.Drawing(text.Text, Body.PlainText(image));
    });

    private string? Try(string what, int offset, Func<string> render)
    {
        try
        {
            return render();
        }
        catch (RenderFailure failure)
        {
            var advice = what == "This formula" ? " If it is not meant as math, write \\$ for a dollar sign." : "";
            job.Report(new(Rules.RenderFailed, page.Document.File, placeOf(offset), $"{what} cannot be rendered: {failure.Message.TrimEnd('.')}.{advice}"));
            return null;
        }
    }
}
