using System.Text.RegularExpressions;
using Markdig.Extensions.Footnotes;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Documents;
using Ten.Content.Markdown;

namespace Ten.Rendering.Bodies;

/// <summary>
/// Cuts parts out of a note's text. Writing a body uses it up, so each embed parses anew, and a page that embeds every part of
/// a glossary must not parse all of it each time.
/// </summary>
internal sealed partial class LongNote(BodyText text, MarkdownOptions options)
{
    public const int MinParts = 20;

    private readonly Body _body = Body.Parse(text.Text, options);
    private readonly bool _formulasAreLinked = LinkedFormulas().IsMatch(text.Text);

    /// <summary>Null for a part that would not be the same without the rest of the note.</summary>
    public BodyText? TextOf(string anchor)
    {
        var document = _body.Document;
        if (NotePart.Of(_body, anchor) is not [{ } first, ..] blocks || first.Parent != document || _formulasAreLinked) return null;

        static bool HasPlace(Block block) => block is not (LinkReferenceDefinitionGroup or FootnoteGroup);
        var last = blocks.FindLast(HasPlace) ?? first;
        var next = document.Skip(document.IndexOf(last) + 1).FirstOrDefault(HasPlace);

        // An embed in the middle of a paragraph leaves blocks that share their lines.
        if (Blocks.Before(first)?.Span.End >= first.Span.Start || next?.Span.Start <= last.Span.End) return null;

        var start = SourceText.LineStart(_body.Text, first.Span.Start);
        var end = next is null ? text.Text.Length : SourceText.LineStart(_body.Text, next.Span.Start);
        var definitions = DefinitionsFor(blocks).Select(span => "\n\n" + text.Text[span.Start..(span.End + 1)]);
        return new BodyText(text.Text[start..end] + string.Concat(definitions), (offset, length) => text.PlaceOf(start + offset, length));
    }

    private static List<SourceSpan> DefinitionsFor(List<Block> blocks)
    {
        var (spans, waiting) = (new List<SourceSpan>(), new Queue<Block>(blocks.Where(block => block is not LinkReferenceDefinitionGroup)));
        while (waiting.TryDequeue(out var block))
        {
            var inlines = block is LeafBlock leaf ? leaf.Inline?.Descendants() ?? [] : block.Descendants();
            foreach (var inline in inlines)
            {
                if (inline is LinkInline { Reference: { } definition }) spans.Add(definition.Span);
                if (inline is not FootnoteLink { IsBackLink: false, Footnote: var note } || spans.Contains(SpanOf(note))) continue;

                // One that stands in the text has no label, and no definition.
                if (note.Label is not null) spans.Add(SpanOf(note));
                waiting.Enqueue(note);
            }
        }
        return spans;
    }

    private static SourceSpan SpanOf(Footnote note) => new(note.LabelSpan.Start - 1, Math.Max(note.Span.End, note.LastChild?.Span.End ?? 0));

    [GeneratedRegex(@"\\(?:label|[gex]?def|let|(?:re)?newcommand|providecommand|DeclareMathOperator)\b")]
    private static partial Regex LinkedFormulas();
}
