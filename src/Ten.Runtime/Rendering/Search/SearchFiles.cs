using System.Buffers;
using System.Collections.Concurrent;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using Ten.Content.Site.Routes;
using Ten.Content.Site.Search;

namespace Ten.Rendering.Search;

/// <summary>The fingerprinted files of one index. Safe on any thread.</summary>
/// <param name="deliver">Takes each file as it is made. Null if the files have to wait until they are asked for.</param>
internal sealed class SearchFiles(Action<Route>? deliver)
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
        var url = SearchRoutes.Folder + name + ending;
        deliver?.Invoke(new IndexFile(url, () => content));
        _routes.Enqueue(new IndexFile(url, deliver is null ? Packed(url, content) : Delivered));
        return name;
    }

    public string AddRows(IEnumerable<string[]> rows) => Add(Json(json => json.WriteRows(rows)));

    private static byte[] Delivered() => throw new InvalidOperationException("A file of the search index was asked for twice.");

    // Together the files hold all the text of the site, so they wait compressed.
    private static Func<byte[]> Packed(string url, byte[] content)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(BrotliEncoder.GetMaxCompressedLength(content.Length));
        if (!BrotliEncoder.TryCompress(content, buffer, out var packedLength, quality: 0, window: 16))
            throw new InvalidOperationException("A file of the search index could not be compressed.");
        var (packed, length) = (buffer[..packedLength], content.Length);
        ArrayPool<byte>.Shared.Return(buffer);
        return () =>
        {
            var bytes = new byte[length];
            return BrotliDecoder.TryDecompress(packed, bytes, out _) ? bytes : throw new InvalidDataException(url);
        };
    }

    private sealed record IndexFile(string Url, Func<byte[]> Read) : Route(Url)
    {
        public override string Kind => "search";
        public override bool IsImmutable => true;

        public override RouteContent Write(RenderContext context) => new(Bytes: Read());
    }
}

internal static class SearchJson
{
    public static void WriteRows(this Utf8JsonWriter json, IEnumerable<string[]> rows)
    {
        json.WriteStartArray();
        foreach (var row in rows) json.WriteTexts(row);
        json.WriteEndArray();
    }

    public static void WriteTexts(this Utf8JsonWriter json, params ReadOnlySpan<string> texts)
    {
        json.WriteStartArray();
        foreach (var text in texts) json.WriteStringValue(text);
        json.WriteEndArray();
    }
}
