using Markdig;
using Markdig.Parsers.Inlines;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Math between dollar signs or brackets, or in a <c>math</c> fence, with labelled equations.</summary>
internal sealed class FormulaFeature : MarkdownFeature
{
    public static bool IsFormula(FencedCodeBlock fence) => "math".Equals(fence.Info, OrdinalIgnoreCase);

    public override bool IsOn(MarkdownOptions options) => options.Math || options.MathBrackets;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.InlineParsers.InsertBefore<EscapeInlineParser>(new BackslashParser(options.MathBrackets));
        if (options.MathBrackets) builder.BlockParsers.Insert(0, new FormulaBlockParser(@"\[", @"\]"));
        if (!options.Math) return;
        builder.InlineParsers.Add(new DollarParser());
        builder.BlockParsers.Insert(0, new FormulaBlockParser("$$", "$$"));
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        var formulas = FormulasIn(body);
        if (formulas.Count == 0) return;

        var equations = Number(formulas);
        outline.HasMath = true;
        outline.Anchors.AddRange(equations.Labels);
        foreach (var formula in formulas)
        {
            foreach (var label in Equations.ReferencesIn(formula.Tex).Where(label => equations.NumberOf(label) is null))
            {
                var remedy = Spelling.Remedy(Spelling.Closest(label, equations.Labels), $"Put \\label{{{label}}} in a $$ formula.");
                var place = outline.At(formula.Offset, formula.Tex.Length);
                outline.Report(Rules.MissingAnchor, place, $"No equation on this page has the label '{label}'. {remedy}");
            }
        }
    }

    public override void AddWriters(BodyWriter writer)
    {
        var formulas = FormulasIn(writer.Body);
        if (formulas.Count == 0) return;

        var equations = Number(formulas);
        var macros = new Macros();
        var drawings = new Dictionary<MarkdownObject, Lazy<string>>();
        foreach (var formula in formulas.OrderBy(formula => formula.Offset))
        {
            var used = macros.Follow(formula.Tex);
            drawings[formula.Node] = new Lazy<string>(() => ToHtml(formula, equations, used, writer.Engines));
        }
        string Draw(MarkdownObject node) => drawings[node].Value;

        writer.HasMath = true;
        writer.Add<FormulaBlock>((output, block) => output.EnsureLine().WriteLine(Draw(block)));
        writer.Add<FormulaInline>((output, inline) => output.Write(output.EnableHtmlForInline ? Draw(inline) : Markup.Escape(inline.Tex)));
        writer.Writers.Find<CodeBlockRenderer>()?.TryWriters.Add((output, block) =>
        {
            if (block is not FencedCodeBlock fence || !IsFormula(fence)) return false;
            output.EnsureLine().WriteLine(Draw(fence));
            return true;
        });
    }

    private static List<Formula> FormulasIn(Body body)
    {
        var formulas = new List<Formula>();
        foreach (var node in body.Nodes)
            if (FormulaOf(node) is { } formula) formulas.Add(formula);
        return formulas;
    }

    private static Formula? FormulaOf(MarkdownObject node) => node switch
    {
        FormulaInline inline => new Formula(inline.Tex, inline.IsDisplay, node),
        FormulaBlock block => new Formula(block.Tex, IsDisplay: true, node),
        FencedCodeBlock fence when IsFormula(fence) => new Formula(fence.Lines.ToString(), IsDisplay: true, node),
        _ => null,
    };

    private static Equations Number(List<Formula> formulas)
    {
        var equations = new Equations();
        foreach (var formula in formulas.Where(formula => formula.IsDisplay)) equations.Add(formula.Tex);
        return equations;
    }

    private static string ToHtml(Formula formula, Equations equations, IReadOnlyDictionary<string, string> macros, IEngineHost host)
    {
        var (tex, isDisplay, _) = formula;
        if (Equations.SoleReference(tex) is { } label)
        {
            return equations.NumberOf(label) is { } number
                ? $"<a class=\"eqref\" href=\"#{Urls.Encode(label)}\">({Markup.Escape(number)})</a>"
                : Markup.Escape(tex);
        }

        var marks = isDisplay ? "$$" : "$";
        var html = host.Formula(equations.ForKatex(tex), isDisplay, macros, formula.Offset) ?? Markup.Escape(marks + tex + marks);
        var anchors = Equations.LabelsIn(isDisplay ? tex : "").Select(each => $"<span id=\"{Markup.Escape(each)}\"></span>");
        return string.Concat(anchors) + html;
    }

    private sealed record Formula(string Tex, bool IsDisplay, MarkdownObject Node)
    {
        public int Offset => Node.Span.Start;
    }
}
