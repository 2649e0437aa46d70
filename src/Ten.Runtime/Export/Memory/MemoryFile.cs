namespace Ten.Export;

/// <summary>
/// A <see cref="RememberedExport"/> on disk. One that is damaged, or cannot be read or written, costs time and nothing else.
/// </summary>
internal sealed class MemoryFile(string path)
{
    public RememberedExport? Read(ulong structure)
    {
        try
        {
            var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
            var length = bytes.Length - sizeof(ulong);
            if (length < sizeof(ulong) || BitConverter.ToUInt64(bytes, length) != TextHash.Of(bytes.AsSpan(0, length))) return null;

            // The structure's hash covers Ten's version, and so this format's.
            using var reader = new BinaryReader(new MemoryStream(bytes));
            if (reader.ReadUInt64() != structure) return null;
            var documents = ReadList(reader, static each => each.ReadUInt64());
            var routes = ReadList(reader, static each => KeyValuePair.Create(each.ReadString(), ReadRoute(each)));
            return new RememberedExport(structure, documents, routes.ToDictionary());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(RememberedExport export)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(export.Structure);
        WriteList(writer, export.Documents, writer.Write);
        WriteList(writer, export.Routes, route =>
        {
            writer.Write(route.Key);
            WriteRoute(writer, route.Value);
        });
        writer.Write(TextHash.Of(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? "");
            File.WriteAllBytes(path, bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // What is left fails its checksum, or describes files that the next export finds changed.
        }
    }

    private static RememberedRoute ReadRoute(BinaryReader reader) => new(
        Output: reader.ReadUInt64(),
        Bodies: ReadList(reader, static each => each.Read7BitEncodedInt()),
        Backlinks: ReadList(reader, static each => (each.Read7BitEncodedInt(), each.ReadUInt64())),
        Files: ReadList(reader, static each => (each.ReadString(), each.ReadUInt64())),
        Anchors: ReadList(reader, static each => new AnchorUse(each.ReadString(), each.ReadString())),
        Published: ReadList(reader, static each => each.ReadString()));

    private static void WriteRoute(BinaryWriter writer, RememberedRoute route)
    {
        writer.Write(route.Output);
        WriteList(writer, route.Bodies, writer.Write7BitEncodedInt);
        WriteList(writer, route.Backlinks, each =>
        {
            writer.Write7BitEncodedInt(each.Page);
            writer.Write(each.Hash);
        });
        WriteList(writer, route.Files, each =>
        {
            writer.Write(each.Path);
            writer.Write(each.Fingerprint);
        });
        WriteList(writer, route.Anchors, each =>
        {
            writer.Write(each.Url);
            writer.Write(each.Anchor);
        });
        WriteList(writer, route.Published, writer.Write);
    }

    private static T[] ReadList<T>(BinaryReader reader, Func<BinaryReader, T> read)
    {
        var count = reader.Read7BitEncodedInt();
        var items = count == 0 ? [] : new T[count];
        for (var i = 0; i < count; i++) items[i] = read(reader);
        return items;
    }

    private static void WriteList<T>(BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        foreach (var item in items) write(item);
    }
}
