namespace Ten.Engines.Caching;

/// <summary>
/// The cache on disk: a version, then each entry's key, checksum, length and text.
/// The file is only ever replaced whole, so another process reads either the old one or the new one.
/// </summary>
internal sealed class CacheFile(string folder)
{
    private const string Name = "render.pack";
    private const int VersionSize = 16;
    private const int EntryHeaderSize = 24;

    // Changes with Ten's code, its embedded assets and the versions of the libraries that it was built against.
    private static readonly byte[] Version = typeof(CacheFile).Module.ModuleVersionId.ToByteArray();

    private readonly string _path = Path.Combine(folder, Name);

    /// <summary>The entries in the order written, as far as the file makes sense. Checksums are left for first use.</summary>
    public List<CacheEntry> Read()
    {
        List<CacheEntry> entries = [];
        var bytes = ReadBytes();
        if (!bytes.AsSpan().StartsWith(Version))
            return entries;

        using var reader = new BinaryReader(new MemoryStream(bytes, VersionSize, bytes.Length - VersionSize));
        for (var start = VersionSize + EntryHeaderSize; start <= bytes.Length;)
        {
            var key = new CacheKey(reader.ReadUInt64(), reader.ReadUInt64());
            var checksum = reader.ReadUInt32();
            var length = reader.ReadInt32();
            if (length < 0 || length > bytes.Length - start)
                break;

            entries.Add(new CacheEntry(key, bytes.AsMemory(start, length), checksum));
            reader.BaseStream.Position += length;
            start += length + EntryHeaderSize;
        }

        return entries;
    }

    public bool TryWrite(IEnumerable<CacheEntry> entries)
    {
        var draft = $"{_path}.{Path.GetRandomFileName()}.tmp";
        var written = Attempt(() =>
        {
            Directory.CreateDirectory(folder);
            Write(draft, entries);
            File.Move(draft, _path, overwrite: true);
        });
        Attempt(() => DeleteDrafts(draft));
        return written;
    }

    private static void Write(string path, IEnumerable<CacheEntry> entries)
    {
        using var writer = new BinaryWriter(File.Create(path, bufferSize: 1 << 16));
        writer.Write(Version);
        foreach (var entry in entries)
        {
            writer.Write(entry.Key.High);
            writer.Write(entry.Key.Low);
            writer.Write(entry.Checksum);
            writer.Write(entry.Text.Length);
            writer.Write(entry.Text.Span);
        }
    }

    private byte[] ReadBytes()
    {
        byte[] bytes = [];
        if (File.Exists(_path))
            Attempt(() => bytes = File.ReadAllBytes(_path));
        return bytes;
    }

    /// <summary>Removes this process's draft, and those of processes that were killed while writing.</summary>
    private void DeleteDrafts(string own)
    {
        File.Delete(own);
        foreach (var other in Directory.GetFiles(folder, Name + ".*.tmp"))
        {
            if (DateTime.UtcNow - File.GetLastWriteTimeUtc(other) > TimeSpan.FromMinutes(10))
                File.Delete(other);
        }
    }

    /// <summary>A cache that cannot be read or written costs time, and nothing else.</summary>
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
