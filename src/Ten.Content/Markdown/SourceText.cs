namespace Ten.Content.Markdown;

/// <summary>Questions about the characters around an offset in a body's text.</summary>
internal static class SourceText
{
    public static IEnumerable<int> Find(string text, string wanted)
    {
        for (var at = text.IndexOf(wanted, Ordinal); at >= 0; at = text.IndexOf(wanted, at + wanted.Length, Ordinal)) yield return at;
    }

    /// <summary>Zero outside the text.</summary>
    public static char CharAt(string text, int at) => at >= 0 && at < text.Length ? text[at] : '\0';

    public static bool IsEscaped(string text, int at) => CharAt(text, at - 1) == '\\';

    /// <summary>True if only indentation and the marks of quotations stand before it on its line.</summary>
    public static bool StartsLine(string text, int at)
    {
        while (at > 0 && text[at - 1] is ' ' or '\t' or '>') at--;
        return at == 0 || text[at - 1] == '\n';
    }

    public static int LineStart(string text, int at) => at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;

    /// <summary>The offset of the line break, or of the text's end.</summary>
    public static int LineEnd(string text, int at)
    {
        var end = text.IndexOf('\n', at);
        return end < 0 ? text.Length : end;
    }

    /// <summary>The <c>[</c>, or the <c>!</c> before it, that a <c>]</c> closes. Null if there is none nearby in its paragraph.</summary>
    public static int? OpeningBracket(string text, int closing)
    {
        var depth = 0;
        for (var at = closing; at >= Math.Max(0, closing - 500); at--)
        {
            if (text[at] == '\n' && CharAt(text, at - 1) == '\n') return null;
            if (text[at] is not ('[' or ']')) continue;
            if (IsEscaped(text, at)) return null;
            depth += text[at] == ']' ? 1 : -1;
            if (depth == 0) return CharAt(text, at - 1) == '!' ? at - 1 : at;
        }
        return null;
    }
}
