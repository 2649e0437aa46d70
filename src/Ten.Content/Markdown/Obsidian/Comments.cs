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
        var code = body.Nodes.FindAll(node => node is CodeInline or FencedCodeBlock { ClosingFencedCharCount: > 0 });
        bool IsInCode(int at) => body.Verbatim.IsCode(at) && code.Exists(node => node.Span.Start <= at && at <= node.Span.End);

        for (var i = 0; i < marks.Count; i++)
        {
            var start = marks[i];
            if (body.Verbatim.IsCode(start) || SourceText.IsEscaped(body.Text, start)) continue;
            i = marks.FindIndex(i + 1, at => !IsInCode(at));
            comments.Add(new Comment(start, End: i < 0 ? body.Text.Length : marks[i] + Mark.Length, IsClosed: i >= 0));
            if (i < 0) break;
        }
        return comments;
    }

    /// <summary>The text with filler for each comment, so that all else keeps its offset.</summary>
    public static string Blank(string text, List<Comment> comments)
    {
        var blanked = text.ToCharArray();
        foreach (var (start, end, _) in comments)
        {
            var (lineStart, lineEnd) = (SourceText.LineStart(text, start), SourceText.LineEnd(text, end));
            var hasOwnLines = SourceText.StartsLine(text, start) && text.AsSpan(end, lineEnd - end).IsWhiteSpace();

            // Lines of its own become white space at the end of the line above, so that they part no list or table.
            // Two spaces there would be a line break, which tabs are not.
            var from = hasOwnLines ? Math.Max(0, lineStart - 1) : start;
            blanked.AsSpan(from, (hasOwnLines ? lineEnd : end) - from).Fill(hasOwnLines ? '\t' : Filler);
        }
        return new string(blanked);
    }
}
