namespace Ten.Engines.Drawings;

/// <summary>Writes a drawing's colour attributes, and then the stylesheet that swaps each of them on a dark page.</summary>
internal sealed class Palette(Paint? background)
{
    private readonly SortedSet<string> _darkRules = new(StringComparer.Ordinal);

    // Excalidraw's default white stands for whatever the page is.
    private readonly Paint? _background = background == new Paint(255, 255, 255) ? null : background;

    public string Fill(Paint? paint) => Attribute("fill", paint);

    public string Stroke(Paint? paint) => Attribute("stroke", paint);

    /// <summary>The attributes of a shape that has the background's colour.</summary>
    public string Paper() => _background is null ? "class=\"paper\" fill=\"#fff\"" : Fill(_background);

    public string Stylesheet(string root) =>
        $"{root} .paper{{fill:{Paint.LightPaper}}}@media (prefers-color-scheme:dark){{{root} .paper{{fill:{Paint.DarkPaper}}}"
        + string.Concat(_darkRules.Select(rule => $"{root} {rule}")) + "}";

    private string Attribute(string name, Paint? paint)
    {
        if (paint is not { } colour)
            return $"{name}=\"none\"";

        _darkRules.Add($"[{name}='{colour}']{{{name}:{colour.ForDarkPage()}}}");
        return $"{name}=\"{colour}\"";
    }
}
