namespace Ten.Engines.Highlighting;

/// <summary>A line of code with its line end, as regexes search it. They remember their results by this object.</summary>
internal sealed class CodeLine(string text)
{
    public string Text { get; } = text;

    public UInt128 Letters { get; } = LettersOf(text);

    /// <summary>A bit for each character of ASCII that occurs. The others share those bits.</summary>
    public static UInt128 LettersOf(string text)
    {
        UInt128 letters = 0;
        foreach (var letter in text)
            letters |= UInt128.One << (letter % 128);
        return letters;
    }
}
