using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <param name="End">The offset after it.</param>
internal readonly record struct Comment(int Start, int End, bool IsClosed);

/// <summary>Obsidian's <c>%%comments%%</c>. One may start in a sentence and end many blocks later, so they are found in the text.</summary>
internal static class Comments
{
    /// <summary>Stands for a character of a comment until the text has been parsed.</summary>
    public const char Filler = '\u001F';

    private const string Mark = "%%";

    /// <summary>One that is never closed runs to the end of the text, as it does in Obsidian.</summary>
    public static List<Comment> In(Body body)
    {
        var marks = SourceText.Find(body.Text, Mark).ToList();
        var comments = new List<Comment>();
        if (marks.Count == 0) return comments;

        // Inside a comment, whole code may hold the mark too, as Mermaid's does.
        var code = StretchesOf(body.Nodes.Where(node => node is CodeInline or FencedCodeBlock { ClosingFencedCharCount: > 0 }));
        var mathAndTags = MathAndTags(body);
        for (var i = 0; i < marks.Count; i++)
        {
            var start = marks[i];
            if (SourceText.IsEscaped(body.Text, start)) continue;

            // A lone mark in a formula is TeX's own comment, and in an argument it is text.
            if (mathAndTags.EndAround(start) is { } last)
            {
                if (i + 1 < marks.Count && marks[i + 1] < last) comments.Add(new Comment(start, marks[++i] + Mark.Length, IsClosed: true));
                continue;
            }
            if (body.Verbatim.IsCode(start)) continue;

            i = marks.FindIndex(i + 1, at => !code.Hold(at));
            comments.Add(new Comment(start, End: i < 0 ? body.Text.Length : marks[i] + Mark.Length, IsClosed: i >= 0));
            if (i < 0) break;
        }
        return comments;
    }

    /// <summary>Some of a blanked text, with nothing in place of its comments.</summary>
    public static string Without(string text) => text.Contains(Filler) ? text.Replace(Filler.ToString(), "") : text;

    /// <summary>The text with filler for each comment, so that all else keeps its offset.</summary>
    public static string Blank(string text, List<Comment> comments)
    {
        var blanked = text.ToCharArray();
        foreach (var (start, end, _) in comments)
        {
            var next = end;
            while (SourceText.CharAt(text, next) is ' ' or '\t') next++;
            var hasOwnLines = SourceText.CharAt(text, next) is '\n' or '\0' && SourceText.StartsLine(text, start);

            // Lines of its own become white space at the end of the line above, so that they part no list or table.
            // Two spaces there would be a line break, which tabs are not.
            var from = hasOwnLines ? Math.Max(0, SourceText.LineStart(text, start) - 1) : start;
            blanked.AsSpan(from, (hasOwnLines ? next : end) - from).Fill(hasOwnLines ? '\t' : Filler);
        }
        return new string(blanked);
    }

    private static Stretches MathAndTags(Body body)
    {
        var found = StretchesOf(body.Nodes.Where(node => node is FormulaInline or FormulaBlock or ShortcodeInline or ShortcodeBlock));
        foreach (var (_, tag) in body.All<HtmlBlock>().SelectMany(block => RawHtml.Of(block).Tags)) found.Add(tag.Offset, tag.End - 1);
        found.Sort();
        return found;
    }

    private static Stretches StretchesOf(IEnumerable<MarkdownObject> nodes)
    {
        var stretches = new Stretches();
        foreach (var node in nodes) stretches.Add(node.Span.Start, node.Span.End);
        stretches.Sort();
        return stretches;
    }
}
