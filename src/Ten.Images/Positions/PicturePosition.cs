using System.Buffers.Binary;
using System.IO.Compression;
using Ten.Images.Originals;

namespace Ten.Images.Positions;

/// <summary>Takes the GPS position out of a picture's file, and leaves its pixels and its other metadata as they are.</summary>
internal static class PicturePosition
{
    private const int MaxPackedBytes = 16 << 20;

    /// <summary>Null if there is no position. The array may be changed.</summary>
    /// <exception cref="PositionStays">It has one in a place that cannot be blanked.</exception>
    public static byte[]? Remove(byte[] file)
    {
        var isJxl = file.Length > 12 && file.AsSpan(4).StartsWith("JXL "u8);
        var cleaned = ImageKinds.OfBytes(file) == ImageKind.Png ? RemoveFromPng(file)
            : Blank(file) | (isJxl && BlankPackedBoxes(file)) ? file
            : null;
        return PositionTraces.AreIn(cleaned ?? file) ? throw PositionStays.InPicture() : cleaned;
    }

    private static bool Blank(Span<byte> bytes) => ExifPosition.Remove(bytes) | XmpPosition.Remove(bytes) | VideoPosition.Remove(bytes);

    private static byte[]? RemoveFromPng(byte[] file)
    {
        // What follows the last chunk has no checksum. Some phones append the photograph that was edited.
        var all = PngChunks.Of(file);
        var found = all is [.., var last] && Blank(file.AsSpan(last.End));
        var chunks = all.Where(chunk => chunk.Type is "eXIf" or "exIf" or "tEXt" or "zTXt" or "iTXt");

        // From the end, so that a chunk that changes its length moves none that is still to come.
        foreach (var chunk in chunks.Reverse())
        {
            var data = file[chunk.Data];
            var cleaned = Blank(data) ? data : chunk.Type.EndsWith("Xt", Ordinal) ? CleanText(chunk.Type, data) : null;
            if (cleaned is null) continue;

            var replacement = cleaned.Length == 0 ? [] : PngChunks.Write(chunk.Type, cleaned);
            file = [.. file.AsSpan(0, chunk.Start), .. replacement, .. file.AsSpan(chunk.End)];
            found = true;
        }
        return found ? file : null;
    }

    /// <summary>For text that is compressed, or is EXIF in hex as ImageMagick writes it, and cannot be blanked in place.</summary>
    /// <returns>The chunk's new data; empty to drop the chunk, and null if it holds no position.</returns>
    private static byte[]? CleanText(string type, byte[] data)
    {
        var keyword = Encoding.Latin1.GetString([.. data.TakeWhile(value => value != 0)]);
        if (keyword.Contains("GPS", Ordinal)) return [];

        var text = data.Skip(keyword.Length + 1).ToArray();
        var isPacked = type == "zTXt" || (type == "iTXt" && text is [1, ..]);
        if (type == "zTXt") text = [.. text.Skip(1)];
        if (type == "iTXt") text = [.. AfterZero(AfterZero(text.Skip(2)))];
        var header = data[..^text.Length];
        if (isPacked) text = Unpack(new ZLibStream(new MemoryStream(text), CompressionMode.Decompress));
        if (!keyword.StartsWith("Raw profile type", Ordinal)) return isPacked && Blank(text) ? [.. header, .. Pack(text)] : null;

        // The profile's name and length come first, each on a line.
        var lines = Encoding.Latin1.GetString(text).TrimStart().Split('\n').Skip(2);
        var hex = string.Concat(lines.SelectMany(line => line.Where(char.IsAsciiHexDigit)));
        return Blank(Convert.FromHexString(hex.AsSpan(0, hex.Length / 2 * 2))) ? [] : null;
    }

    private static byte[] Pack(byte[] text)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal)) zlib.Write(text);
        return packed.ToArray();
    }

    private static IEnumerable<byte> AfterZero(IEnumerable<byte> bytes) => bytes.SkipWhile(value => value != 0).Skip(1);

    // JPEG XL keeps its metadata in Brotli, inside boxes called "brob". One with a position becomes padding.
    private static bool BlankPackedBoxes(byte[] file)
    {
        var found = false;
        for (int at = 0, size; at + 12 <= file.Length; at += size)
        {
            size = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(at));
            if (size < 8 || size > file.Length - at) break;
            if (size < 12 || !file.AsSpan(at + 4).StartsWith("brob"u8)) continue;
            if (!Blank(Unpack(new BrotliStream(new MemoryStream(file, at + 12, size - 12), CompressionMode.Decompress)))) continue;

            file.AsSpan(at + 4, size - 4).Clear();
            "free"u8.CopyTo(file.AsSpan(at + 4));
            found = true;
        }
        return found;
    }

    private static byte[] Unpack(Stream packed)
    {
        using (packed) return packed.ReadUpTo(MaxPackedBytes);
    }
}
