using System.Buffers.Binary;

namespace Ten.Images.Positions;

/// <summary>The position in an MP4 or QuickTime video.</summary>
internal static class VideoPosition
{
    private const int MaxIndexBytes = 64 << 20;
    private const int FirstFramesBytes = 16 << 20;

    private static ReadOnlySpan<byte> BoxName => [0xA9, (byte)'x', (byte)'y', (byte)'z'];

    /// <summary>Blanks it in the short video that a phone appends to a photograph.</summary>
    /// <returns>True if there was a position.</returns>
    public static bool Remove(Span<byte> file)
    {
        var found = false;
        for (var at = file.IndexOf(BoxName); at >= 0; at = file.IndexOf(BoxName))
        {
            // The box is its size, its name, the length of its text, a language, and text such as "+51.5-000.1/".
            if (at >= 4 && file[(at - 4)..] is [0, 0, 0, var size, _, _, _, _, 0, var length, _, _, (byte)'+' or (byte)'-', ..]
                && size >= length + 12 && at - 4 + size <= file.Length)
            {
                file.Slice(at, size - 4).Clear();
                "free"u8.CopyTo(file[at..]);
                found = true;
            }
            file = file[(at + 4)..];
        }
        return found;
    }

    /// <summary>Reads the video's index and metadata, and of its frames only the first, among which an action camera logs its way.</summary>
    public static bool IsIn(Stream video)
    {
        Span<byte> header = stackalloc byte[16];
        var hasSeenFrames = false;
        for (long at = 0, size; at + header.Length <= video.Length; at += size)
        {
            video.Position = at;
            video.ReadExactly(header);
            size = BinaryPrimitives.ReadUInt32BigEndian(header);
            if (size == 1) size = BinaryPrimitives.ReadInt64BigEndian(header[8..]);
            if (size < 8 || size > video.Length - at) size = video.Length - at;

            var isFrames = header[4..].StartsWith("mdat"u8);
            if (isFrames && hasSeenFrames) continue;
            hasSeenFrames |= isFrames;

            var box = new byte[Math.Min(size, isFrames ? FirstFramesBytes : MaxIndexBytes)];
            video.Position = at;
            video.ReadExactly(box);
            if (PositionTraces.AreIn(box) || (!isFrames && Remove(box))) return true;
        }
        return false;
    }
}
