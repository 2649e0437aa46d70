using Ten.Content.Text;

namespace Ten.Disk.Scanning;

/// <summary>
/// Says whether a file has changed: two equal identities mean the same bytes. It is the hash of the bytes, or for a large file,
/// such as a photograph, of a <see cref="FileStamp"/> that a changed file cannot keep. It holds from one process to the next.
/// </summary>
internal readonly record struct FileIdentity(ulong Value)
{
    private const int LargestAlwaysRead = 1 << 20;

    /// <summary>That of a file which is not there.</summary>
    public static FileIdentity Missing => default;

    /// <summary>Take it before reading the file, or ask <see cref="IfUntouchedSince"/> afterwards.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public static FileIdentity Of(string fullPath)
    {
        if (FileStamp.ProofOf(fullPath) is { Length: > LargestAlwaysRead } proof) return Of(proof);
        return FileStamp.Of(fullPath) is null ? Missing : FromHash(HashOfBytes(fullPath));
    }

    public static FileIdentity Of(FileStamp stamp) =>
        FromHash(TextHash.Of(FormattableString.Invariant($"{stamp.Length} {stamp.Written.Ticks} {stamp.Changed?.Ticks} {stamp.Number}")));

    /// <summary>
    /// The identity of a file that some work has already read. Null if it cannot be read, or may have changed since that work began.
    /// </summary>
    public static FileIdentity? IfUntouchedSince(DateTime started, string fullPath)
    {
        try
        {
            var identity = Of(fullPath);
            return FileStamp.Of(fullPath)?.Touched >= started ? null : identity;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static FileIdentity FromHash(ulong hash) => new(hash | 1);

    private static ulong HashOfBytes(string fullPath)
    {
        using var file = new FileStream(fullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
        var buffer = new byte[Math.Clamp(file.Length, 1, 1 << 16)];
        ulong hash = 0;
        for (int count; (count = file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;)
            hash = TextHash.Mix(hash, TextHash.Of(buffer.AsSpan(0, count)));
        return hash;
    }
}
