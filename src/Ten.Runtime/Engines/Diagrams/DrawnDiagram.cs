namespace Ten.Engines.Diagrams;

/// <summary>What is wrong with a stretch of a diagram's text.</summary>
/// <param name="IsError">False if the site is published all the same.</param>
internal sealed record DiagramNote(int Offset, int Length, string Message, bool IsError = false);

/// <summary>A diagram's picture, and what is wrong with it. Both are cached, so a warning lasts as long as its cause.</summary>
/// <param name="Svg">Empty if it was refused. The only note then says why.</param>
internal sealed record DrawnDiagram(string Svg, IReadOnlyList<DiagramNote> Notes)
{
    /// <summary>XML cannot hold this character, and it is taken out of messages.</summary>
    private const char Separator = '\0';

    public bool IsRefused => Svg.Length == 0;

    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    public static DrawnDiagram Parse(string text)
    {
        var parts = text.Split(Separator);
        return new DrawnDiagram(parts[0], [.. parts.Skip(1).Chunk(4).Select(ReadNote)]);
    }

    public override string ToString() => string.Join(Separator, Notes.SelectMany(FieldsOf).Prepend(Svg));

    private static string[] FieldsOf(DiagramNote note) =>
    [
        note.Offset.ToString(CultureInfo.InvariantCulture),
        note.Length.ToString(CultureInfo.InvariantCulture),
        note.Message.Replace(Separator, ' '),
        note.IsError.ToString(),
    ];

    private static DiagramNote ReadNote(string[] fields) => new(
        Offset: int.Parse(fields[0], CultureInfo.InvariantCulture),
        Length: int.Parse(fields[1], CultureInfo.InvariantCulture),
        Message: fields[2],
        IsError: bool.Parse(fields[3]));
}
