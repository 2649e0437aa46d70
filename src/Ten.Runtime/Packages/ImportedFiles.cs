using System.Collections.Concurrent;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>
/// What the stylesheets and scripts that were built so far import from beyond <c>templates/</c>, by paths from the project.
/// A watcher follows them too. It is spared installed packages, for which <c>package-lock.json</c> stands.
/// </summary>
internal sealed class ImportedFiles(SiteLayout layout)
{
    private readonly ConcurrentDictionary<string, bool> _paths = new();

    /// <summary>Raised when there are more of them.</summary>
    public event Action? Grew;

    public IEnumerable<string> Paths => _paths.Keys;

    public static bool IsInstalled(string path) => path.Split('/').Contains("node_modules");

    public bool Contains(string path) => _paths.ContainsKey(path);

    public void Add(IEnumerable<string> inputs)
    {
        var grew = false;
        foreach (var path in inputs.Where(path => !IsInstalled(path) && layout.Folders.Locate(path)?.Area != Area.Templates))
            grew |= _paths.TryAdd(path, true);
        if (grew) Grew?.Invoke();
    }
}
