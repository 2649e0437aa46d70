using System.IO.Enumeration;
using Ten.Content.Data;
using Ten.Content.Documents;
using Ten.Content.Problems;
using Ten.Content.Settings;
using Ten.Content.Text;

namespace Ten.Disk.Scanning;

/// <summary>The files that a site has on disk, each list in ordinal order.</summary>
internal sealed class SourceListing
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = true };

    private readonly SiteLayout _layout;
    private readonly Lazy<SiteBoundary> _boundary;

    public SourceListing(SiteLayout layout, SiteConfig config)
    {
        (_layout, _boundary) = (layout, new(() => new(layout, config.Paths.AllowOutsideSymlinks)));
        foreach (var path in List(Area.Content, path => !ContentFiles.IsHidden(path)))
        {
            var role = ContentFiles.RoleOf(path, config.Reading);
            if (role != ContentRole.Ignored) (role == ContentRole.Document ? Documents : Assets).Add(path);
        }
        Outside.RemoveAll(file => ContentFiles.RoleOf(file.Path, config.Reading) == ContentRole.Ignored);
        Templates = InLayers(layout.Folders.Layers, Area.Templates, path => !ContentFiles.IsHidden(path));
        ThemeStatics = InLayers(layout.Folders.Themes, Area.Static, ContentFiles.IsStatic);
        Statics = List(Area.Static, ContentFiles.IsStatic);
        Data = List(Area.Data, path => !ContentFiles.IsHidden(path)).FindAll(DataFile.IsData);
        Outside.RemoveAll(file => file.Area == Area.Data);
    }

    public List<string> Documents { get; } = [];

    public List<string> Assets { get; } = [];

    public List<SiteFile> Templates { get; }

    public List<SiteFile> ThemeStatics { get; }

    public List<string> Statics { get; }

    public List<string> Data { get; }

    /// <summary>The symlinks that lead outside the site.</summary>
    public List<SiteFile> Outside { get; } = [];

    /// <summary>The symlinks that were followed, from the project's folder.</summary>
    public List<string> Links { get; } = [];

    private List<SiteFile> InLayers(IEnumerable<string?> themes, Area area, Func<string, bool> wanted) =>
        [.. themes.SelectMany(theme => List(area, wanted, theme).Select(path => new SiteFile(area, path) { Theme = theme }))];

    private List<string> List(Area area, Func<string, bool> wanted, string? theme = null)
    {
        var root = new SiteFile(area, "") { Theme = theme };
        bool IsOwnFolder(SiteFile folder) =>
            _layout.Folders.Locate(_layout.Folders.PathOf(folder) + "/x") is { } found && found with { Path = "" } == root;

        var files = new List<string>();
        var pending = new Stack<string>([""]);
        while (pending.TryPop(out var folder))
        {
            foreach (var (name, isFolder, isLink) in Entries(_layout.FullPath(root with { Path = folder })))
            {
                var file = root with { Path = SitePath.Join(folder, name) };
                if (!wanted(isFolder ? file.Path + "/x" : file.Path) || (isFolder && !IsOwnFolder(file))) continue;
                var standing = isLink ? _boundary.Value.StandingOf(_layout.Folders.PathOf(file)) : Standing.Inside;
                if (standing == Standing.Outside) Outside.Add(file);
                if (standing != Standing.Inside) continue;
                if (isLink) Links.Add(_layout.Folders.PathOf(file));
                if (isFolder) pending.Push(file.Path);
                else if (!isLink || FileStamp.Of(_layout.FullPath(file)) is not null) files.Add(file.Path);
            }
        }
        files.Sort(StringComparer.Ordinal);
        Outside.Sort((a, b) => string.CompareOrdinal(a.ToString(), b.ToString()));
        return files;
    }

    private static List<Listed> Entries(string folder)
    {
        try
        {
            return !Directory.Exists(folder) ? [] : [.. new FileSystemEnumerable<Listed>(folder, (ref entry) =>
                new(entry.FileName.ToString(), entry.IsDirectory, Symlinks.Is(ref entry)), Everything)];
        }
        catch (DirectoryNotFoundException)
        {
            // It was removed a moment ago; the watcher will tell of that too.
            return [];
        }
    }

    private sealed record Listed(string Name, bool IsFolder, bool IsLink);
}
