using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

internal sealed class FormulaInline(string tex, bool isDisplay) : LeafInline
{
    public string Tex { get; } = tex;

    public bool IsDisplay { get; } = isDisplay;
}

/// <summary>Display math on lines of its own. Its lines keep their <c>$$</c>.</summary>
internal sealed class FormulaBlock(BlockParser parser) : LeafBlock(parser)
{
    public string Tex => Lines.ToString().Trim().Trim('$').Trim();
}

/// <summary>Reads <c>$x$</c> by Pandoc's rules, which leave prices alone; <c>$$x$$</c>; and <c>\eqref{x}</c> in prose.</summary>
internal sealed class FormulaInlineParser : InlineParser
{
    private const int MaxLength = 20_000;

    public FormulaInlineParser() => OpeningCharacters = ['$', '\\'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (slice.CurrentChar == '\\') return MatchReference(processor, ref slice);
        var marks = slice.PeekChar(1) == '$' ? 2 : 1;
        if (marks == 1 && (slice.PeekChar(1).IsWhiteSpaceOrZero() || slice.PeekCharExtra(-1) == '$' && processor.Inline is not FormulaInline)) return false;

        // GitHub also writes $`x`$. Any other backtick starts code, which wins over math.
        var ticked = marks == 1 && slice.PeekChar(1) == '`';
        var end = marks;
        for (char c; (c = slice.PeekChar(end)) != '$'; end += c == '\\' ? 2 : 1)
            if (c == '\0' || end > MaxLength || (c == '`' && !ticked) || (c == ']' && slice.PeekChar(end + 1) == '(' && !Opens(slice, end))) return false;

        var closed = marks == 2
            ? slice.PeekChar(end + 1) == '$'
            : !slice.PeekChar(end - 1).IsWhitespace() && !slice.PeekChar(end + 1).IsDigit() && (!ticked || slice.PeekChar(end - 1) == '`');
        var tex = slice.Text.Substring(slice.Start + marks, end - marks).Trim('`').Trim();
        if (!closed || tex.Length == 0) return false;
        InlineSpans.Take(processor, ref slice, end + marks, new FormulaInline(tex, marks == 2));
        return true;
    }

    // In [$5](shop?a=$b) the bracket belongs to a link that began before the dollar.
    private static bool Opens(StringSlice slice, int length) => slice.Text.IndexOf('[', slice.Start, length) >= 0;

    private static bool MatchReference(InlineProcessor processor, ref StringSlice slice)
    {
        if (!slice.Match(@"\eqref{")) return false;
        var end = slice.Text.IndexOf('}', slice.Start, Math.Min(slice.Length, 200));
        if (end < 0) return false;
        var length = end + 1 - slice.Start;
        InlineSpans.Take(processor, ref slice, length, new FormulaInline(slice.Text.Substring(slice.Start, length), false));
        return true;
    }
}

/// <summary>Reads display math that spans lines, before a line such as <c>- b</c> or <c>=</c> can be taken for Markdown.</summary>
internal sealed class FormulaBlockParser : BlockParser
{
    public FormulaBlockParser() => OpeningCharacters = ['$'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line;
        if (processor.IsCodeIndent || !line.Match("$$") || line.ToString().IndexOf("$$", 2, Ordinal) >= 0) return BlockState.None;
        if (processor.CurrentBlock is ParagraphBlock open && open.Lines.ToString().Split(["$$"], StringSplitOptions.None).Length % 2 == 0) return BlockState.None;

        // Without a closing mark at the end of a line, a stray $$ would swallow the rest of the page.
        var close = line.Text.IndexOf("$$", line.End + 1, Ordinal);
        if (close < 0) return BlockState.None;
        var lineEnd = line.Text.IndexOf('\n', close);
        var after = line.Text.Substring(close + 2, (lineEnd < 0 ? line.Text.Length : lineEnd) - close - 2);
        var spansParagraphs = line.Text.IndexOf("\n\n", line.End, close - line.End, Ordinal) >= 0;
        if (after.Trim().Length > 0 || (spansParagraphs && line.ToString().Trim() != "$$")) return BlockState.None;

        processor.NewBlocks.Push(new FormulaBlock(this) { Line = processor.LineIndex, Column = processor.Column, Span = new(line.Start, close + 1) });
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (!processor.Line.ToString().Contains("$$")) return BlockState.Continue;
        ((FormulaBlock)block).AppendLine(ref processor.Line, processor.Column, processor.LineIndex, processor.CurrentLineStartPosition, false);
        return BlockState.BreakDiscard;
    }
}
