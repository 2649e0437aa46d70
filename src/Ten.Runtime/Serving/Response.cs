using System.IO.Compression;
using System.Security.Cryptography;

namespace Ten.Serving;

/// <summary>One way of sending a response's bytes.</summary>
internal sealed record Representation(byte[] Bytes, string ETag, string? Encoding);

/// <summary>A body to send: bytes in memory, or a file too large or too dense to be worth keeping there.</summary>
internal sealed class Response
{
    private const int WorthCompressing = 256;

    private Representation? _plain;
    private Representation? _brotli;
    private Representation? _gzip;

    public Response(byte[] bytes, string mediaType) => (Bytes, MediaType, IsCompressible) = (bytes, mediaType, bytes.Length >= WorthCompressing && MediaTypes.IsCompressible(mediaType));

    public Response(FileInfo file, string mediaType) => (File, MediaType, Bytes) = (file, mediaType, []);

    public static Response Failure { get; } =
        new("<!doctype html><html lang=\"en\"><meta charset=\"utf-8\"><title>Error</title><body><p>This page could not be rendered. The server's output says why.</p></body></html>\n"u8.ToArray(), MediaTypes.Html);

    public byte[] Bytes { get; }

    public FileInfo? File { get; }

    public string MediaType { get; }

    public bool IsCompressible { get; }

    public Representation Plain => _plain ??= new(Bytes, $"\"{Convert.ToHexStringLower(SHA256.HashData(Bytes), 0, 12)}\"", null);

    public Representation Brotli => _brotli ??= Compressed("br", output => new BrotliStream(output, CompressionLevel.Optimal));

    public Representation Gzip => _gzip ??= Compressed("gzip", output => new GZipStream(output, CompressionLevel.Optimal));

    private Representation Compressed(string encoding, Func<Stream, Stream> compressor)
    {
        using var output = new MemoryStream();
        using (var stream = compressor(output)) stream.Write(Bytes);
        return new(output.ToArray(), Plain.ETag.Insert(Plain.ETag.Length - 1, "-" + encoding), encoding);
    }
}
