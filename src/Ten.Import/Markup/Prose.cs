using System.Diagnostics.CodeAnalysis;
using Markdig;
using Markdig.Syntax;
using Ten.Content.Markdown;

namespace Ten.Import.Markup;

/// <summary>Tells a page's prose from its code, so that samples of markup are left alone.</summary>
internal static class Prose
{
    /// <summary>Stands for each character of code in a mask.</summary>
    public const char Code = '\u0001';

    private static readonly MarkdownPipeline ForHtml = new MarkdownPipelineBuilder().UsePipeTables().Build();

    /// <summary>The text with its fences, code spans, <c>pre</c> and <c>code</c> elements and scripts blanked out. Offsets stay.</summary>
    /// <param name="indented">Whether indented lines are code too.</param>
    /// <param name="isJsx">Whether <c>pre</c> and <c>code</c> are elements like any other.</param>
    public static string Mask(string text, bool indented = false, bool isJsx = false)
    {
        var mask = text.ToCharArray();
        void Blank(int start, int end)
        {
            for (var at = start; at < Math.Min(end, mask.Length); at++)
                if (mask[at] != '\n') mask[at] = Code;
        }
        foreach (var fence in Fence.In(text)) Blank(fence.Start, fence.End);
        if (indented)
        {
            foreach (var block in IndentedCode(text)) Blank(Lines.StartOf(text, block.Span.Start), block.Span.End + 1);
        }
        const string Spans = @"(?<![`\\])(?<ticks>`+)(?!`)([^\n]|\n(?![ \t]*\n))+?(?<!`)\k<ticks>(?!`)";
        var elements = $@"<(?<name>{(isJsx ? "" : "pre|code|")}script|style)(\s[^>]*)?>[\s\S]*?</\k<name>>";
        foreach (Match span in new string(mask).FindAll($"{Spans}|{elements}")) Blank(span.Index, span.End());
        return new string(mask);
    }

    /// <summary>The blocks that CommonMark takes for code only because they are indented.</summary>
    public static List<CodeBlock> IndentedCode(string text)
    {
        if (!text.Matches(@"^[ >]*( {4}|\t)")) return [];
        var document = Markdig.Markdown.Parse(text, MarkdownDialect.Pipeline(Dialect));
        return [.. document.Descendants<CodeBlock>().Where(block => block.GetType() == typeof(CodeBlock))];
    }

    public static MarkdownOptions Dialect { get; } = new(Math: false, Wikilinks: false) { Attributes = true };

    /// <summary>Replaces the matches that start and end outside code.</summary>
    public static string SwapInProse(
        this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern, MatchEvaluator replacement)
    {
        if (!text.Matches(pattern)) return text;
        var mask = Mask(text, indented: true);
        return text.Swap(pattern, match => mask[match.Index] == Code || mask[match.End() - 1] == Code ? match.Value : replacement(match));
    }

    public static bool ProseMatches(this string text, [StringSyntax(StringSyntaxAttribute.Regex)] string pattern) =>
        text.Matches(pattern) && Mask(text, indented: true).Matches(pattern);

    /// <summary>Renders Markdown that has to stand inside an HTML block.</summary>
    public static string ToHtml(string markdown) => Markdig.Markdown.ToHtml(markdown, ForHtml);

    /// <summary>The same without the element around a single paragraph.</summary>
    public static string ToInlineHtml(string markdown) =>
        ToHtml(markdown).Trim().Swap(@"\A<p>(?<inside>((?!<p>)[\s\S])*)</p>\z", "${inside}");

    /// <summary>The words of a line of Markdown. A word goes before it, so that <c>1. Sow</c> starts no list.</summary>
    public static string ToWords(string line) => Markdig.Markdown.ToPlainText("a " + line, ForHtml)[1..].Trim();

    /// <summary>Converts a text while its formulas are out of the way.</summary>
    public static string AroundFormulas(string text, Func<string, string> convert)
    {
        const string Formula = @"\$\$[^$]+\$\$|(?<![\\$])\$(?!\s)[^$\n]+(?<!\s)\$|\\\(.+?\\\)|^[ \t>]*\\\[[\s\S]+?\\\]"
            + @"|\\begin\{(?<name>[\w*]+)\}[\s\S]*?\\end\{\k<name>\}";
        var formulas = new List<string>();
        var without = text.SwapInProse(Formula, formula =>
        {
            formulas.Add(formula.Value);
            return $"\u0002{formulas.Count - 1}\u0003";
        });
        return convert(without).Swap(@"\u0002(?<at>\d+)\u0003", mark => formulas[int.Parse(mark.Part("at"), CultureInfo.InvariantCulture)]);
    }

    /// <summary>Whether the text before an offset opens a link's target, where Ten resolves the path of a source file.</summary>
    public static bool IsLinkTarget(string text, int at) =>
        text[Math.Max(0, at - 12)..at].Matches(@"(\]\(\s*<?|\]:\s*|\b(href|src)=[""']?)\z");
}
