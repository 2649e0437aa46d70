using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Text;

namespace Ten.Disk;

/// <summary>Where a site's files are on this machine.</summary>
/// <param name="Root">The project's folder; in a published app, the copy of it that publishing made.</param>
internal sealed record SiteLayout(string Root, SiteFolders Folders, bool IsPublished = false)
{
    /// <summary>Gives, by full path, the text that an editor holds in place of a file's.</summary>
    public Func<string, FileText?>? Unsaved { get; init; }

    /// <param name="path">From the project's folder, with <c>/</c> between the names.</param>
    public string FullPath(string path) => Path.GetFullPath(Path.Combine(Root, IsPublished ? AsPublished(path) : Volumes.ForSystem(path)));

    /// <summary>Publishing puts what lay above the project beneath <c>_up</c>, and drive D in <c>D_drive</c>, as <c>Ten.targets</c> does.</summary>
    public static string AsPublished(string path) => Volumes.Rooted(path).Replace("../", "_up/").Replace(":/", "_drive/").TrimStart('/');

    public string FullPath(SiteFile file) => file.Area == Area.Theme ? file.ToString() : FullPath(Folders.PathOf(file));

    /// <summary>The path from the project's folder of a full path.</summary>
    public string RelativePath(string fullPath)
    {
        var (root, path) = (Volumes.Slashed(Root).TrimEnd('/'), Volumes.Slashed(fullPath));
        return path.Length > root.Length && path[root.Length] == '/' && path.StartsWith(root, RealPath.Comparison)
            ? path.Substring(root.Length + 1)
            : SitePath.Relative(root.TrimStart('/'), path.TrimStart('/'));
    }

    public FileText? Read(SiteFile file) => Read(Folders.PathOf(file));

    /// <summary>Null if there is no such file.</summary>
    public FileText? Read(string path)
    {
        try
        {
            if (Unsaved?.Invoke(FullPath(path)) is { } unsaved) return unsaved;
            using var stream = new FileStream(FullPath(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);
            var length = stream.Length;
            if (length > FileText.MaxBytes && Folders.Locate(path)?.Area != Area.Data && !ApiFiles.Holds(path)) return FileText.TooLarge;
            if (length > FileText.MaxDataBytes) return FileText.TooMuchData;
            var bytes = new byte[length];
            var count = 0;
            for (int read; count < bytes.Length && (read = stream.Read(bytes, count, bytes.Length - count)) > 0;) count += read;
            Array.Resize(ref bytes, count);
            return FileText.Decode(bytes);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return fault is not (ArgumentException or FileNotFoundException) && File.Exists(FullPath(path)) ? FileText.Unreadable(fault.Message) : null;
        }
    }
}
