using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

internal enum Folding { None, Closed, Open }

/// <summary>The <c>[!kind]</c> that makes a quotation a callout.</summary>
internal sealed class CalloutMark(string kind, Folding folding) : LeafInline
{
    /// <summary>In lower case.</summary>
    public string Kind { get; } = kind;

    public Folding Folding { get; } = folding;
}

/// <summary>Reads <c>[!kind]</c>, <c>[!kind]-</c> and <c>[!kind]+</c> at the very start of a quotation.</summary>
internal sealed class CalloutParser : InlineParser
{
    // What follows a bar is for Obsidian's own stylesheets. A bracket or parenthesis afterwards makes it a link.
    private static readonly Regex Mark = new(@"\G\[!(?<kind>\w[\w-]{0,60})(\|[^\]\n]{0,100})?\](?![(\[])(?<fold>[+-])?[ \t]*");

    public CalloutParser() => OpeningCharacters = ['['];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (slice.PeekChar(1) != '!'
            || processor.Block is not ParagraphBlock { Parent: QuoteBlock quote, Inline.FirstChild: null } paragraph)
            return false;
        var match = Mark.Match(slice.Text, slice.Start, slice.Length);
        if (quote[0] != paragraph || !match.Success) return false;

        var folding = match.Groups["fold"].Value switch { "-" => Folding.Closed, "+" => Folding.Open, _ => Folding.None };
        InlineSpans.Take(processor, ref slice, match.Length, new CalloutMark(match.Groups["kind"].Value.ToLowerInvariant(), folding));
        return true;
    }
}
