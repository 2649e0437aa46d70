using System.Buffers.Binary;

namespace Ten.Images.Positions;

/// <summary>
/// Blanks the GPS directory of every EXIF block in a file. A block is found by its own signature and not through the file's
/// format, since phones add further images, each with a block, where the format has no entry for them.
/// </summary>
internal readonly ref struct ExifPosition
{
    private const int GpsTag = 0x8825;
    private const int ExifTag = 0x8769;
    private const int SubImagesTag = 0x014A;
    private const int PackedOriginalTag = 0xC68C;
    private const int LatitudeTag = 2;
    private const int LastGpsField = 0x1F;
    private const int MaxDirectories = 1000;

    private readonly Span<byte> _block;
    private readonly bool _blanks;

    private ExifPosition(Span<byte> block, bool blanks)
    {
        _block = block;
        _blanks = blanks;
    }

    /// <summary>Cameras without a receiver write a GPS directory too, which holds only its version.</summary>
    [Flags]
    private enum Found { Nothing = 0, Directory = 1, Coordinates = 2 }

    /// <summary>The bytes that one value takes, by the number of its type.</summary>
    private static ReadOnlySpan<byte> TypeSizes => [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

    private bool IsLittleEndian => _block[0] == 'I';

    /// <summary>The bytes of an offset or a count of values. BigTIFF has wider ones.</summary>
    private int Word => Number(2, 2) == '+' ? 8 : 4;

    /// <summary>The bytes of the number of entries, with which a directory starts.</summary>
    private int CountSize => Word == 8 ? 8 : 2;

    /// <summary>An entry is a tag, a type, a count, and the values or their offset.</summary>
    private int EntrySize => 4 + (2 * Word);

    /// <summary>Whether a file is one such block: TIFF, BigTIFF, JPEG XR, or a raw file. Olympus and Panasonic sign theirs otherwise.</summary>
    public static bool Starts(ReadOnlySpan<byte> file) => file.Length >= 8 && Encoding.Latin1.GetString(file[..4])
        is "II*\0" or "MM\0*" or "II+\0" or "MM\0+" or "IIRO" or "IIRS" or "MMOR" or "IIU\0" or "II\u00BC\u0001";

    /// <returns>True if there was a position.</returns>
    /// <exception cref="PositionStays">The file also holds the compressed original, as a DNG may.</exception>
    public static bool Remove(Span<byte> file) => Search(file, blanks: true) != Found.Nothing;

    public static bool HasCoordinates(Span<byte> file) => Search(file, blanks: false).HasFlag(Found.Coordinates);

    private static Found Search(Span<byte> file, bool blanks)
    {
        if (file.IsEmpty) return Found.Nothing;
        var own = Starts(file) ? new ExifPosition(file, blanks).SearchAll() : Found.Nothing;
        return own | SearchBehind(file, "II*\0"u8, blanks) | SearchBehind(file, "MM\0*"u8, blanks);
    }

    private static Found SearchBehind(Span<byte> file, ReadOnlySpan<byte> signature, bool blanks)
    {
        var found = Found.Nothing;
        for (int at = 0, step; (step = file[(at + 1)..].IndexOf(signature)) >= 0;)
        {
            at += step + 1;

            // In a JPEG the segment's length bounds the block, so that a false offset can never reach the pixels.
            var isSegment = at >= 10 && file[(at - 10)..] is [0xFF, 0xE1, ..] && file[..at].EndsWith("Exif\0\0"u8);
            var length = isSegment ? BinaryPrimitives.ReadUInt16BigEndian(file[(at - 8)..]) - 8 : int.MaxValue;
            var block = new ExifPosition(file.Slice(at, Math.Clamp(length, 4, file.Length - at)), blanks);

            // Canon's CR3 has a box for each directory, and this one is the GPS directory itself.
            found |= file[..at].EndsWith("CMT4"u8) ? block.SearchFields(block.Number(4, 4)) : block.SearchAll();
        }
        return found;
    }

    private Found SearchAll()
    {
        var found = Found.Nothing;
        var hasPackedOriginal = false;
        var pending = new Queue<long>([Number(Word, Word)]);
        for (var seen = new HashSet<long>(); seen.Count < MaxDirectories && pending.TryDequeue(out var directory);)
        {
            if (EntriesOf(directory) == 0 || !seen.Add(directory)) continue;
            pending.Enqueue(Number(EntryAt(directory, EntriesOf(directory)), Word));

            // From the last, since taking an entry out moves those after it.
            for (var index = EntriesOf(directory) - 1; index >= 0; index--)
            {
                var entry = EntryAt(directory, index);
                var tag = Number(entry, 2);
                hasPackedOriginal |= tag == PackedOriginalTag;
                if (tag is not (GpsTag or ExifTag or SubImagesTag) || Number(entry + 2, 2) is not (4 or 9 or 13 or 16 or 18)) continue;

                var offsets = OffsetsOf(entry);
                if (tag != GpsTag) offsets.ForEach(pending.Enqueue);
                else if (offsets is [var fields]) found |= TakeOut(directory, entry, fields);
            }
        }
        return hasPackedOriginal && found.HasFlag(Found.Coordinates) ? throw PositionStays.InPicture() : found;
    }

    private Found TakeOut(long directory, int entry, long fields)
    {
        var count = EntriesOf(directory);
        var found = Found.Directory | SearchFields(fields);
        if (!_blanks || count == 0) return found;

        // The later entries and the link to the next directory move up. Nothing else moves, so every offset holds.
        var tail = _block[entry..Math.Clamp(EntryAt(directory, count) + Word, entry + EntrySize, _block.Length)];
        tail[EntrySize..].CopyTo(tail);
        tail[^EntrySize..].Clear();
        SetCount(directory, count - 1);
        return found;
    }

    private Found SearchFields(long directory)
    {
        var found = Found.Nothing;
        var count = EntriesOf(directory);
        for (var index = 0; index < count; index++)
        {
            var entry = EntryAt(directory, index);
            if (Number(entry, 2) > LastGpsField || !_block.Slice(entry, EntrySize).ContainsAnyExcept((byte)0)) continue;

            // A camera without a fix writes zeros over ones or over zeros.
            var values = ValuesOf(entry);
            var isLatitude = Number(entry, 2) == LatitudeTag && values.ContainsAnyExcept((byte)0, (byte)1);
            found |= isLatitude ? Found.Directory | Found.Coordinates : Found.Directory;
            if (!_blanks) continue;

            values.Clear();
            _block.Slice(entry, EntrySize).Clear();
        }
        return found;
    }

    private List<long> OffsetsOf(int entry)
    {
        const int Most = 16;
        var values = ValuesOf(entry);
        var size = TypeSizes[(int)Number(entry + 2, 2)];
        var offsets = new List<long>();
        for (var at = 0; at < values.Length && offsets.Count < Most; at += size) offsets.Add(Number(values.Slice(at, size)));
        return offsets;
    }

    /// <summary>Empty if they do not lie whole inside the block.</summary>
    private Span<byte> ValuesOf(int entry)
    {
        var type = Number(entry + 2, 2);
        var size = type < TypeSizes.Length ? TypeSizes[(int)type] * Number(entry + 4, Word) : 0;
        var start = size <= Word ? entry + 4 + Word : Number(entry + 4 + Word, Word);
        return start >= 8 && start + size <= _block.Length ? _block.Slice((int)start, (int)size) : [];
    }

    private int EntryAt(long directory, int index) => (int)directory + CountSize + (index * EntrySize);

    /// <summary>Zero for a directory that does not lie whole inside the block.</summary>
    private int EntriesOf(long directory)
    {
        var count = Number(directory, CountSize);
        return directory >= 8 && count <= ushort.MaxValue && directory + CountSize + (count * EntrySize) <= _block.Length ? (int)count : 0;
    }

    private void SetCount(long directory, int count)
    {
        if (IsLittleEndian) BinaryPrimitives.WriteUInt16LittleEndian(_block[(int)directory..], (ushort)count);
        else BinaryPrimitives.WriteUInt16BigEndian(_block[((int)directory + CountSize - 2)..], (ushort)count);
    }

    private long Number(long at, int size) => at + size > _block.Length ? 0 : Number(_block.Slice((int)at, size));

    /// <summary>At most what 32 bits hold, which is already past the end of any block.</summary>
    private long Number(ReadOnlySpan<byte> bytes)
    {
        ulong value = 0;
        for (var index = 0; index < bytes.Length; index++) value = (value << 8) | bytes[IsLittleEndian ? bytes.Length - 1 - index : index];
        return (long)Math.Min(value, uint.MaxValue);
    }
}
