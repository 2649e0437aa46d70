namespace Ten.Tests.Support;

/// <summary>A temporary folder of files, given as <c>["content/a.md"] = "text"</c>.</summary>
internal class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("ten-test-").FullName;

    public string this[string path]
    {
        get => File.ReadAllText(PathOf(path));
        set => Write(path, System.Text.Encoding.UTF8.GetBytes(value));
    }

    public string PathOf(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public bool Has(string path) => Path.Exists(PathOf(path));

    public void Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path)) ?? Root);
        File.WriteAllBytes(PathOf(path), bytes);
    }

    public void Delete(string path)
    {
        if (Directory.Exists(PathOf(path))) Directory.Delete(PathOf(path), recursive: true);
        else File.Delete(PathOf(path));
    }

    /// <summary>The files beneath a folder, by their paths from it, in order.</summary>
    public List<string> Files(string folder) => !Has(folder) ? [] :
        [.. Directory.EnumerateFiles(PathOf(folder), "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(PathOf(folder), file).Replace('\\', '/')).Order(StringComparer.Ordinal)];

    /// <summary>Copies a folder's files in, leaving out what a build or an export made.</summary>
    public void CopyFrom(string folder, string into = "")
    {
        foreach (var file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(folder, file)))
            if (file.Split('/', '\\')[0] is not ("bin" or "obj" or "build")) Write(Path.Combine(into, file), File.ReadAllBytes(Path.Combine(folder, file)));
    }

    public virtual void Dispose()
    {
        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Windows keeps a loaded assembly open; the system clears its temporary folder in time.
        }
    }
}
