using Ten.Content.Problems;

namespace Ten.Disk.Scanning;

/// <summary>What happened on disk since the last look.</summary>
internal sealed class Changes
{
    /// <summary>Files or folders that were written, made, moved or removed.</summary>
    public HashSet<SiteFile> Files { get; } = [];

    /// <summary>Those of them that pages include.</summary>
    public HashSet<SiteFile> Included { get; } = [];

    /// <summary>True when anything at all may have changed, so that every file has to be read.</summary>
    public bool IsUnknown { get; set; }

    /// <summary>True when the system dropped events, so that something surely has.</summary>
    public bool WereLost { get; set; }
}
