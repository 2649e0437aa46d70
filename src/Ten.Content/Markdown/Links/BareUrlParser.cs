using Markdig.Extensions.AutoLinks;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// Markdig's autolinks, faster. They may start at five common letters, and Markdig interrupts plain text at each one. This
/// carries the text on to where something can really start.
/// </summary>
internal sealed class BareUrlParser() : AutoLinkParser(new())
{
    private static readonly string[] Starts = ["http", "ftp:", "mail", "tel:", "www."];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var (text, start) = (slice.Text, slice.Start);
        if (MayStartUrl(text, start)) return base.Match(processor, ref slice);
        // An extension that watches plain text has to see all of it.
        if (processor.Inline is not LiteralInline literal || !ReferenceEquals(literal.Content.Text, text) || literal.Content.End + 1 != start
            || processor.LiteralInlineParser.PostMatch is not null)
        {
            return false;
        }

        var last = start - 1;
        for (var at = start; at <= slice.End; at++)
        {
            if (processor.Parsers.GetParsersForOpeningCharacter(text[at]) is { } parsers && (parsers.Length > 1 || parsers[0] != this || MayStartUrl(text, at))) break;
            // Markdig decides what becomes of the space before a line's end.
            if (text[at] > ' ' && text[at] < 0x80) last = at;
        }
        if (last < start) return false;
        (literal.Content.End, literal.Span.End, slice.Start) = (last, processor.GetSourcePosition(last), last + 1);
        return true;
    }

    private static bool MayStartUrl(string text, int at)
    {
        if (at > 0 && text[at - 1] is >= 'a' and <= 'z') return false;
        foreach (var start in Starts)
            if (text[at] == start[0]) return string.Compare(text, at, start, 0, start.Length, OrdinalIgnoreCase) == 0;
        return false;
    }
}
