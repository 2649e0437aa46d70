using System.IO.Compression;

namespace Ten.Images.Positions;

/// <summary>Takes the GPS position out of a file of any kind, or refuses the file.</summary>
internal static class GpsPosition
{
    /// <summary>A drawing may hold a drawing that holds a photograph.</summary>
    private const int MaxDepth = 4;

    private const int MaxUnpackedBytes = 256 << 20;

    /// <summary>Null if there is no position.</summary>
    /// <exception cref="PositionStays">It cannot be taken out.</exception>
    public static byte[]? Remove(byte[] file, int depth = 0) => Remove(new MemoryStream(file, writable: false), depth);

    /// <inheritdoc cref="Remove(byte[], int)"/>
    /// <param name="file">It has to be able to seek. Only a file that may have to be rewritten is read whole.</param>
    public static byte[]? Remove(Stream file, int depth = 0)
    {
        if (depth > MaxDepth) return null;

        // Some formats start with a long header of text, so more is read than any signature needs.
        var head = file.ReadUpTo((int)Math.Min(file.Length, 1 << 15));
        file.Position = 0;
        switch (Carriers.Of(head))
        {
            case Carrier.Picture:
                return PicturePosition.Remove(Whole(file));
            case Carrier.Pdf:
                return RemoveFromPdf(Whole(file));
            case Carrier.Text:
                // Latin-1 gives every other byte back as it was, whatever the text's encoding.
                return TextPosition.MayBeIn(file) ? TextPosition.Remove(Whole(file), Encoding.Latin1, depth) : null;
            case Carrier.WideText:
                return TextPosition.Remove(Whole(file), head[0] == 0xFF ? Encoding.Unicode : Encoding.BigEndianUnicode, depth);
            case Carrier.Gzip:
                return RemoveFromGzip(file, depth);
            case Carrier.Video:
                return VideoPosition.IsIn(file) ? throw PositionStays.InVideo() : null;
            case Carrier.Zip:
                HeldPosition.RefuseInZip(file);
                return null;
            default:
                return HeldPosition.IsIn(file) ? throw (head is [0x1A, 0x45, ..] ? PositionStays.InVideo() : PositionStays.InOther()) : null;
        }
    }

    /// <summary>The next bytes of a stream: fewer if it ends first, or if its compressed data is damaged.</summary>
    public static byte[] ReadUpTo(this Stream stream, int limit)
    {
        using var read = new MemoryStream();
        try
        {
            var buffer = new byte[Math.Min(limit, 1 << 16)];
            for (int count; read.Length < limit && (count = stream.Read(buffer, 0, Math.Min(buffer.Length, limit - (int)read.Length))) > 0;)
                read.Write(buffer, 0, count);
        }
        catch (Exception fault) when (fault is InvalidDataException or InvalidOperationException)
        {
            // What came before the damage is all that any reader gets.
        }
        return read.ToArray();
    }

    private static byte[] Whole(Stream file)
    {
        if (file.Length > Array.MaxLength) throw PositionStays.TooLarge();
        var bytes = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(bytes);
        return bytes;
    }

    // A PDF holds each JPEG as it was, and blanking moves nothing. It would break a signature, though.
    private static byte[]? RemoveFromPdf(byte[] file)
    {
        if (!PositionTraces.AreIn(file)) return null;
        return file.IndexOf("/ByteRange"u8) >= 0 ? throw PositionStays.InOther() : PicturePosition.Remove(file);
    }

    // An .svgz is one drawing, and can be packed again. A .tar.gz is only looked into.
    private static byte[]? RemoveFromGzip(Stream file, int depth)
    {
        byte[] Unpacked(int limit)
        {
            file.Position = 0;
            using var gzip = new GZipStream(file, CompressionMode.Decompress, leaveOpen: true);
            return gzip.ReadUpTo(limit);
        }

        var head = Unpacked(Carriers.HeadLength);
        var isOneImage = Carriers.Of(head) == Carrier.Picture || (Carriers.Of(head) == Carrier.Text && head.Contains((byte)'<'));
        var inside = Unpacked(isOneImage ? MaxUnpackedBytes : HeldPosition.Reach);
        if (!isOneImage) return PositionTraces.AreIn(inside) ? throw PositionStays.InOther() : null;
        if (Remove(inside, depth + 1) is not { } cleaned) return null;
        if (inside.Length == MaxUnpackedBytes) throw PositionStays.TooLarge();

        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal)) gzip.Write(cleaned);
        return packed.ToArray();
    }
}
