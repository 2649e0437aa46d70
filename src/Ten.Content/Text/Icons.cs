using System.IO.Compression;

namespace Ten.Content.Text;

/// <summary>Lucide's icons, which are read only if a site names one.</summary>
internal static class Icons
{
    private static readonly Lazy<Dictionary<string, string>> Shapes = new(Read);

    public static IEnumerable<string> Names => Shapes.Value.Keys;

    /// <summary>What is wrong with a name, or null.</summary>
    public static string? Refusal(string name) => Shapes.Value.ContainsKey(name)
        ? null
        : $"There is no icon '{name}'. {Spelling.Remedy(Nearest(name), "The names are listed at https://lucide.dev/icons/.")}";

    /// <summary>A decoration in the colour and size of the text. Empty for no name, and for an unknown one.</summary>
    public static string Svg(string? name) => name is not null && Shapes.Value.TryGetValue(name, out var shapes)
        ? "<svg class=\"ten-icon\" viewBox=\"0 0 24 24\" width=\"1em\" height=\"1em\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"2\""
            + $" stroke-linecap=\"round\" stroke-linejoin=\"round\" aria-hidden=\"true\">{shapes}</svg>"
        : "";

    private static string? Nearest(string name) => name.Length < 2 ? null
        : Spelling.Closest(name, Names) ?? Names.Where(each => each.Contains(name)).OrderBy(each => each.Length).FirstOrDefault();

    private static Dictionary<string, string> Read()
    {
        var packed = typeof(Icons).Assembly.GetManifestResourceStream("rich/icons.tsv.gz") ?? Stream.Null;
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress));
        return reader.ReadToEnd().Split('\n').Select(line => line.Split('\t')).ToDictionary(cells => cells[0], cells => cells[^1]);
    }
}
