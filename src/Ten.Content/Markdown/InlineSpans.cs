using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

internal static class InlineSpans
{
    /// <summary>Makes the next characters into an inline that knows where in the source it came from.</summary>
    public static void Take(InlineProcessor processor, ref StringSlice slice, int length, Inline inline)
    {
        var start = processor.GetSourcePosition(slice.Start, out var line, out var column);
        (inline.Span, inline.Line, inline.Column) = (new(start, start + length - 1), line, column);
        processor.Inline = inline;
        slice.Start += length;
    }
}
