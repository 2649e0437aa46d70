using System.Runtime.InteropServices;

namespace Ten.Content.Text;

/// <summary>A quick 64-bit fingerprint that is the same in every process. It detects edits; it is no defence against forgery.</summary>
internal static class TextHash
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    public static ulong Of(string text)
    {
        var hash = (ulong)text.Length;
        var words = MemoryMarshal.Cast<char, ulong>(text.AsSpan());
        foreach (var word in words)
            hash = Mix(hash, word);
        for (var i = words.Length * 4; i < text.Length; i++)
            hash = Mix(hash, text[i]);
        return Mix(hash, 0);
    }

    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        var hash = (ulong)bytes.Length;
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        foreach (var word in words)
            hash = Mix(hash, word);
        for (var i = words.Length * 8; i < bytes.Length; i++)
            hash = Mix(hash, bytes[i]);
        return Mix(hash, 0);
    }

    /// <summary>Adds a word, such as another hash, to a hash.</summary>
    public static ulong Mix(ulong hash, ulong word)
    {
        hash = unchecked((hash ^ word) * Multiplier);
        return hash ^ (hash >> 29);
    }
}
