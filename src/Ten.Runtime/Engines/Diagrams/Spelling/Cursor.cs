using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

/// <summary>A place in a text that is being read.</summary>
internal sealed class Cursor(string text)
{
    public string Text => text;

    public int Position { get; set; }

    public bool IsAtEnd => Position == text.Length;

    /// <summary>Moves past a match of a pattern that starts with <c>\G</c>.</summary>
    public Match? Take(Regex pattern)
    {
        var match = pattern.Match(text, Position);
        if (!match.Success)
            return null;

        Position += match.Length;
        return match;
    }

    public int LineEnd(int from)
    {
        var end = text.IndexOf('\n', from);
        return end < 0 ? text.Length : end;
    }
}
