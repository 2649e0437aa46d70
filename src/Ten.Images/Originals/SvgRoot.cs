namespace Ten.Images.Originals;

/// <summary>Reads an SVG's size from its root element. Nothing else of it is parsed, and nothing is drawn.</summary>
internal static class SvgRoot
{
    /// <returns>Null if the file is no SVG.</returns>
    /// <exception cref="BadImage">It is cut short.</exception>
    public static Original? Measure(Original original, byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes));
        var text = reader.ReadToEnd();
        if (StartTag.First(text, "svg") is not { } root) return null;
        if (text[root.End - 2] != '/' && text.IndexOf("svg", root.End, Ordinal) < 0)
            throw new BadImage("is cut short: its svg element never ends. Copy the file again.");

        var (width, height) = (Pixels(root.Attributes.GetValueOrDefault("width")), Pixels(root.Attributes.GetValueOrDefault("height")));
        if (width > 0 && height > 0) return original with { Width = width, Height = height };

        var box = root.Attributes.GetValueOrDefault("viewBox", "").Split([' ', ',', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return box is [_, _, var across, var down] && Pixels(across) > 0 && Pixels(down) > 0
            ? original with { Width = Pixels(across), Height = Pixels(down), IsElastic = true }
            : original with { IsElastic = true };
    }

    /// <summary>Zero for a length that depends on its surroundings.</summary>
    private static int Pixels(string? length)
    {
        var text = length?.Trim() ?? "";
        var digits = new string([.. text.TakeWhile(c => char.IsAsciiDigit(c) || c == '.')]);
        var scale = text[digits.Length..] switch { "" or "px" => 1, "pt" => 96 / 72.0, "mm" => 96 / 25.4, "cm" => 96 / 2.54, "in" => 96, _ => 0 };
        return double.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? (int)Math.Round(number * scale) : 0;
    }
}
