using Ten.Disk;

namespace Ten.Import.Writing;

/// <summary>The new site's folder. Files gather in a hidden folder, and move into place only when the import is whole.</summary>
internal sealed class TargetFolder : IDisposable
{
    private readonly string _typed;
    private readonly string _root;

    /// <summary>The outermost folder that had to be made for the import, if any.</summary>
    private readonly string? _made;
    private bool _isCommitted;

    public TargetFolder(string path, OldFolder source)
    {
        _typed = path;
        _root = Path.TrimEndingDirectorySeparator(RealPath.Of(Path.GetFullPath(path)));
        if (File.Exists(_root)) throw new Refusal($"'{path}' is a file. Name a folder for the new site.");
        if (OldFolder.IsWithin(source.Root, _root))
            throw new Refusal($"'{path}' lies in the old site, which is never written to. Name a folder outside it.");
        foreach (var name in new[] { "content", "site.toml" }) RefuseIfTaken(name);

        for (var folder = _root; folder is not null && !Directory.Exists(folder); folder = Path.GetDirectoryName(folder)) _made = folder;
        Staging = Directory.CreateDirectory(Path.Join(_root, $".ten-import-{Guid.NewGuid():N}")).FullName;
    }

    public string Staging { get; }

    public string Name => Path.GetFileName(_root);

    public bool HasProject => Directory.EnumerateFiles(_root, "*.csproj").Any();

    public bool Has(string path) => Path.Exists(Path.Join(_root, path));

    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public void Write(string path, byte[] bytes) => File.WriteAllBytes(Prepare(path), bytes);

    // File.Copy would make a read-only copy of a read-only file.
    public void Copy(string fullPath, string path)
    {
        using var from = File.OpenRead(fullPath);
        using var to = File.Create(Prepare(path));
        from.CopyTo(to);
    }

    public void Delete(string path) => File.Delete(Prepare(path));

    /// <summary>Moves every file into place, or none.</summary>
    public void Commit()
    {
        var moves = MovesFrom("").ToList();
        foreach (var path in moves) RefuseIfTaken(path);
        var done = new List<string>();
        try
        {
            foreach (var path in moves)
            {
                Directory.Move(Path.Join(Staging, path), Path.Join(_root, path));
                done.Add(path);
            }
            _isCommitted = true;
        }
        finally
        {
            foreach (var path in done.Where(_ => !_isCommitted)) Directory.Move(Path.Join(_root, path), Path.Join(Staging, path));
        }
    }

    public void Dispose()
    {
        Directory.Delete(Staging, recursive: true);
        if (_isCommitted || _made is null) return;
        for (var folder = _root; folder?.Length >= _made.Length; folder = Path.GetDirectoryName(folder)) Directory.Delete(folder);
    }

    /// <summary>A folder moves whole, unless the target has one of its name.</summary>
    private IEnumerable<string> MovesFrom(string folder) => new DirectoryInfo(Path.Join(Staging, folder)).EnumerateFileSystemInfos()
        .Select(entry => (Path: SitePath.Join(folder, entry.Name), IsFolder: entry is DirectoryInfo))
        .SelectMany(entry => entry.IsFolder && Directory.Exists(Path.Join(_root, entry.Path)) ? MovesFrom(entry.Path) : [entry.Path]);

    private void RefuseIfTaken(string path)
    {
        if (Has(path)) throw new Refusal($"'{_typed}' is in use: it already has '{path}'. Name a new folder, or move that away.");
    }

    private string Prepare(string path)
    {
        var full = Path.GetFullPath(Path.Join(Staging, path));
        if (!OldFolder.IsWithin(Staging, full))
            throw new Refusal($"The old site's settings put '{path}' outside the new site. Correct them.");
        Directory.CreateDirectory(Path.GetDirectoryName(full) ?? Staging);
        return full;
    }
}
