using System.Buffers;
using System.Collections.Concurrent;
using Ten.Disk;

namespace Ten.Export;

/// <summary>
/// One export's hold on the output folder. Changed files are written to a staging folder and renamed into place only by
/// <see cref="Commit"/>, so a failed export changes nothing and a killed one leaves only whole files.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    private const string StagingName = ".ten-staging";

    private readonly string _root;
    private readonly string _staging;
    private readonly bool _existed;
    private readonly FileStream _lock;
    private readonly HashSet<string> _owned;

    /// <summary>What is there now, by path in NFC.</summary>
    private readonly Dictionary<string, OutputEntry> _existing;
    private readonly ConcurrentDictionary<string, bool> _stagedFolders = new();

    /// <summary>Every file of this export, and whether it had to be written.</summary>
    private readonly ConcurrentDictionary<string, bool> _files = new();

    /// <param name="onWait">Called if another export holds the folder.</param>
    public OutputFolder(string root, Action onWait, CancellationToken cancel)
    {
        (_root, _staging, _existed) = (root, Path.Combine(root, StagingName), Directory.Exists(root));
        _lock = OutputLock.Take(root, onWait, cancel);
        try
        {
            _owned = Manifest.Read(root);
            if (Directory.Exists(_staging)) HeldFiles.Retry(() => Directory.Delete(_staging, recursive: true));
            _existing = OutputListing.Of(root);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public int Written => _files.Count(file => file.Value);

    public int Count => _files.Count;

    public bool IsEmpty => _owned.Count == 0;

    /// <summary>Makes a file that is already there part of this export.</summary>
    public void Keep(string path) => _files.TryAdd(path, false);

    /// <summary>Of a file's bytes as they were before this export. Null if there is no such file.</summary>
    public ulong? HashOf(string path) => Read(path, static bytes => (ulong?)TextHash.Of(bytes));

    /// <summary>A file's text as it was before this export.</summary>
    public string? TextOf(string path) => Read(path, Encoding.UTF8.GetString);

    public void Put(string path, ReadOnlySpan<byte> content)
    {
        if (!(_files[path] = !Holds(path, content))) return;
        using var file = File.OpenHandle(Stage(path), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite);
        RandomAccess.Write(file, content, 0);
    }

    public void Copy(string path, string source)
    {
        using var from = new FileStream(source, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        if (!(_files[path] = !Holds(path, from))) return;
        from.Position = 0;
        using var to = new FileStream(Stage(path), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        from.CopyTo(to);
    }

    /// <param name="prune">Whether to remove the files of earlier exports that this one did not make.</param>
    /// <param name="force">Whether to replace files that Ten did not write.</param>
    /// <returns>How many files were removed.</returns>
    public int Commit(bool prune, bool force)
    {
        var made = _files.Keys.Select(Manifest.HashOf).ToHashSet();
        bool IsStale(string path) =>
            _existing[path].Kind == EntryKind.File && !_files.ContainsKey(path) && _owned.Contains(Manifest.HashOf(path));
        var stale = prune ? _existing.Keys.Where(IsStale).ToHashSet() : [];
        RefuseObstacles(stale);
        if (!force) RefuseOthersFiles();

        // Both the old files and the new are on record while they move, so that the next export can finish what a killed one began.
        SaveManifest([.. _owned, .. made]);
        foreach (var path in stale) Remove(path);
        if (Directory.Exists(_staging)) MoveInto(_staging, _root);
        if (prune) SaveManifest(made);
        return stale.Count;
    }

    public void Dispose()
    {
        try
        {
            if (Directory.Exists(_staging)) HeldFiles.Retry(() => Directory.Delete(_staging, recursive: true));
            _lock.Dispose();
            if (!_existed && !Directory.EnumerateFileSystemEntries(_root).Any()) Directory.Delete(_root);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The next export clears the staging folder.
            _lock.Dispose();
        }
    }

    private T? Read<T>(string path, Func<ReadOnlySpan<byte>, T> use)
    {
        if (_existing.GetValueOrDefault(path) is not { Kind: EntryKind.File, Length: < int.MaxValue / 2 } existing) return default;
        var buffer = ArrayPool<byte>.Shared.Rent((int)existing.Length);
        using var file = File.OpenHandle(existing.FullPath, share: FileShare.ReadWrite);
        var result = use(buffer.AsSpan(0, RandomAccess.Read(file, buffer.AsSpan(0, (int)existing.Length), 0)));
        ArrayPool<byte>.Shared.Return(buffer);
        return result;
    }

    private bool Holds(string path, ReadOnlySpan<byte> content)
    {
        if (_existing.GetValueOrDefault(path) is not { Kind: EntryKind.File } existing || existing.Length != content.Length) return false;
        var buffer = ArrayPool<byte>.Shared.Rent(content.Length);
        using var file = File.OpenHandle(existing.FullPath, share: FileShare.ReadWrite);
        var same = buffer.AsSpan(0, RandomAccess.Read(file, buffer.AsSpan(0, content.Length), 0)).SequenceEqual(content);
        ArrayPool<byte>.Shared.Return(buffer);
        return same;
    }

    private bool Holds(string path, FileStream content)
    {
        if (_existing.GetValueOrDefault(path) is not { Kind: EntryKind.File } existing || existing.Length != content.Length) return false;
        using var file = new FileStream(existing.FullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        var size = (int)Math.Clamp(existing.Length, 1, 1 << 16);
        var (mine, theirs) = (new byte[size], new byte[size]);
        for (int count; (count = content.ReadAtLeast(mine, size, throwOnEndOfStream: false)) > 0;)
            if (!mine.AsSpan(0, count).SequenceEqual(theirs.AsSpan(0, file.ReadAtLeast(theirs, size, throwOnEndOfStream: false)))) return false;
        return true;
    }

    private string Stage(string path)
    {
        // The router refuses such paths; this is the last line, for a file whose own name is one.
        if (path.Split('/').Any(name => name is ".." or ".git" || name.StartsWith(".ten-", Ordinal)))
            throw new OutputRefused($"'{path}' cannot be written, since the name is reserved. Rename its source.");
        var folder = SitePath.Folder(path);
        if (!_stagedFolders.ContainsKey(folder))
        {
            Directory.CreateDirectory(Path.Combine(_staging, folder));
            _stagedFolders[folder] = true;
        }
        return Path.Combine(_staging, path);
    }

    private void RefuseObstacles(HashSet<string> stale)
    {
        foreach (var folder in _stagedFolders.Keys.SelectMany(SitePath.SelfAndAbove).Distinct())
        {
            if (_existing.GetValueOrDefault(folder) is not { Kind: not EntryKind.Folder } obstacle || stale.Contains(folder)) continue;
            var kind = obstacle.Kind == EntryKind.Link ? "symlink" : "file";
            throw new OutputRefused($"'{obstacle.FullPath}' is a {kind} where the output needs a folder. Move it away.");
        }
        foreach (var path in _files.Keys.Where(path => _existing.GetValueOrDefault(path) is { Kind: EntryKind.Folder }))
        {
            var inside = _existing.Where(inner => inner.Key.StartsWith(path + "/", Ordinal));
            if (inside.Any(inner => inner.Value.Kind != EntryKind.Folder && !stale.Contains(inner.Key)))
                throw new OutputRefused($"'{_existing[path].FullPath}' is a folder of other files where the output needs a file. Move it away.");
        }
    }

    // A file with the very same bytes loses nothing, and becomes Ten's.
    private void RefuseOthersFiles()
    {
        var others = _files.Where(file => file.Value && _existing.GetValueOrDefault(file.Key) is { Kind: not EntryKind.Folder })
            .Select(file => file.Key).Where(path => !_owned.Contains(Manifest.HashOf(path))).Order(StringComparer.Ordinal).ToList();
        if (others.Count == 0) return;
        var more = others.Count > 1 ? $" (and {others.Count - 1:N0} more)" : "";
        throw new OutputRefused($"The export would replace '{_existing[others[0]].FullPath}'{more}, which Ten did not write. "
            + "Move that away, choose another folder with --output, or replace it with --force.");
    }

    private void Remove(string path)
    {
        HeldFiles.Retry(() => File.Delete(_existing[path].FullPath));
        foreach (var folder in SitePath.SelfAndAbove(SitePath.Folder(path)).SkipLast(1).Select(above => _existing[above].FullPath))
        {
            if (Directory.EnumerateFileSystemEntries(folder).Any()) break;
            HeldFiles.Retry(() => Directory.Delete(folder));
        }
    }

    // A new folder moves in whole, which for a first export is a handful of renames.
    private static void MoveInto(string from, string to)
    {
        foreach (var entry in new DirectoryInfo(from).GetFileSystemInfos())
        {
            var target = new DirectoryInfo(Path.Combine(to, entry.Name));
            if (entry is DirectoryInfo && target.Exists) MoveInto(entry.FullName, target.FullName);
            else if (entry is DirectoryInfo) HeldFiles.Retry(() => Directory.Move(entry.FullName, target.FullName));
            else
            {
                if (target.Exists) HeldFiles.Retry(() => target.Delete(recursive: true));
                HeldFiles.Retry(() => File.Move(entry.FullName, target.FullName, overwrite: true));
            }
        }
    }

    private void SaveManifest(HashSet<string> hashes)
    {
        if (hashes.SetEquals(_owned) && _existing.ContainsKey(Manifest.FileName)) return;
        var draft = Path.Combine(Directory.CreateDirectory(_staging).FullName, Manifest.FileName);
        File.WriteAllText(draft, Manifest.Format(hashes));
        HeldFiles.Retry(() => File.Move(draft, Path.Combine(_root, Manifest.FileName), overwrite: true));
        _existing[Manifest.FileName] = new(Path.Combine(_root, Manifest.FileName), EntryKind.File, 0);
        _owned.Clear();
        _owned.UnionWith(hashes);
    }
}
