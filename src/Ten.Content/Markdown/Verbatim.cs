using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>The stretches of a body in which Markdown's marks mean nothing, for whatever searches its text.</summary>
internal sealed class Verbatim
{
    private readonly Stretches _code = new();
    private readonly Stretches _html = new();

    /// <summary>Where the raw <c>code</c> element starts that is still open.</summary>
    private int? _openCode;

    public Verbatim(List<MarkdownObject> nodes)
    {
        foreach (var node in nodes) Add(node);
        _code.Sort();
        _html.Sort();
    }

    /// <summary>True in code, math, a shortcode's tag, a script and an HTML comment.</summary>
    public bool IsCode(int offset) => _code.Hold(offset);

    /// <summary>True where Markdown is read: not in code, and not in raw HTML.</summary>
    public bool IsMarkdown(int offset) => !_code.Hold(offset) && !_html.Hold(offset);

    private void Add(MarkdownObject node)
    {
        if (node is Block) _openCode = null;
        switch (node)
        {
            case CodeBlock { Lines.Count: > 0 } code:
                // The span of a fence that is never closed need not reach its last line.
                _code.Add(code.Span.Start, Math.Max(code.Span.End, code.Lines.Lines[code.Lines.Count - 1].Slice.End));
                break;
            case CodeBlock or CodeInline or FormulaBlock or FormulaInline or ShortcodeBlock or ShortcodeInline or AutolinkInline:
                _code.Add(node.Span.Start, node.Span.End);
                break;
            case HtmlBlock block:
                var raw = RawHtml.Of(block);
                _html.Add(block.Span.Start, raw.SourceOffset(raw.Text.Length - 1));
                foreach (var (start, end) in HtmlTags.CodeIn(raw.Text)) _code.Add(raw.SourceOffset(start), raw.SourceOffset(end - 1));
                foreach (var (_, tag) in raw.Tags) _code.Add(tag.Offset, tag.Offset + tag.Source.Length - 1);
                break;
            case HtmlInline inline:
                AddTag(inline);
                break;
        }
    }

    private void AddTag(HtmlInline inline)
    {
        _html.Add(inline.Span.Start, inline.Span.End);
        if (HtmlTags.At(inline.Tag, 0) is not { } tag) return;
        if (tag.IsComment) _code.Add(inline.Span.Start, inline.Span.End);
        if (!tag.IsCode) return;

        if (tag.IsClosing && _openCode is { } start) _code.Add(start, inline.Span.End);
        _openCode = tag.IsClosing ? null : _openCode ?? inline.Span.Start;
    }
}
