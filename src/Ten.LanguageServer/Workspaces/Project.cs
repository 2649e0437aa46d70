using System.Text.RegularExpressions;
using Ten.Content.Files;
using Ten.Content.Table;
using Ten.Disk;
using Ten.Disk.Scanning;

namespace Ten.LanguageServer.Workspaces;

/// <summary>A site's project folder, with what its last build left there.</summary>
internal sealed partial class Project
{
    private const int MaxDepth = 6;

    private FileStamp? _stamp;

    public Project(string root)
    {
        Layout = new(root, new());
        Reload();
    }

    public SiteLayout Layout { get; private set; }

    /// <summary>Null until the first build.</summary>
    public BuildSchema? Schema { get; private set; }

    /// <summary>The projects in a folder and beneath it.</summary>
    public static IEnumerable<string> Beneath(string folder, int depth = 0)
    {
        var isRoot = IsRoot(folder);
        var inner = depth == MaxDepth ? [] : Entries(() => Directory.GetDirectories(folder, "*", new EnumerationOptions { AttributesToSkip = 0 }))
            .Where(path => new DirectoryInfo(path).LinkTarget is null)
            .Where(path => Path.GetFileName(path) is not ("bin" or "obj" or "node_modules" or ['.', ..]) and var name && !(isRoot && new SiteFolders().Locate(name + "/x") is not null));
        return inner.SelectMany(path => Beneath(path, depth + 1)).Concat(isRoot ? [folder] : []);
    }

    /// <summary>The projects that a path lies in.</summary>
    public static IEnumerable<string> Above(string path)
    {
        for (var folder = Path.GetDirectoryName(path); folder is not null; folder = Path.GetDirectoryName(folder))
            if (IsRoot(folder)) yield return folder;
    }

    /// <summary>Which of the site's inputs a full path is, if any.</summary>
    public SiteFile? Locate(string path) => Layout.Folders.Locate(Layout.RelativePath(path));

    /// <summary>True if a build has left something new. What is known outlives <c>dotnet clean</c> and a file that is half written.</summary>
    public bool Reload()
    {
        var path = Layout.FullPath(BuildSchema.Path);
        var stamp = FileStamp.Of(path);
        if (stamp == _stamp) return false;
        try
        {
            var schema = TableFormat.ReadSchema(File.ReadAllBytes(path));
            _stamp = stamp;
            if (schema is null || schema == Schema) return false;
            (Schema, Layout) = (schema, Layout with { Folders = schema.Folders });
            return true;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (!File.Exists(path)) _stamp = stamp;
            return false;
        }
    }

    // A content folder alone is not enough: other generators have one too.
    private static bool IsRoot(string folder) =>
        File.Exists(Path.Combine(folder, BuildSchema.Path))
        || (new SiteFolders() is var usual && File.Exists(Path.Combine(folder, usual.Config)) && Directory.Exists(Path.Combine(folder, usual.Content)))
        || Entries(() => [.. Directory.GetFiles(folder, "*.csproj").Select(File.ReadAllText)]).Any(UsesTen().IsMatch);

    private static string[] Entries(Func<string[]> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    [GeneratedRegex("""<PackageReference\s[^>]*Include\s*=\s*["']Ten["']""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UsesTen();
}
