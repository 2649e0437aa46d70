using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

internal sealed class FormulaInline(string tex, bool isDisplay) : LeafInline
{
    public const int MaxLength = 20_000;

    public string Tex { get; } = Comments.Without(tex).Trim();

    public bool IsDisplay { get; } = isDisplay;
}

/// <summary>Display math on lines of its own. Its lines keep their marks.</summary>
internal sealed class FormulaBlock(BlockParser parser) : LeafBlock(parser)
{
    public string Tex => Comments.Without(Lines.ToString()).Trim() switch
    {
        ['\\', '[', .. var inner, '\\', ']'] => inner.Trim(),
        ['\\', '[', .. var unclosed] => unclosed.Trim(),
        var text => text.Trim('$').Trim(),
    };
}

/// <summary>Reads <c>$x$</c> by Pandoc's rules, which leave prices alone, and <c>$$x$$</c>.</summary>
internal sealed class DollarParser : InlineParser
{
    /// <summary>How far back the start of a raw <c>code</c> element is looked for.</summary>
    private const int Reach = 500;

    public DollarParser() => OpeningCharacters = ['$'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var marks = slice.PeekChar(1) == '$' ? 2 : 1;
        var followsDollar = slice.PeekCharExtra(-1) == '$' && processor.Inline is not FormulaInline;
        if (marks == 1 && (slice.PeekChar(1).IsWhiteSpaceOrZero() || followsDollar)) return false;

        // GitHub also writes $`x`$. Any other backtick starts code, which wins over math.
        var isTicked = marks == 1 && slice.PeekChar(1) == '`';
        if (NextDollar(slice, marks, isTicked) is not { } end) return false;

        var between = slice.Text.Substring(slice.Start + marks, end - marks);
        var tex = between.Trim('`').Trim();
        var isClosed = marks == 2 ? slice.PeekChar(end + 1) == '$' : tex.Length > 0 && Closes(slice, end, between, isTicked);
        if (!isClosed || tex.Length == 0 || IsInRawCode(processor, slice, between)) return false;
        InlineSpans.Take(processor, ref slice, end + marks, new FormulaInline(tex, isDisplay: marks == 2));
        return true;
    }

    private static int? NextDollar(StringSlice slice, int from, bool isTicked)
    {
        for (var at = from; at <= FormulaInline.MaxLength; at++)
        {
            var c = slice.PeekChar(at);
            if (c == '$') return at;
            if (c == '\0' || (c == '`' && !isTicked) || (c == ']' && EndsLinkText(slice, at))) return null;
            if (c == '\\') at++;
        }
        return null;
    }

    // In [$5](shop?a=$b) the bracket belongs to a link that began before the dollar.
    private static bool EndsLinkText(StringSlice slice, int at) =>
        slice.PeekChar(at + 1) == '(' && slice.Text.IndexOf('[', slice.Start, at) < 0;

    private static bool Closes(StringSlice slice, int end, string between, bool isTicked) =>
        !between[^1].IsWhitespace() && !slice.PeekChar(end + 1).IsDigit() && (!isTicked || between[^1] == '`')
        && !ShellVariables.AreAround(between, slice.PeekChar(end + 1), slice.PeekChar(end + 2));

    private static bool IsInRawCode(InlineProcessor processor, StringSlice slice, string between)
    {
        if (between.Contains("<code>")) return true;
        if (slice.Start == 0 || slice.Text.LastIndexOf('<', slice.Start - 1, Math.Min(slice.Start, Reach)) < 0) return false;

        var inline = processor.Inline;
        for (var steps = 0; inline is not null && steps < Reach; steps++, inline = inline.PreviousSibling ?? inline.Parent)
            if (inline is HtmlInline html && HtmlTags.At(html.Tag, 0) is { IsCode: true } tag) return tag.Opens;
        return false;
    }
}

/// <summary>Reads <c>\eqref{x}</c> in prose, and if asked <c>\(x\)</c> and <c>\[x\]</c>.</summary>
internal sealed class BackslashParser : InlineParser
{
    private readonly bool _readsBrackets;

    public BackslashParser(bool readsBrackets) => (_readsBrackets, OpeningCharacters) = (readsBrackets, ['\\']);

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (slice.Match(@"\eqref{")) return MatchReference(processor, ref slice);
        return _readsBrackets && slice.PeekChar(1) is '(' or '[' && MatchBrackets(processor, ref slice);
    }

    private static bool MatchReference(InlineProcessor processor, ref StringSlice slice)
    {
        var end = slice.Text.IndexOf('}', slice.Start, Math.Min(slice.Length, 200));
        if (end < 0) return false;
        var length = end + 1 - slice.Start;
        InlineSpans.Take(processor, ref slice, length, new FormulaInline(slice.Text.Substring(slice.Start, length), isDisplay: false));
        return true;
    }

    private static bool MatchBrackets(InlineProcessor processor, ref StringSlice slice)
    {
        var isDisplay = slice.PeekChar(1) == '[';
        for (var at = 2; at <= FormulaInline.MaxLength && slice.PeekChar(at) is not ('\0' or '`'); at++)
        {
            if (slice.PeekChar(at) != '\\' || slice.PeekChar(++at) != (isDisplay ? ']' : ')')) continue;
            var tex = slice.Text.Substring(slice.Start + 2, at - 3).Trim();
            if (tex.Length == 0) return false;
            InlineSpans.Take(processor, ref slice, at + 1, new FormulaInline(tex, isDisplay));
            return true;
        }
        return false;
    }
}

/// <summary>Reads display math that spans lines, before a line such as <c>- b</c> or <c>=</c> can be taken for Markdown.</summary>
internal sealed class FormulaBlockParser : BlockParser
{
    private readonly string _open;
    private readonly string _close;

    public FormulaBlockParser(string open, string close) => (_open, _close, OpeningCharacters) = (open, close, [open[0]]);

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line;
        if (processor.IsCodeIndent || !line.Match(_open) || line.ToString().IndexOf(_close, 2, Ordinal) >= 0) return BlockState.None;
        if (_open == _close && processor.CurrentBlock is ParagraphBlock open
            && SourceText.Find(open.Lines.ToString(), _open).Count() % 2 == 1)
            return BlockState.None;

        // Without a closing mark at the end of a line, a stray one would swallow the rest of the page.
        var close = line.Text.IndexOf(_close, line.End + 1, Ordinal);
        if (close < 0) return BlockState.None;
        var after = line.Text.Substring(close + 2, SourceText.LineEnd(line.Text, close) - close - 2);
        var spansParagraphs = line.Text.IndexOf("\n\n", line.End, close - line.End, Ordinal) >= 0;
        if (after.Trim().Length > 0 || (spansParagraphs && line.ToString().Trim() != _open)) return BlockState.None;

        var block = new FormulaBlock(this) { Line = processor.LineIndex, Column = processor.Column, Span = new(line.Start, close + 1) };
        processor.NewBlocks.Push(block);
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (!processor.Line.ToString().Contains(_close)) return BlockState.Continue;
        ((FormulaBlock)block)
            .AppendLine(ref processor.Line, processor.Column, processor.LineIndex, processor.CurrentLineStartPosition, false);
        return BlockState.BreakDiscard;
    }
}
