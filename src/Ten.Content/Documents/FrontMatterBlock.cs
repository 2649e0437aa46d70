namespace Ten.Content.Documents;

/// <summary>Where a file's front matter lies. The data runs from <paramref name="Start"/> to <paramref name="End"/>.</summary>
/// <param name="Fence">The offset of the opening <c>---</c> or <c>+++</c>.</param>
internal readonly record struct FrontMatterBlock(bool IsToml, int Fence, int Start, int End, int BodyStart, bool IsClosed)
{
    public const int MaxLength = 1024 * 1024;

    /// <param name="text">With LF line ends.</param>
    public static FrontMatterBlock? Find(string text)
    {
        var fence = 0;
        while (fence < text.Length && char.IsWhiteSpace(text[fence])) fence++;
        var isToml = IsLine(text, fence, "+++");
        if (!isToml && !IsLine(text, fence, "---")) return null;

        var start = NextLine(text, fence);
        for (var line = start; line < text.Length; line = NextLine(text, line))
        {
            if (isToml ? IsLine(text, line, "+++") : IsLine(text, line, "---") || IsLine(text, line, "..."))
                return new(isToml, fence, start, line, NextLine(text, line), IsClosed: true);
        }
        // A lone --- is a horizontal rule, unless a key follows it.
        return isToml || StartsWithKey(text, start) ? new(isToml, fence, start, text.Length, text.Length, IsClosed: false) : null;
    }

    public static int BodyStartIn(string text) => Find(text)?.BodyStart ?? 0;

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
