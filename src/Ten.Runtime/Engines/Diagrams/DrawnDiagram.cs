namespace Ten.Engines.Diagrams;

/// <summary>A diagram's picture, and what is missing from it. Both are cached, so a warning lasts as long as its cause.</summary>
/// <param name="MissingLines">The lines of the fence, from 0, that are not drawn in full.</param>
internal sealed record DrawnDiagram(string Svg, IReadOnlyList<int> MissingLines)
{
    private const string Opening = "<!--";
    private const string Closing = "-->";

    /// <summary>Reads what <see cref="ToString"/> wrote: the SVG, and then any numbers in a comment.</summary>
    public static DrawnDiagram Parse(string text)
    {
        if (!text.EndsWith(Closing, Ordinal))
            return new DrawnDiagram(text, []);

        var end = text.LastIndexOf(Opening, Ordinal);
        var numbers = text[(end + Opening.Length)..^Closing.Length].Split(' ');
        return new DrawnDiagram(text[..end], [.. numbers.Select(number => int.Parse(number, CultureInfo.InvariantCulture))]);
    }

    public override string ToString() => MissingLines.Count == 0 ? Svg : Svg + Opening + string.Join(' ', MissingLines) + Closing;
}
