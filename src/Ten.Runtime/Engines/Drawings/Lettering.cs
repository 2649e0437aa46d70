namespace Ten.Engines.Drawings;

/// <summary>A drawing's text. No font is embedded, so the families fall back to what the reader has.</summary>
internal static class Lettering
{
    private const string Hand = "Excalifont, Virgil, 'Segoe Print', 'Chalkboard SE', 'Comic Sans MS', 'Comic Neue', sans-serif";

    public static string Write(Element text, Palette palette)
    {
        var lines = (text.Json.Text("text") ?? "").ReplaceLineEndings("\n").Split('\n');
        var size = Math.Max(1, text.Json.Number("fontSize", 20));
        var lineHeight = size * text.Json.Number("lineHeight", 1.25);
        var width = text.Extent.Size.X;
        var (anchor, x) = text.Json.Text("textAlign") switch
        {
            "center" => ("middle", width / 2),
            "right" => ("end", width),
            _ => ("start", 0),
        };
        var family = text.Json.Number("fontFamily", 1) switch
        {
            2 or 6 or 7 or 9 => "Nunito, Helvetica, Arial, sans-serif",
            3 or 8 => "'Cascadia Code', ui-monospace, monospace",
            _ => Hand,
        };

        // A box that fits its one line gives that line's width in the author's font, which a fallback font is held to.
        var hugsText = lines.Length == 1 && width > 0 && text.Json.Field("autoResize").ValueKind != System.Text.Json.JsonValueKind.False;
        var fit = hugsText ? $" textLength=\"{Point.Format(width)}\" lengthAdjust=\"spacingAndGlyphs\"" : "";
        var rows = lines.Select((line, index) =>
            $"<text x=\"{Point.Format(x)}\" y=\"{Point.Format(((index + 0.5) * lineHeight) + (0.35 * size))}\"{fit} xml:space=\"preserve\">{Clean(line)}</text>");
        return $"<g {palette.Fill(text.Stroke)} font-family=\"{family}\" font-size=\"{Point.Format(size)}\" text-anchor=\"{anchor}\">{string.Concat(rows)}</g>";
    }

    /// <summary>Escaped, and without the control characters that XML has no way to write.</summary>
    public static string Clean(string text) => Markup.Escape(string.Concat(text.Select(c => char.IsControl(c) || c >= '\uFFFE' ? ' ' : c)));
}
