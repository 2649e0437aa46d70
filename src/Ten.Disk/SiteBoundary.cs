using System.Collections.Concurrent;
using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Settings;
using Ten.Content.Text;

namespace Ten.Disk;

internal enum Standing
{
    Inside,

    /// <summary>A symlink takes it outside the site, and the site does not allow that.</summary>
    Outside,

    /// <summary>It is reached only by going round a cycle of symlinks.</summary>
    Cycle,
}

/// <summary>Tells where symlinks take a site's files. It remembers folders, so make a new one for each pass over the site.</summary>
internal sealed class SiteBoundary(SiteLayout layout, bool allowOutside)
{
    private readonly string[] _roots =
        [.. new[] { "", SitePath.Folder(layout.Folders.Config), layout.Folders.Content, layout.Folders.Templates, layout.Folders.Static }
            .Concat(layout.Folders.Themes).Select(folder => RealPath.Of(layout.FullPath(folder)))];

    private readonly ConcurrentDictionary<string, (string Real, bool IsCycle)> _folders = new();

    /// <summary>Where the folders of <c>[paths] include</c> really are.</summary>
    private readonly string[] _includeRoots = [];

    private readonly PathSettings? _paths;

    /// <summary>Also lets files be read from the folders of <c>[paths] include</c>.</summary>
    public SiteBoundary(SiteLayout layout, PathSettings paths)
        : this(layout, paths.AllowOutsideSymlinks)
    {
        _paths = paths;
        _includeRoots = [.. paths.IncludeFolders(layout.Folders).Select(folder => RealPath.Of(layout.FullPath(folder + "/")))];
    }

    public SiteLayout Layout => layout;

    /// <param name="path">A file or folder, from the project's folder.</param>
    public Standing StandingOf(string path)
    {
        var (real, isCycle) = Follow(path);
        if (isCycle) return Standing.Cycle;

        // A symlink under content/ that leads into such a folder is still not published.
        var roots = _paths?.MayInclude(path, layout.Folders) == true ? _roots.Concat(_includeRoots) : _roots;
        return allowOutside || roots.Any(root => RealPath.IsWithin(real, root)) ? Standing.Inside : Standing.Outside;
    }

    /// <summary>Reads a file that a page names. Null if there is none inside the site.</summary>
    public FileText? Read(string path) => StandingOf(path) == Standing.Inside ? layout.Read(path) : null;

    public FileText? Read(SiteFile file) => Read(layout.Folders.PathOf(file));

    /// <summary>The same for a file of any kind and size that a run block depends on.</summary>
    public string? DigestOf(string path)
    {
        try
        {
            if (StandingOf(path) != Standing.Inside || !File.Exists(layout.FullPath(path))) return null;
            using var file = new FileStream(layout.FullPath(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Digest.Of(file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private (string Real, bool IsCycle) Follow(string path)
    {
        var isTop = path.Length == 0 || SitePath.Name(path) == ".." || Volumes.IsTop(path);
        if (isTop) return (RealPath.Of(layout.FullPath(path.Length == 0 ? "" : path + "/")), false);
        var parent = Folder(SitePath.Folder(path));
        var real = RealPath.Of(parent.Real, SitePath.Name(path));
        var isLink = real != Path.Combine(parent.Real, SitePath.Name(path));
        return (real, parent.IsCycle || (isLink && SitePath.SelfAndAbove(SitePath.Folder(path)).Any(above => RealPath.IsWithin(Folder(above).Real, real))));
    }

    private (string Real, bool IsCycle) Folder(string path) => _folders.TryGetValue(path, out var known) ? known : _folders[path] = Follow(path);
}
