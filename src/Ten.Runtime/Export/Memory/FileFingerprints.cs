using System.Collections.Concurrent;
using Ten.Disk;
using Ten.Disk.Scanning;

namespace Ten.Export;

/// <summary>The identities of the files that one export reads, each taken once.</summary>
internal sealed class FileFingerprints(SiteLayout layout)
{
    private readonly DateTime _started = DateTime.UtcNow;
    private readonly ConcurrentDictionary<string, FileIdentity?> _known = new();

    /// <summary>Null for a file that may have changed since this export read it.</summary>
    public ulong? Of(string path) => _known.GetOrAdd(path, each => FileIdentity.IfUntouchedSince(_started, layout.FullPath(each)))?.Value;
}
