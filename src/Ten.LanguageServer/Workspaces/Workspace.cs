using Ten.Content.Files;
using Ten.Disk;

namespace Ten.LanguageServer.Workspaces;

/// <summary>The sites that the editor may touch. One is read only when a file of it is first opened or renamed.</summary>
internal sealed class Workspace(Editor editor)
{
    private static readonly TimeSpan DiskInterval = TimeSpan.FromMilliseconds(250);

    private readonly Dictionary<string, Project> _projects = new(OpenFiles.PathComparer);
    private readonly Dictionary<Project, OpenSite> _sites = [];

    public OpenFiles Files { get; } = new();

    public void AddFolder(string uri)
    {
        if (FileUri.ToPath(uri) is { } folder) Add(Project.Beneath(folder));
    }

    public void RemoveFolder(string uri)
    {
        if (FileUri.ToPath(uri) is not { } folder) return;
        foreach (var project in _projects.Values.Where(project => RealPath.IsWithin(project.Layout.Root, folder) && Files.Paths.All(path => project.Locate(path) is null)).ToList())
        {
            Stop(project);
            _projects.Remove(project.Layout.Root);
        }
    }

    public void Edit(string uri, int? version, string text)
    {
        if (FileUri.ToPath(uri) is not { } path) return;
        if (Files.Find(path) is null) Add(Project.Above(path));
        Files.Set(path, new(uri, version, FileText.From(text)));
        SiteOf(path)?.Edited(path);
    }

    public void Close(string uri)
    {
        if (FileUri.ToPath(uri) is not { } path) return;
        Files.Remove(path);
        foreach (var site in _sites.Values.Where(site => site.Project.Locate(path) is not null)) site.Edited(path);
    }

    public OpenSite? SiteOf(string path)
    {
        if (OwnerOf(path) is null) Add(Project.Above(path));
        if (OwnerOf(path) is not { } project) return null;
        return _sites.TryGetValue(project, out var site) ? site : _sites[project] = new(project, Files, editor);
    }

    /// <summary>Looks for builds and for files changed by other programs, as long as the server runs.</summary>
    public async Task FollowDiskAsync()
    {
        while (true)
        {
            await Task.Delay(DiskInterval);
            var isRebuilt = false;
            foreach (var project in _projects.Values) isRebuilt |= project.Reload();
            if (isRebuilt) Regroup();
            foreach (var site in _sites.Values) site.FollowDisk();
        }
    }

    // A folder with a site.toml looks like a site of its own until a build elsewhere claims it.
    private Project? OwnerOf(string path) => _projects.Values.Where(project => project.Locate(path) is not null)
        .OrderBy(project => project.Schema is null).ThenBy(project => project.Locate(path)?.Path.Length).FirstOrDefault();

    private void Add(IEnumerable<string> roots)
    {
        foreach (var root in roots.Where(root => !_projects.ContainsKey(root))) _projects[root] = new(root);
    }

    /// <summary>A build may move a site's folders, or claim those of another.</summary>
    private void Regroup()
    {
        foreach (var (project, site) in _sites.ToList())
        {
            if (site.Layout.Folders != project.Layout.Folders || OwnerOf(site.Layout.FullPath(SiteFile.Content("x"))) != project) Stop(project);
        }
        foreach (var site in Files.Paths.Select(SiteOf).Concat(_sites.Values).Distinct().ToList()) site?.Invalidate();
    }

    private void Stop(Project project)
    {
        if (_sites.Remove(project, out var site)) site.Dispose();
    }
}
