using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>A table has as many columns as the line of dashes under its header. This finds the rows that have more.</summary>
internal static class LostCells
{
    private const string Remedy = "A | ends a cell even inside code, math or a link: write \\| there, or add a column.";

    public static void Check(Body body, Outline outline)
    {
        if (!body.Text.Contains('|')) return;
        foreach (var row in body.All<TableRow>())
        {
            var beyond = CellsOf(body.Text, row.Span).Skip(row.Count).Where(cell => HasText(body.Text, cell));
            if (beyond.Take(1).ToList() is not [var lost]) continue;
            var place = outline.At(lost.Start, row.Span.End + 1 - lost.Start);
            outline.Report(Rules.LostText, place, $"This row has more cells than the table's header, so its end would be lost. {Remedy}");
        }
        foreach (var paragraph in body.All<ParagraphBlock>().Where(paragraph => paragraph.Parent is not TableCell))
            CheckHeader(body, paragraph.Span, outline);
    }

    // With a header of another width, there is no table at all.
    private static void CheckHeader(Body body, SourceSpan paragraph, Outline outline)
    {
        var text = body.Text;
        if (paragraph.IsEmpty || paragraph.End >= text.Length || text.IndexOf('|', paragraph.Start, paragraph.Length) < 0) return;

        var above = SourceSpan.Empty;
        for (var start = paragraph.Start; start <= paragraph.End; start = above.End + 2)
        {
            var line = new SourceSpan(start, SourceText.LineEnd(text, start) - 1);
            if (!above.IsEmpty && IsDashes(text, line) && HasBar(text, above) && body.Verbatim.IsMarkdown(line.End))
            {
                var message = $"This header has another number of cells than the dashes under it, "
                    + $"so the table would be published as text. {Remedy}";
                outline.Report(Rules.ForeignMarkup, outline.At(above), message);
                return;
            }
            above = line;
        }
    }

    private static bool HasBar(string text, SourceSpan line) => text.IndexOf('|', line.Start, line.Length) >= 0;

    private static bool IsDashes(string text, SourceSpan line) => !line.IsEmpty && HasBar(text, line)
        && text.IndexOf("--", line.Start, line.Length, Ordinal) >= 0
        && text.Substring(line.Start, line.Length).All(c => c is '|' or '-' or ':' or '>' or <= ' ');

    private static bool HasText(string text, SourceSpan cell) =>
        text.Substring(cell.Start, cell.Length).Trim() is [> ' ', ..] trimmed && !trimmed.StartsWith("<!--", Ordinal);

    private static IEnumerable<SourceSpan> CellsOf(string text, SourceSpan row)
    {
        var start = row.Start;
        while (start <= row.End && text[start] is ' ' or '\t') start++;
        if (start <= row.End && text[start] == '|') start++;
        for (var at = start; at <= row.End + 1; at++)
        {
            if (at <= row.End && (text[at] != '|' || SourceText.IsEscaped(text, at))) continue;
            yield return new SourceSpan(start, at - 1);
            start = at + 1;
        }
    }
}
