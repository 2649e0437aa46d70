using System.IO.Compression;

namespace Ten.Images.Positions;

/// <summary>The position in a file that Ten cannot rewrite, such as an archive or a document with a photograph in it.</summary>
internal static class HeldPosition
{
    /// <summary>How far a file is searched from each of its ends, where formats keep their metadata.</summary>
    public const int Reach = 16 << 20;

    /// <summary>A picture's metadata comes before its pixels.</summary>
    private const int PictureReach = 256 << 10;

    public static bool IsIn(Stream file)
    {
        bool IsFrom(long start, long length)
        {
            var bytes = new byte[length];
            file.Position = start;
            file.ReadExactly(bytes);
            return PositionTraces.AreIn(bytes);
        }

        return file.Length <= 2 * Reach ? IsFrom(0, file.Length) : IsFrom(0, Reach) || IsFrom(file.Length - Reach, Reach);
    }

    /// <summary>Office documents and e-books are ZIP files too.</summary>
    /// <exception cref="PositionStays">One of its pictures has a position.</exception>
    public static void RefuseInZip(Stream file)
    {
        try
        {
            using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
            if (zip.Entries.FirstOrDefault(HasPosition) is { } picture) throw PositionStays.InOther(picture.FullName);
        }
        catch (InvalidDataException)
        {
            if (IsIn(file)) throw PositionStays.InOther();
        }
    }

    private static bool HasPosition(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted) return false;
        using var part = entry.Open();
        var head = part.ReadUpTo(Carriers.HeadLength);
        if (Carriers.Of(head) != Carrier.Picture) return false;
        byte[] start = [.. head, .. part.ReadUpTo(PictureReach)];
        return PositionTraces.AreIn(start);
    }
}
