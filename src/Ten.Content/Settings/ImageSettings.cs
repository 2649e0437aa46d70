using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[images]</c>.</summary>
/// <param name="Widths">In rising order.</param>
/// <param name="Quality">Null leaves each format its own.</param>
/// <param name="Sizes">Null for the width of the theme's text.</param>
internal sealed record ImageSettings(IReadOnlyList<int> Widths, bool Webp, bool Avif, int? Quality, string? Sizes, bool Cards)
{
    /// <summary>The longest side that WebP can hold.</summary>
    public const int LongestSide = 16_383;

    private static readonly int[] UsualWidths = [480, 960, 1440];

    public static readonly Field Schema = new("images", FieldType.RecordOf(
        new("widths", FieldType.ListOf(FieldType.Int with { Min = 1, Max = LongestSide }), "In pixels; [480, 960, 1440] by default."),
        new("formats", FieldType.ListOf(FieldType.OneOf("webp", "avif")), "What images are encoded as; [\"webp\"] by default."),
        new("quality", FieldType.Int with { Min = 1, Max = 100 }, "From 1 to 100; by default 78, and 50 for AVIF."),
        new("sizes", FieldType.Text, "The sizes attribute, which says how wide the layout shows an image in a page's text."),
        new("cards", FieldType.Flag, "Draws an Open Graph picture for each page that has no thumbnail.")),
        "Images, with the Ten.Images package.");

    public static ImageSettings Read(MapValue table, List<Mistake> mistakes)
    {
        foreach (var key in (string[])["widths", "formats"])
        {
            if (table[key] is ListValue { Items: [] } empty)
                mistakes.Add(new Mistake(empty.Place, $"'{key}' is empty, so no image could be made. Name one, or remove the key."));
        }

        var asked = (table["widths"]?.AsList() ?? []).OfType<Scalar>().Select(width => width.AsWhole() ?? 0);
        var widths = asked.Where(width => width is >= 1 and <= LongestSide).Select(width => (int)width).Distinct().ToList();
        widths.Sort();
        var formats = table.Texts("formats").Select(Names.Key).ToList();
        return new ImageSettings(
            Widths: widths.Count > 0 ? widths : UsualWidths,
            Webp: formats.Contains("webp") || !formats.Contains("avif"),
            Avif: formats.Contains("avif"),
            Quality: table.Count("quality") is { } quality and >= 1 and <= 100 ? quality : null,
            Sizes: table.Text("sizes"),
            Cards: table.Flag("cards") ?? false);
    }
}
