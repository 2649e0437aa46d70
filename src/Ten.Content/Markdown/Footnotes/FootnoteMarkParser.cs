using Markdig.Extensions.Footnotes;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// Reads <c>[^a]</c> before the parser of links does. That one takes <c>[^a][^b]</c> and <c>[sic][^a]</c> for reference links and
/// <c>![^a]</c> for an image, and loses what stands first.
/// </summary>
internal sealed class FootnoteMarkParser : InlineParser
{
    private const int MaxLabel = 200;

    public FootnoteMarkParser() => OpeningCharacters = ['[', ']', '!'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var skipped = slice.CurrentChar == '[' ? 0 : 1;
        if (MarkAt(processor.Document, slice, skipped) is not var (definition, length)) return false;

        if (skipped == 0)
        {
            if (definition.CreateLinkInline is not { } create) return false;
            InlineSpans.Take(processor, ref slice, length, create(processor, definition, null));
        }
        else if (slice.CurrentChar == ']' && EndsLink(processor, slice))
        {
            slice.Start++;
        }
        else
        {
            InlineSpans.Take(processor, ref slice, 1, new LiteralInline(new StringSlice(slice.Text, slice.Start, slice.Start)));
        }
        return true;
    }

    private static (LinkReferenceDefinition Definition, int Length)? MarkAt(MarkdownDocument document, StringSlice slice, int offset)
    {
        if (slice.PeekChar(offset) != '[' || slice.PeekChar(offset + 1) != '^') return null;
        slice.Start += offset;
        var close = slice.Text.IndexOf(']', slice.Start, Math.Min(slice.Length, MaxLabel));
        var length = close + 1 - slice.Start;
        if (close < 0 || slice.PeekChar(length) == '(') return null;

        var label = slice.Text.Substring(slice.Start + 1, length - 2);
        return document.TryGetLinkReferenceDefinition(label, out var found) && found is FootnoteLinkReferenceDefinition
            ? (found, length)
            : null;
    }

    // The parser of links is shown the bracket alone, so that it may still find a link such as [guide].
    private static bool EndsLink(InlineProcessor processor, StringSlice slice)
    {
        slice.End = slice.Start;
        return processor.Parsers.Find<LinkInlineParser>()?.Match(processor, ref slice) ?? false;
    }
}
