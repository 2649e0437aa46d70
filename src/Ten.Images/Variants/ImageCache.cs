using Ten.Images.Originals;

namespace Ten.Images.Variants;

/// <summary>Encoded images on disk, each named by a hash of all that it was made from.</summary>
/// <param name="folder">Null keeps nothing.</param>
internal sealed class ImageCache(string? folder)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(30);

    private int _isPruned;

    public byte[] Get(string name, Func<byte[]> encode)
    {
        PruneOnce();
        var file = folder is null ? null : new FileInfo(Path.Combine(folder, name));
        if (file is not null && TryRead(file) is { } kept) return kept;

        var bytes = encode();
        if (file is not null) TryWrite(file, bytes);
        return bytes;
    }

    private static byte[]? TryRead(FileInfo file)
    {
        try
        {
            if (!file.Exists) return null;
            var bytes = File.ReadAllBytes(file.FullName);

            // The date says when it was last wanted.
            if (DateTime.UtcNow - file.LastWriteTimeUtc > TimeSpan.FromDays(1)) file.LastWriteTimeUtc = DateTime.UtcNow;
            return ImageKinds.IsWhole(bytes) ? bytes : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static void TryWrite(FileInfo file, byte[] bytes)
    {
        try
        {
            file.Directory?.Create();
            var draft = $"{file.FullName}.{Guid.NewGuid():N}";
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, file.FullName, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A cache that cannot be written only costs time.
        }
    }

    /// <summary>Age counts from the cache's last use, so that a site that is left alone loses nothing.</summary>
    private void PruneOnce()
    {
        if (folder is null || Interlocked.Exchange(ref _isPruned, 1) == 1) return;
        try
        {
            var files = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFiles() : [];
            var lastUse = files.Select(file => file.LastWriteTimeUtc).DefaultIfEmpty().Max();
            foreach (var file in files.Where(file => lastUse - file.LastWriteTimeUtc > Lifetime)) file.Delete();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Another process is using it, and the next one will try again.
        }
    }
}
