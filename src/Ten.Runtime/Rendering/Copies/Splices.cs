using System.Text.RegularExpressions;
using Markdig.Syntax;
using Ten.Content.Markdown;

namespace Ten.Rendering.Copies;

/// <summary>Replacements in a Markdown text. Of two that overlap, the outer one holds.</summary>
internal sealed class Splices(string text)
{
    private readonly List<(int Start, int End, string Text)> _all = [];

    public void Add(SourceSpan span, string replacement) => Add(span.Start, span.End + 1, replacement);

    /// <param name="end">The offset after what is replaced.</param>
    public void Add(int start, int end, string replacement)
    {
        if (start >= 0 && start < end && end <= text.Length) _all.Add((start, end, replacement));
    }

    public string Apply()
    {
        var (result, done) = (new StringBuilder(), 0);
        foreach (var (start, end, replacement) in _all.OrderBy(each => each.Start).ThenByDescending(each => each.End))
        {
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
