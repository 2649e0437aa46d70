using System.Text.RegularExpressions;

namespace Ten.Content.Documents;

internal enum DataSyntax { Yaml, Toml, Json }

/// <summary>Where a file's front matter lies. The data runs from <paramref name="Start"/> to <paramref name="End"/>.</summary>
/// <param name="Fence">The offset of the opening <c>---</c>, <c>+++</c> or <c>{</c>.</param>
internal readonly record struct FrontMatterBlock(DataSyntax Syntax, int Fence, int Start, int End, int BodyStart, bool IsClosed)
{
    public const int MaxLength = 1024 * 1024;

    public bool IsToml => Syntax == DataSyntax.Toml;

    /// <param name="text">With LF line ends.</param>
    public static FrontMatterBlock? Find(string text)
    {
        var fence = 0;
        while (fence < text.Length && char.IsWhiteSpace(text[fence])) fence++;
        if (StartsJson(text, fence)) return FindJson(text, fence);

        var isToml = IsLine(text, fence, "+++");
        var syntax = isToml ? DataSyntax.Toml : DataSyntax.Yaml;
        if (!isToml && !IsLine(text, fence, "---")) return null;

        var start = NextLine(text, fence);
        for (var line = start; line < text.Length; line = NextLine(text, line))
        {
            if (isToml ? IsLine(text, line, "+++") : IsLine(text, line, "---") || IsLine(text, line, "..."))
                return new(syntax, fence, start, line, NextLine(text, line), IsClosed: true);
        }
        // A lone --- is a horizontal rule, unless a key follows it.
        return isToml || StartsWithKey(text, start) ? new(syntax, fence, start, text.Length, text.Length, IsClosed: false) : null;
    }

    public static int BodyStartIn(string text) => Find(text)?.BodyStart ?? 0;

    private static bool StartsJson(string text, int at) =>
        at < text.Length && text[at] == '{' && Regex.IsMatch(text.Substring(at, Math.Min(300, text.Length - at)), @"\A\{\s*""[^""\n]+""\s*:");

    // Hugo's form: an object at the top of the file, whose last brace ends its line.
    private static FrontMatterBlock? FindJson(string text, int start)
    {
        var (depth, inText) = (0, false);
        for (var at = start; at < text.Length; at++)
        {
            if (inText && text[at] == '\\') at++;
            else if (text[at] is '"' or '\n') inText = text[at] == '"' && !inText;
            else if (!inText && text[at] is '{' or '}') depth += text[at] == '{' ? 1 : -1;
            if (depth == 0) return IsLine(text, at, "}") ? new(DataSyntax.Json, start, start, at + 1, NextLine(text, at), IsClosed: true) : null;
        }
        return new(DataSyntax.Json, start, start, text.Length, text.Length, IsClosed: false);
    }

    private static bool StartsWithKey(string text, int at)
    {
        var end = at;
        while (end < text.Length && (char.IsLetterOrDigit(text[end]) || text[end] is '_' or '-')) end++;
        return end > at && end < text.Length && text[end] == ':' && (end + 1 == text.Length || char.IsWhiteSpace(text[end + 1]));
    }

    private static bool IsLine(string text, int at, string mark)
    {
        if (string.CompareOrdinal(text, at, mark, 0, mark.Length) != 0) return false;
        for (at += mark.Length; at < text.Length && text[at] != '\n'; at++)
            if (!char.IsWhiteSpace(text[at])) return false;
        return true;
    }

    private static int NextLine(string text, int at) => text.IndexOf('\n', at) is >= 0 and var end ? end + 1 : text.Length;
}
