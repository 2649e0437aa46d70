using System.Collections.Concurrent;
using Ten.Content.Files;
using Ten.Disk;

namespace Ten.LanguageServer.Workspaces;

/// <param name="Uri">As the editor spells it, since some editors compare URIs as text.</param>
internal sealed record OpenFile(string Uri, int? Version, FileText Text);

/// <summary>The text that the editor holds, by full path. Analyses read it from other threads.</summary>
internal sealed class OpenFiles
{
    private readonly ConcurrentDictionary<string, OpenFile> _files = new(PathComparer);

    public static StringComparer PathComparer => StringComparer.FromComparison(RealPath.Comparison);

    public ICollection<string> Paths => _files.Keys;

    public OpenFile? Find(string path) => _files.GetValueOrDefault(path);

    public string UriOf(string path) => Find(path)?.Uri ?? FileUri.Of(path);

    public void Set(string path, OpenFile file) => _files[path] = file;

    public void Remove(string path) => _files.TryRemove(path, out _);
}
