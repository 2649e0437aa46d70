using System.Collections.Concurrent;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>
/// What the stylesheets and scripts that were built so far import from beyond <c>templates/</c>, by paths from the project.
/// A watcher follows them too. It is spared installed packages, for which <c>package-lock.json</c> stands.
/// </summary>
internal sealed class ImportedFiles(SiteLayout layout)
{
    private readonly ConcurrentDictionary<string, DateTime> _paths = new();

    /// <summary>Raised when there are more of them.</summary>
    public event Action? Grew;

    /// <summary>Each with a time before it was first read.</summary>
    public Dictionary<string, DateTime> Paths => _paths.ToArray().ToDictionary();

    public static bool IsInstalled(string path) => path.Split('/').Contains("node_modules");

    public bool Contains(string path) => _paths.ContainsKey(path);

    public void Add(IEnumerable<string> inputs, DateTime readAfter)
    {
        var grew = false;
        foreach (var path in inputs.Where(path => !IsInstalled(path) && layout.Folders.Locate(path)?.Area != Area.Templates))
            grew |= _paths.TryAdd(path, readAfter);
        if (grew) Grew?.Invoke();
    }
}
