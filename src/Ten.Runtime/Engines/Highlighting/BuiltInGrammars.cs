using System.IO.Compression;

namespace Ten.Engines.Highlighting;

internal static class BuiltInGrammars
{
    public static IReadOnlyList<GrammarSource> All { get; } =
    [
        .. EmbeddedAssets.ReadText("languages.tsv").Split('\n').Select(FromRow),
        new("ten.nix-shell", [], () => EmbeddedAssets.ReadBytes("nix-shell.json")) { InjectsInto = ["source.nix"] },
    ];

    /// <summary>A row holds the file's name, the scope, the languages and the injections.</summary>
    private static GrammarSource FromRow(string row)
    {
        var cells = row.Split('\t');
        return new GrammarSource(cells[1], Words(cells[2]), () => Unpack(cells[0])) { Injections = Words(cells[3]) };
    }

    private static string[] Words(string cell) => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static byte[] Unpack(string name)
    {
        using var packed = new GZipStream(EmbeddedAssets.Open($"grammars/{name}.gz"), CompressionMode.Decompress);
        using var json = new MemoryStream();
        packed.CopyTo(json);
        return json.ToArray();
    }
}
