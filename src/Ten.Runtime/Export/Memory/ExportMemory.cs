using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Routes;
using Ten.Rendering;

namespace Ten.Export;

/// <summary>
/// Knows which routes need no rendering, because all that they read last time is as it was and their files are whole.
/// A stale page is worse than a slow one, so a route is remembered only when nothing about it is in doubt.
/// </summary>
internal sealed class ExportMemory
{
    private readonly SiteModel _site;
    private readonly OutputFolder _output;
    private readonly FileFingerprints _files;
    private readonly MemoryFile _file;
    private readonly Task<ulong> _structure;
    private readonly RememberedExport? _last;
    private readonly Lazy<Dictionary<PageEntry, int>> _numbers;
    private readonly ConcurrentDictionary<string, RememberedRoute> _routes = new();
    private readonly bool _anyBodyChanged;
    private bool _hasNews;

    /// <param name="files">Made before the export read anything.</param>
    public ExportMemory(SiteModel site, TenOptions options, OutputFolder output, FileFingerprints files, string path)
    {
        (_site, _output, _files, _file) = (site, output, files, new MemoryFile(path));
        Pages = [.. site.Table.Pages, .. site.Pages.Where(page => page.Original is not null)];
        _numbers = new Lazy<Dictionary<PageEntry, int>>(() => Pages.Index().ToDictionary(each => each.Item, each => each.Index));

        // A first export need not wait for the hash.
        _structure = Task.Run(() => SiteStructure.HashOf(site, options, files));
        _last = File.Exists(path) && !output.IsEmpty ? _file.Read(_structure.GetAwaiter().GetResult()) : null;
        _anyBodyChanged = _last is null || !_last.Documents.SequenceEqual(Pages.Select(page => page.Document.Hash));
    }

    private IReadOnlyList<PageEntry> Pages { get; }

    /// <summary>Keeps a route's file, and those that it published, if rendering it would make the same bytes.</summary>
    public bool TryKeep(string url)
    {
        var kept = new Dictionary<string, RememberedRoute>();
        if (!IsCurrent(url, kept)) return false;
        foreach (var (each, route) in kept)
        {
            _routes[each] = route;
            _output.Keep(Urls.OutputPath(each));
        }
        return true;
    }

    /// <param name="anchors">Null if one of its links has a fault, or could be judged only by its target's HTML.</param>
    public void Remember(Route route, RenderRecord record, ulong output, IEnumerable<AnchorUse>? anchors)
    {
        var isPlain = record is { RanCode: false, IsMakeshift: false, Problems: [], LinksAsTyped.Count: 0 }
            && record.Published.Values.All(file => file.IsImmutable);
        if (anchors is null || !isPlain || record.Files.Any(path => _files.Of(path) is null)) return;

        var numbers = _numbers.Value;
        _hasNews = true;
        _routes[route.Url] = new RememberedRoute(
            output,
            Bodies: [.. record.Bodies.Select(page => numbers[page])],
            Backlinks: [.. record.Backlinks.Select(page => (numbers[page], BacklinksOf(page)))],
            Files: [.. record.Files.Select(path => (path, _files.Of(path).GetValueOrDefault()))],
            Anchors: [.. anchors.Distinct()],
            Published: [.. record.Published.Keys]);
    }

    public void Save()
    {
        if (!_hasNews && !_anyBodyChanged && _routes.Count == _last?.Routes.Count) return;
        _file.Write(new RememberedExport(_structure.GetAwaiter().GetResult(), [.. Pages.Select(page => page.Document.Hash)], _routes));
    }

    private bool IsCurrent(string url, Dictionary<string, RememberedRoute> kept)
    {
        if (_last?.Routes.GetValueOrDefault(url) is not { } route) return false;
        if (!kept.TryAdd(url, route) || _routes.GetValueOrDefault(url) == route) return true;
        // A change of the library can move a link, or a name in a sample, to another symbol's page.
        var mayHaveOtherLinks = _anyBodyChanged || _site.References.AreOn;
        return (!mayHaveOtherLinks || ReadsNoChangedBody(route, _last))
            && Array.TrueForAll(route.Files, file => _files.Of(file.Path) == file.Fingerprint)
            && _output.HashOf(Urls.OutputPath(url)) == route.Output
            && Array.TrueForAll(route.Published, file => IsCurrent(file, kept));
    }

    private bool ReadsNoChangedBody(RememberedRoute route, RememberedExport last) =>
        Array.TrueForAll(route.Bodies, page => Pages[page].Document.Hash == last.Documents[page])
        && Array.TrueForAll(route.Backlinks, each => BacklinksOf(Pages[each.Page]) == each.Hash)
        && Array.TrueForAll(route.Anchors, use => _site.Routes.Find(use.Url)?.Page?.Document.HasAnchor(use.Anchor) == true);

    private ulong BacklinksOf(PageEntry page) =>
        TextHash.Of(string.Join('\n', _site.Relations.Backlinks(page).Select(each => each.Source)));
}
