using Ten.Content.Files;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.Api;

/// <summary>The files that the reference is made from, as the last build found them.</summary>
internal sealed class LibraryFiles
{
    private readonly SiteLayout _layout;
    private readonly List<string> _projectFolders;

    /// <summary>Those that lie in no project's folder, or are no C#.</summary>
    private readonly HashSet<string> _files;

    public LibraryFiles(SiteLayout layout)
    {
        _layout = layout;
        var inputs = BuildInputs.AllOf(layout);
        var libraries = inputs.SelectMany(each => each.Libraries).ToList();
        var assemblies = libraries.Select(library => library.Assembly).Concat(inputs.SelectMany(each => each.References));
        var projects = assemblies.Select(ProjectFacts.Beside).OfType<ProjectFacts>().ToList();
        _projectFolders = [.. projects.Select(project => project.Folder).Distinct()];

        var given = libraries.Where(library => library.Kind == "assembly").Select(library => library.Assembly).ToList();
        var linked = projects.SelectMany(project => project.WrittenSources).Where(path => ProjectFolderOf(path) is null);
        var fetched = BuildInputs.RowsOf(layout.FullPath(ApiFiles.Fetched)).Select(row => row.Key);
        _files = [.. given, .. given.Select(path => Path.ChangeExtension(path, ".xml")), .. linked, .. fetched];
    }

    public IEnumerable<(string Path, bool IsDeep)> Folders =>
        _projectFolders.Select(folder => (folder, true))
            .Concat(_files.Select(file => (Path.GetDirectoryName(file) ?? "", false))).Distinct();

    public static bool IsOfMsBuild(string path) => Path.GetExtension(path).ToLowerInvariant() is ".csproj" or ".props" or ".targets";

    public bool Matters(string path)
    {
        if (_files.Contains(path)) return true;
        if (ProjectFolderOf(path) is not { } project || ProjectFacts.IsBuilt(path[project.Length..])) return false;

        // The site may lie in the library's folder, and a folder that is moved tells only of itself.
        var isOfSite = RealPath.IsWithin(path, _layout.Root) && !RealPath.IsWithin(project, _layout.Root);
        return !isOfSite && (Path.GetExtension(path).ToLowerInvariant() is ".cs" or ".xml" || IsOfMsBuild(path) || Directory.Exists(path));
    }

    private string? ProjectFolderOf(string path) => _projectFolders.Find(folder => RealPath.IsWithin(path, folder));
}
