using System.Buffers.Binary;

namespace Ten.Images.Originals;

/// <param name="Start">Where its length stands. Its type, its data and its checksum follow.</param>
internal readonly record struct PngChunk(string Type, int Start, int DataLength)
{
    public int End => Start + DataLength + 12;

    public Range Data => (Start + 8)..(End - 4);
}

internal static class PngChunks
{
    /// <summary>The chunks that are there in full, up to the one that ends the image.</summary>
    public static List<PngChunk> Of(ReadOnlySpan<byte> file)
    {
        var chunks = new List<PngChunk>();
        for (var at = 8; at + 12 <= file.Length && chunks is not [.., { Type: "IEND" }]; at = chunks[^1].End)
        {
            var length = BinaryPrimitives.ReadUInt32BigEndian(file[at..]);
            if (length > file.Length - at - 12) break;
            chunks.Add(new PngChunk(Encoding.Latin1.GetString(file.Slice(at + 4, 4)), at, (int)length));
        }
        return chunks;
    }

    public static byte[] Write(string type, byte[] data)
    {
        byte[] chunk = [0, 0, 0, 0, .. Encoding.Latin1.GetBytes(type), .. data, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        Seal(chunk, new PngChunk(type, Start: 0, data.Length));
        return chunk;
    }

    /// <summary>Writes the CRC-32 of a chunk whose data has changed.</summary>
    public static void Seal(Span<byte> file, PngChunk chunk)
    {
        var sum = uint.MaxValue;
        foreach (var value in file[(chunk.Start + 4)..(chunk.End - 4)])
        {
            sum ^= value;
            for (var bit = 0; bit < 8; bit++) sum = (sum >> 1) ^ ((sum & 1) * 0xEDB88320);
        }
        BinaryPrimitives.WriteUInt32BigEndian(file[(chunk.End - 4)..], ~sum);
    }
}
