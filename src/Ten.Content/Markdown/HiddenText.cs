using Markdig.Extensions.Footnotes;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Finds the stretches of a body's text that its page does not show. Obsidian's comments are gone from that text already.</summary>
internal static class HiddenText
{
    /// <returns>Each with the offset after it. They may overlap.</returns>
    public static List<(int Start, int End)> In(Body body)
    {
        var ofHtml = body.Nodes.Exists(node => node is HtmlBlock or HtmlInline) ? HiddenHtml.In(OnlyHtml(body)).ToList() : [];
        return [.. ofHtml, .. UnusedDefinitions(body, ofHtml), .. body.Nodes.SelectMany(node => CommentsInMath(node, body.Text))];
    }

    /// <summary>The text with all but its raw HTML blanked out. A hidden element may hold Markdown, but code may hold tags.</summary>
    private static string OnlyHtml(Body body)
    {
        var html = body.Text.Select(c => c == '\n' ? c : '.').ToArray();
        void Keep(int start, int length) => body.Text.CopyTo(start, html, start, Math.Min(length, html.Length - start));

        foreach (var inline in body.All<HtmlInline>()) Keep(inline.Span.Start, inline.Span.Length);
        foreach (var block in body.All<HtmlBlock>())
            for (var i = 0; i < block.Lines.Count; i++) Keep(block.Lines.Lines[i].Slice.Start, block.Lines.Lines[i].Slice.Length);
        return new string(html);
    }

    // "[//]: # (a remark)" is how Markdown is commented.
    private static IEnumerable<(int Start, int End)> UnusedDefinitions(Body body, List<(int Start, int End)> ofHtml)
    {
        var definitions = body.All<LinkReferenceDefinition>();
        if (definitions.Count == 0) yield break;

        var hidden = new Stretches();
        foreach (var (start, end) in ofHtml) hidden.Add(start, end - 1);
        hidden.Sort();

        var shown = body.Nodes.FindAll(node => node is Inline && !hidden.Hold(node.Span.Start));
        HashSet<MarkdownObject?> used =
        [
            .. shown.OfType<LinkInline>().Select(link => link.Reference),
            .. shown.OfType<FootnoteLink>().Where(link => !link.IsBackLink).Select(link => link.Footnote),
        ];
        foreach (var definition in definitions)
        {
            var note = (definition as FootnoteLinkReferenceDefinition)?.Footnote;
            if (used.Contains(note ?? (MarkdownObject)definition)) continue;

            var last = Math.Max(definition.Span.End, note?.Descendants<Block>().Select(block => block.Span.End).DefaultIfEmpty().Max() ?? 0);
            yield return (definition.Span.Start, SourceText.LineEnd(body.Text, Math.Min(last, body.Text.Length)));
        }
    }

    private static IEnumerable<(int Start, int End)> CommentsInMath(MarkdownObject node, string text)
    {
        var isMath = node is FormulaInline or FormulaBlock || (node is FencedCodeBlock fence && FormulaFeature.IsFormula(fence));
        if (!isMath || node.Span.End >= text.Length) return [];

        // A comment on the last line leaves the closing marks.
        var source = text.Substring(node.Span.Start, node.Span.Length);
        var tex = source is [.., '\\', ')' or ']'] ? source.Substring(0, source.Length - 2) : source.TrimEnd('$', '`');
        return TexComments.In(tex).Select(comment => (node.Span.Start + comment.Start, node.Span.Start + comment.End));
    }
}
