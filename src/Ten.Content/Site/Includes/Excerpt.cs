namespace Ten.Content.Site.Includes;

/// <param name="Number">In its file, from 1.</param>
/// <param name="Dropped">How many characters of indentation were taken off it.</param>
internal readonly record struct ExcerptLine(int Number, string Text, int Dropped = 0)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);
}

/// <summary>Some lines of a file, which know their places in it.</summary>
internal sealed record Excerpt(SiteFile File, IReadOnlyList<ExcerptLine> Lines)
{
    public static Excerpt Of(SiteFile file, string text) =>
        new(file, [.. text.TrimEnd('\n').Split('\n').Select((line, index) => new ExcerptLine(index + 1, line))]);

    public string Text() => string.Join("\n", Lines.Select(line => line.Text));

    /// <summary>Gives the place in the file of a stretch of <see cref="Text"/>.</summary>
    public PlaceFinder Places()
    {
        var map = new Lazy<LineMap>(() => new LineMap(Text()));
        return (offset, length) =>
        {
            var place = map.Value.At(offset, length);
            return Lines.Count == 0
                ? place
                : new Place(Lines[place.Line - 1].Number, place.Column + Lines[place.Line - 1].Dropped, place.Length);
        };
    }

    /// <summary>Another choice of the file's lines, without the indentation that they share.</summary>
    public Excerpt Part(List<ExcerptLine> lines)
    {
        var indent = lines.Where(line => !line.IsBlank).Select(line => line.Text.Length - line.Text.TrimStart().Length)
            .DefaultIfEmpty().Min();
        ExcerptLine Dedented(ExcerptLine line) =>
            line with { Text = line.Text.Substring(Math.Min(indent, line.Text.Length)), Dropped = indent };
        return this with { Lines = lines.ConvertAll(Dedented) };
    }
}
