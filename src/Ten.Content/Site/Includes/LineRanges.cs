namespace Ten.Content.Site.Includes;

/// <summary>Cuts the lines out of a file that <c>3-9</c>, <c>3-</c> or <c>1,5-7</c> names.</summary>
internal static class LineRanges
{
    /// <param name="fault">Why the result is null, if it is.</param>
    public static Excerpt? Cut(Excerpt whole, string typed, out string fault)
    {
        var count = whole.Lines.Count;
        var kept = new List<ExcerptLine>();
        foreach (var range in typed.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty(""))
        {
            if (Read(range) is not var (first, last) || first < 1 || last < first)
            {
                fault = $"'{typed}' is no range of lines. "
                    + "Write the first and the last, counting from 1, as in \"3-9\", \"3-\" or \"1,5-7\".";
                return null;
            }
            if ((last ?? first) > count)
            {
                fault = $"The lines '{range}' go past the end of '{whole.File}', whose last line is {count}. Correct the range.";
                return null;
            }
            for (var number = first; number <= (last ?? count); number++) kept.Add(whole.Lines[number - 1]);
        }
        fault = "";
        return whole.Part(kept);
    }

    /// <summary>The last is null for a range that runs to the end.</summary>
    private static (int First, int? Last)? Read(string range) => range.Split('-') switch
    {
        [var only] when Number(only) is { } line => (line, line),
        [var start, ""] when Number(start) is { } first => (first, null),
        ["", var end] when Number(end) is { } last => (1, last),
        [var start, var end] when Number(start) is { } first && Number(end) is { } last => (first, last),
        _ => null,
    };

    private static int? Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
