namespace Ten.Disk.Scanning;

/// <summary>
/// What the system says of a file at one moment. A tool can give a changed file its old length and time of writing, so this also
/// has the file's number on the disk and the time of its last change of any kind.
/// </summary>
/// <param name="Changed">Null where the system keeps no such time.</param>
internal readonly record struct FileStamp(long Length, DateTime Written, DateTime? Changed, ulong Number)
{
    /// <summary>Two saves within one tick of the disk's clock get one time.</summary>
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(50);

    /// <summary>A time that any change from now on is stamped with or after. The disk's clock lags the system's by up to a tick.</summary>
    public static DateTime Now => DateTime.UtcNow - Tick;

    /// <summary>The last time that anything was done to the file, as far as the system tells.</summary>
    public DateTime Touched => Changed ?? Written;

    /// <summary>The stamp of the file that a path leads to, through any symlinks. Null if there is no file.</summary>
    public static FileStamp? Of(string fullPath)
    {
        if (SystemStamps.Of(fullPath) is { } whole) return whole;
        var file = new FileInfo(fullPath);
        if (file is { Exists: true, LinkTarget: not null }) file = new FileInfo(RealPath.Of(fullPath));
        return file.Exists ? new FileStamp(file.Length, file.LastWriteTimeUtc, Changed: null, Number: 0) : null;
    }

    /// <summary>
    /// A stamp that the file cannot have again once its bytes change. Null if there is none, so that only the bytes can tell.
    /// Take it before reading the file.
    /// </summary>
    public static FileStamp? ProofOf(string fullPath)
    {
        var now = DateTime.UtcNow;
        if (Of(fullPath) is not { Changed: { } changed } stamp) return null;

        // A disk that counts whole seconds is one like FAT, which has no true time of change.
        var isCoarse = changed.Ticks % TimeSpan.TicksPerSecond == 0;
        return !isCoarse && changed < now - Tick ? stamp : null;
    }
}
