using System.Text.RegularExpressions;
using Markdig.Syntax;
using Ten.Content.Markdown;

namespace Ten.Rendering.Copies;

/// <summary>Replacements in a Markdown text. Of two that overlap, the outer one holds.</summary>
internal sealed class Splices(string text)
{
    private readonly List<(int Start, int End, string Text)> _all = [];
    private readonly List<(int Start, int End, string Text)> _removed = [];

    public void Add(SourceSpan span, string replacement) => Add(span.Start, span.End + 1, replacement);

    /// <param name="end">The offset after what is replaced.</param>
    public void Add(int start, int end, string replacement)
    {
        if (start >= 0 && start < end && end <= text.Length) _all.Add((start, end, replacement));
    }

    /// <summary>Leaves a stretch out, and its lines with it if nothing else stands on them.</summary>
    public void Remove(int start, int end)
    {
        var hasOwnLines = (start == 0 || text[start - 1] == '\n') && SourceText.CharAt(text, end) == '\n';
        _removed.Add((start, Math.Min(hasOwnLines ? end + 1 : end, text.Length), ""));
    }

    public string Apply()
    {
        var (result, done) = (new StringBuilder(), 0);

        // Of two for one stretch, the later holds.
        var ordered = _all.Concat(_removed).Reverse().OrderBy(each => each.Start).ThenByDescending(each => each.End);
        foreach (var (start, end, replacement) in ordered)
        {
            // What is to be left out stays out, even where it reaches beyond an outer one.
            if (start < done && replacement.Length == 0) done = Math.Max(done, end);
            if (start < done) continue;
            result.Append(text, done, start - done).Append(replacement.Contains('\n') ? Indented(replacement, start) : replacement);
            done = end;
        }
        return result.Append(text, done, text.Length - done).ToString();
    }

    // The further lines have to stay in the list item or quotation of the first.
    private string Indented(string lines, int at)
    {
        var before = text[SourceText.LineStart(text, at)..at];
        var marks = Regex.Match(before, @"^(?:[ \t>]|[-+*] |\d+[.)] )*").Value;
        return lines.Replace("\n", "\n" + Regex.Replace(marks, @"[^>\t]", " "));
    }
}
