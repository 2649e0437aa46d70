namespace Ten.Engines.Caching;

/// <summary>
/// The one way in which results are kept on disk. A file is only ever replaced whole, so another process reads either the old one
/// or the new one. A cache that cannot be read or written costs time, and nothing else.
/// </summary>
internal sealed class CacheFolder(string path)
{
    private const string DraftEnding = ".tmp";

    private static readonly TimeSpan DraftLifetime = TimeSpan.FromMinutes(10);

    /// <summary>Empty if there is no such file.</summary>
    public byte[] Read(string name)
    {
        byte[] bytes = [];
        var file = Path.Combine(path, name);
        if (File.Exists(file)) Attempt(() => bytes = File.ReadAllBytes(file));
        return bytes;
    }

    public bool TryWrite(string name, Action<Stream> write)
    {
        var draft = Path.Combine(path, $"{name}.{Path.GetRandomFileName()}{DraftEnding}");
        var isWritten = Attempt(() =>
        {
            Directory.CreateDirectory(path);
            using (var file = File.Create(draft, bufferSize: 1 << 16)) write(file);
            File.Move(draft, Path.Combine(path, name), overwrite: true);
        });
        if (!isWritten) Attempt(() => File.Delete(draft));
        return isWritten;
    }

    /// <summary>A file's date says when it was last wanted, to within a day.</summary>
    public void NoteUse(string name) => Attempt(() =>
    {
        var file = new FileInfo(Path.Combine(path, name));
        if (DateTime.UtcNow - file.LastWriteTimeUtc > TimeSpan.FromDays(1)) file.LastWriteTimeUtc = DateTime.UtcNow;
    });

    /// <summary>Removes what processes left that were killed while writing.</summary>
    public void DeleteDrafts() => Attempt(() =>
    {
        foreach (var draft in Files("*" + DraftEnding).Where(file => DateTime.UtcNow - file.LastWriteTimeUtc > DraftLifetime)) draft.Delete();
    });

    /// <summary>Age counts from the folder's last use, so that a site that is left alone loses nothing.</summary>
    public void DeleteUnusedFor(TimeSpan lifetime) => Attempt(() =>
    {
        var files = Files("*");
        var lastUse = files.Select(file => file.LastWriteTimeUtc).DefaultIfEmpty().Max();
        foreach (var file in files.Where(file => lastUse - file.LastWriteTimeUtc > lifetime)) file.Delete();
    });

    private FileInfo[] Files(string pattern) => Directory.Exists(path) ? new DirectoryInfo(path).GetFiles(pattern) : [];

    private static bool Attempt(Action access)
    {
        try
        {
            access();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
