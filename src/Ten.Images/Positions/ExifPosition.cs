using System.Buffers.Binary;

namespace Ten.Images.Positions;

/// <summary>
/// Blanks the GPS directory of every EXIF block in a file. A block is found by its own signature and not through the file's
/// format, since phones add further images, each with a block, where the format has no entry for them.
/// </summary>
internal readonly ref struct ExifPosition(Span<byte> block)
{
    private const int GpsTag = 0x8825;
    private const int EntrySize = 12;
    private const int MaxDirectories = 1000;

    private readonly Span<byte> _block = block;

    private bool IsLittleEndian => _block[0] == 'I';

    /// <summary>The bytes that one value takes, by the number of its type.</summary>
    private static ReadOnlySpan<byte> TypeSizes => [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];

    /// <returns>True if there was a position.</returns>
    public static bool Remove(Span<byte> file) => RemoveBehind(file, "II*\0"u8) | RemoveBehind(file, "MM\0*"u8);

    private static bool RemoveBehind(Span<byte> file, ReadOnlySpan<byte> signature)
    {
        var found = false;
        for (var at = file.IndexOf(signature); at >= 0; at = file.IndexOf(signature))
        {
            // In a JPEG the segment's length bounds the block, so that a false offset can never reach the pixels.
            var isSegment = at >= 10 && file[(at - 10)..] is [0xFF, 0xE1, ..] && file[..at].EndsWith("Exif\0\0"u8);
            var length = isSegment ? BinaryPrimitives.ReadUInt16BigEndian(file[(at - 8)..]) - 8 : int.MaxValue;
            found |= new ExifPosition(file.Slice(at, Math.Clamp(length, 4, file.Length - at))).RemoveAll();
            file = file[(at + 4)..];
        }
        return found;
    }

    private bool RemoveAll()
    {
        var found = false;
        var directory = Long(4);
        for (var count = 0; count < MaxDirectories && EntriesOf(directory) > 0; count++)
        {
            var next = Long(directory + 2 + (EntriesOf(directory) * EntrySize));
            found |= RemoveFrom(directory);
            directory = next;
        }
        return found;
    }

    private bool RemoveFrom(long directory)
    {
        var count = EntriesOf(directory);
        var end = (int)directory + 2 + (count * EntrySize);
        for (var entry = (int)directory + 2; entry < end; entry += EntrySize)
        {
            if (Short(entry) != GpsTag || Short(entry + 2) is not (4 or 13) || Long(entry + 4) != 1) continue;
            Blank(Long(entry + 8));

            // The later entries and the link to the next directory move up. Nothing else moves, so every offset holds.
            var tail = _block[entry..Math.Min(end + 4, _block.Length)];
            tail[EntrySize..].CopyTo(tail);
            tail[^EntrySize..].Clear();
            if (IsLittleEndian) BinaryPrimitives.WriteUInt16LittleEndian(_block[(int)directory..], (ushort)(count - 1));
            else BinaryPrimitives.WriteUInt16BigEndian(_block[(int)directory..], (ushort)(count - 1));
            return true;
        }
        return false;
    }

    private void Blank(long directory)
    {
        const int LastGpsField = 0x1F;
        var count = EntriesOf(directory);
        for (var index = 0; index < count; index++)
        {
            var entry = (int)directory + 2 + (index * EntrySize);
            if (Short(entry) > LastGpsField) continue;

            var size = Short(entry + 2) < TypeSizes.Length ? TypeSizes[Short(entry + 2)] * Long(entry + 4) : 0;
            var values = Long(entry + 8);
            if (size > 4 && values >= 8 && values + size <= _block.Length) _block.Slice((int)values, (int)size).Clear();
            _block.Slice(entry, EntrySize).Clear();
        }
    }

    /// <summary>Zero for a directory that does not lie whole inside the block.</summary>
    private int EntriesOf(long directory) =>
        directory >= 8 && directory + 2 + (Short(directory) * EntrySize) <= _block.Length ? Short(directory) : 0;

    private int Short(long at) => at + 2 > _block.Length ? 0
        : IsLittleEndian ? BinaryPrimitives.ReadUInt16LittleEndian(_block[(int)at..])
        : BinaryPrimitives.ReadUInt16BigEndian(_block[(int)at..]);

    private long Long(long at) => at + 4 > _block.Length ? 0
        : IsLittleEndian ? BinaryPrimitives.ReadUInt32LittleEndian(_block[(int)at..])
        : BinaryPrimitives.ReadUInt32BigEndian(_block[(int)at..]);
}
