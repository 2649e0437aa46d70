using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ten.Engines.Caching;

/// <summary>One result in UTF-8, with the checksum that it had when it was made.</summary>
internal sealed class CacheEntry(CacheKey key, ReadOnlyMemory<byte> text, uint checksum)
{
    /// <summary>Roughly what an entry takes in memory beside its text.</summary>
    private const int Overhead = 128;

    public CacheEntry(CacheKey key, byte[] text)
        : this(key, text, ChecksumOf(key, text))
    {
    }

    public CacheKey Key => key;

    public ReadOnlyMemory<byte> Text => text;

    public uint Checksum => checksum;

    public int Size => text.Length + Overhead;

    public bool IsIntact => ChecksumOf(key, text.Span) == checksum;

    /// <summary>A count that rises with every use of the cache; the lowest is dropped first.</summary>
    public long LastUse { get; set; }

    // A warm export is over before the JIT would get round to this loop.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static uint ChecksumOf(CacheKey key, ReadOnlySpan<byte> text)
    {
        var sum = BitOperations.Crc32C(BitOperations.Crc32C(uint.MaxValue, key.High), key.Low);
        for (; text.Length >= sizeof(ulong); text = text[sizeof(ulong)..])
            sum = BitOperations.Crc32C(sum, BinaryPrimitives.ReadUInt64LittleEndian(text));
        foreach (var last in text)
            sum = BitOperations.Crc32C(sum, last);
        return sum;
    }
}
