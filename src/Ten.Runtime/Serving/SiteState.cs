using System.Collections.Concurrent;
using Ten.Composition;

namespace Ten.Serving;

/// <summary>A snapshot while it is the one being served.</summary>
/// <param name="pageVersion">Changes when an open page has to be reloaded.</param>
internal sealed class SiteState(Snapshot snapshot, long pageVersion)
{
    /// <summary>A request can spell a path base in any letter case, so their number is bounded.</summary>
    private const int MaxBases = 8;

    private readonly ConcurrentDictionary<string, Snapshot> _byBase = new();
    private readonly ConcurrentDictionary<(SiteFile, Place, string?), bool> _reported = new();
    private readonly Lazy<Task<IReadOnlyList<Problem>>> _problems = new(() => Task.Run(snapshot.Check));

    public Snapshot Snapshot => snapshot;

    public long PageVersion => pageVersion;

    /// <summary>True once a rendering of it has had an error, which an open page may still be showing.</summary>
    public bool HasShownErrors { get; set; }

    /// <summary>What a build and the site's hooks say of it. Checking starts on first use.</summary>
    public Task<IReadOnlyList<Problem>> Problems => _problems.Value;

    /// <summary>Completes when another state has taken its place.</summary>
    public TaskCompletionSource Replaced { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>True the first time it is asked of a problem. The check of a template and each page that it fails on tell of one mistake.</summary>
    public bool IsNews(Problem problem) => _reported.TryAdd((problem.File, problem.Place, problem.File.Area == Area.Templates ? null : problem.Message), true);

    /// <summary>The same site with its links beneath the path that it is mounted at.</summary>
    public Snapshot Under(string pathBase)
    {
        var path = Urls.Encode(pathBase.TrimEnd('/'));
        if (path == snapshot.Model.BaseUrl.Path) return snapshot;
        if (_byBase.Count > MaxBases) _byBase.Clear();
        return _byBase.GetOrAdd(path, _ => snapshot.With(snapshot.Model.Options with { BaseUrl = snapshot.Model.BaseUrl with { Path = path } }));
    }
}
