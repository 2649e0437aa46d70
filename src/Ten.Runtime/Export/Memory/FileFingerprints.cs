using System.Collections.Concurrent;
using Ten.Disk;

namespace Ten.Export;

/// <summary>Tells whether a file is as it was: by its bytes, or for a large one such as a photograph, by its time and length.</summary>
internal sealed class FileFingerprints(SiteLayout layout)
{
    private const int LargestRead = 1 << 20;

    private readonly DateTime _started = DateTime.UtcNow;
    private readonly ConcurrentDictionary<string, ulong?> _known = new();

    /// <summary>Zero for a file that is not there. Null for one that may have changed since this export read it.</summary>
    public ulong? Of(string path) => _known.GetOrAdd(path, Take);

    private ulong? Take(string path)
    {
        try
        {
            var file = new FileInfo(RealPath.Of(layout.FullPath(path)));
            if (!file.Exists) return 0;
            var isRead = file.Length <= LargestRead || layout.Folders.Locate(path)?.Area == Area.Data;
            var fingerprint = isRead
                ? TextHash.Of(File.ReadAllBytes(file.FullName))
                : TextHash.Of($"{file.LastWriteTimeUtc.Ticks} {file.Length}");
            return File.GetLastWriteTimeUtc(file.FullName) < _started ? fingerprint | 1 : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
