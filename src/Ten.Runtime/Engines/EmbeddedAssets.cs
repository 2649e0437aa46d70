using System.IO.Compression;

namespace Ten.Engines;

/// <summary>The files that NpmAssets.targets embeds.</summary>
internal static class EmbeddedAssets
{
    private const string Root = "rich/";

    public static string[] List(string folder) =>
    [
        .. typeof(EmbeddedAssets).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Root + folder, StringComparison.Ordinal))
            .Select(name => name[(Root.Length + folder.Length)..])
            .Order(StringComparer.Ordinal),
    ];

    public static Stream Open(string name) =>
        typeof(EmbeddedAssets).Assembly.GetManifestResourceStream(Root + name)
        ?? throw new FileNotFoundException($"Ten holds no asset named '{name}'.", name);

    public static byte[] ReadBytes(string name)
    {
        using var stream = Open(name);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A name that ends in <c>.gz</c> is unpacked.</summary>
    public static string ReadText(string name)
    {
        if (!name.EndsWith(".gz", Ordinal))
            return Encoding.UTF8.GetString(ReadBytes(name));

        using var reader = new StreamReader(new GZipStream(Open(name), CompressionMode.Decompress));
        return reader.ReadToEnd();
    }
}
