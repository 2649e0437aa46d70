using System.Buffers;
using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using Ten.Content.Site;

namespace Ten.Rendering.Search;

/// <summary>The fingerprinted files of one index. Safe on any thread.</summary>
internal sealed class SearchFiles
{
    private const int FingerprintBytes = 6;

    // These files are never part of a page, so text in any script can stay as short as it is.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? _buffer;

    private readonly ConcurrentQueue<Route> _routes = new();

    public IEnumerable<Route> Routes => _routes;

    public static byte[] Json(Action<Utf8JsonWriter> write)
    {
        var buffer = _buffer ??= new ArrayBufferWriter<byte>();
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer, Options)) write(json);
        return buffer.WrittenSpan.ToArray();
    }

    /// <returns>The file's name, without its ending.</returns>
    public string Add(byte[] content, string ending = ".json")
    {
        var name = Convert.ToHexStringLower(SHA256.HashData(content), 0, FingerprintBytes);

        // Together they hold all the text of the site, so they wait compressed.
        var packed = ArrayPool<byte>.Shared.Rent(BrotliEncoder.GetMaxCompressedLength(content.Length));
        if (!BrotliEncoder.TryCompress(content, packed, out var length, quality: 0, window: 16))
            throw new InvalidOperationException("A file of the search index could not be compressed.");
        _routes.Enqueue(new PackedFile(SearchRoutes.Folder + name + ending, packed[..length], content.Length));
        ArrayPool<byte>.Shared.Return(packed);
        return name;
    }

    public string AddArray(Action<Utf8JsonWriter> writeItems) => Add(Json(json =>
    {
        json.WriteStartArray();
        writeItems(json);
        json.WriteEndArray();
    }));

    private sealed record PackedFile(string Url, byte[] Packed, int Length) : Route(Url)
    {
        public override string Kind => "search";
        public override bool IsImmutable => true;

        public override RouteContent Write(RenderContext context)
        {
            var bytes = new byte[Length];
            return BrotliDecoder.TryDecompress(Packed, bytes, out _) ? new RouteContent(Bytes: bytes) : throw new InvalidDataException(Url);
        }
    }
}

internal static class SearchJson
{
    public static void WriteTexts(this Utf8JsonWriter json, params ReadOnlySpan<string> texts)
    {
        json.WriteStartArray();
        foreach (var text in texts) json.WriteStringValue(text);
        json.WriteEndArray();
    }
}
