namespace Ten.Engines.Caching;

/// <summary>The engines' results on disk: a version, then each entry's key, checksum, length and text.</summary>
internal sealed class CacheFile(string folder)
{
    private const string Name = "render.pack";
    private const int VersionSize = 16;
    private const int EntryHeaderSize = 24;

    // Changes with Ten's code, its embedded assets and the versions of the libraries that it was built against.
    private static readonly byte[] Version = typeof(CacheFile).Module.ModuleVersionId.ToByteArray();

    private readonly CacheFolder _folder = new(folder);

    /// <summary>The entries in the order written, as far as the file makes sense. Checksums are left for first use.</summary>
    public List<CacheEntry> Read()
    {
        List<CacheEntry> entries = [];
        var bytes = _folder.Read(Name);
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
        _folder.DeleteDrafts();
        return _folder.TryWrite(Name, file => Write(file, entries));
    }

    private static void Write(Stream file, IEnumerable<CacheEntry> entries)
    {
        using var writer = new BinaryWriter(file);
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
}
