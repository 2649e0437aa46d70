using Ten.Content.Files;
using Ten.Disk;

namespace Ten.Import.Reading;

/// <summary>The old site's files, which are only ever read. Paths start from its root and have <c>/</c> between the names.</summary>
internal sealed class OldFolder
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>The repository that holds the site, or else the site's own folder. Nothing beyond it is read.</summary>
    private readonly string _boundary;

    public OldFolder(string path)
    {
        if (!Directory.Exists(path)) throw new Refusal($"There is no folder '{path}'. Name the folder of the site to import.");
        Root = Path.TrimEndingDirectorySeparator(RealPath.Of(Path.GetFullPath(path)));
        var repository = Root;
        while (repository is not null && !Path.Exists(Path.Join(repository, ".git"))) repository = Path.GetDirectoryName(repository);
        _boundary = repository ?? Root;
    }

    public string Root { get; }

    /// <summary>Symlinks and folders that were left out because they lead beyond the repository.</summary>
    public SortedSet<string> Outside { get; } = new(StringComparer.Ordinal);

    /// <summary>Joins two paths, keeping any <c>..</c> that climbs above the site.</summary>
    public static string Combine(string folder, string path) => SiteFolders.Combine(folder, path);

    public static bool IsWithin(string folder, string path)
    {
        var slash = Path.DirectorySeparatorChar;
        return (path + slash).StartsWith(folder.TrimEnd(slash) + slash, RealPath.Comparison);
    }

    public string FullPath(string path) => Path.GetFullPath(Path.Join(Root, path));

    public bool Has(string path) => !path.Contains('\0') && File.Exists(FullPath(path)) && IsInside(path);

    public bool HasFolder(string path) => !path.Contains('\0') && Directory.Exists(FullPath(path)) && IsInside(path);

    public string? FirstOf(params IEnumerable<string> paths) => paths.FirstOrDefault(Has);

    public SourceText Read(string path) => SourceText.Read(FullPath(path));

    /// <summary>The names of the folders directly inside one.</summary>
    public List<string> Folders(string folder) => [.. Entries(folder).OfType<DirectoryInfo>().Select(entry => entry.Name)];

    /// <summary>The files beneath a folder, by their paths from it, in ordinal order.</summary>
    /// <param name="skips">Says, of such a path to a file or folder, whether to leave it out.</param>
    public List<string> Files(string folder, Func<string, bool>? skips = null)
    {
        var files = new List<string>();
        void Visit(string inner, List<string> above)
        {
            var real = RealPath.Of(FullPath(SitePath.Join(folder, inner)));
            // A cycle of symlinks ends where it would repeat.
            if (above.Contains(real)) return;
            foreach (var entry in Entries(SitePath.Join(folder, inner)))
            {
                var path = SitePath.Join(inner, entry.Name);
                if (entry.Name is ".git" or ".DS_Store" || skips?.Invoke(path) == true) continue;
                if (entry is DirectoryInfo) Visit(path, [.. above, real]);
                else if (entry.LinkTarget is null || IsLinkToFile(SitePath.Join(folder, path))) files.Add(path);
            }
        }
        Visit("", []);
        files.Sort(StringComparer.Ordinal);
        return files;
    }

    private bool IsLinkToFile(string path) =>
        IsInside(path) && new FileInfo(RealPath.Of(FullPath(path))) is { Exists: true, LinkTarget: null };

    private IEnumerable<FileSystemInfo> Entries(string folder) => !HasFolder(folder)
        ? []
        : new DirectoryInfo(FullPath(folder)).EnumerateFileSystemInfos("*", Everything)
            .OrderBy(entry => entry.Name, StringComparer.Ordinal);

    private bool IsInside(string path)
    {
        var real = RealPath.Of(FullPath(path));
        if (IsWithin(_boundary, real) && !IsWithin(Path.Join(_boundary, ".git"), real)) return true;
        Outside.Add(path);
        return false;
    }
}
