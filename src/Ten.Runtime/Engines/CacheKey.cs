using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Ten.Engines;

/// <summary>A hash of everything that one result depends on.</summary>
internal readonly record struct CacheKey(ulong High, ulong Low)
{
    /// <summary>Tells the pictures of one page apart in their class names and ids.</summary>
    public string ShortName => High.ToString("x16", CultureInfo.InvariantCulture)[..10];

    public static CacheKey Of(params ReadOnlySpan<string> parts)
    {
        var text = new StringBuilder();
        // The lengths keep ("ab", "c") apart from ("a", "bc").
        foreach (var part in parts)
            text.Append(part.Length).Append(':').Append(part);

        var hash = SHA256.HashData(MemoryMarshal.AsBytes(text.ToString().AsSpan()));
        return new CacheKey(BinaryPrimitives.ReadUInt64LittleEndian(hash), BinaryPrimitives.ReadUInt64LittleEndian(hash.AsSpan(8)));
    }
}
