using Ten.Composition;
using Ten.Content.Routing;
using Ten.Content.Site.Assets;
using Ten.Content.Site.StaticFiles;
using Ten.Disk;
using Ten.Disk.Scanning;

namespace Ten.Serving;

/// <summary>The site that a server shows. It swaps in a new snapshot whenever it is told that the disk differs.</summary>
internal sealed class LiveSite
{
    private readonly SourceReader _reader;
    private readonly Action<Snapshot> _onSwap;
    private readonly Lock _gate = new();
    private volatile SiteState _current;

    /// <param name="compiled">The site as the compiler saw it.</param>
    /// <param name="onSwap">Told of each snapshot that is served, the first one too.</param>
    public LiveSite(Snapshot compiled, SourceReader reader, Action<Snapshot> onSwap)
    {
        (_reader, _onSwap) = (reader, onSwap);
        _current = new SiteState(compiled, pageVersion: DateTime.UtcNow.Ticks);
        onSwap(compiled);
    }

    public SiteState Current => _current;
    public SiteLayout Layout => _reader.Layout;

    private SiteSources Sources => _current.Snapshot.Model.Table.Sources;

    /// <summary>Brings the site up to date with some changes.</summary>
    public void Apply(Changes changes)
    {
        lock (_gate)
        {
            var sources = _reader.Follow(Sources, changes);
            var unseen = UnseenByTheModel(changes);
            bool IsStylesheet(SiteFile file) => AssetFiles.IsStylesheet(file.Path) && !changes.Included.Contains(file);

            var isStyleOnly = sources == Sources && unseen.Count > 0 && unseen.TrueForAll(IsStylesheet) && !_current.HasShownErrors;

            // The snapshot is new even so, since pages hold their stylesheets' fingerprints.
            if (isStyleOnly) Replace(new SiteState(_current.Snapshot.With(sources), _current.PageVersion));
            else Show(sources, reload: unseen.Count > 0 || changes.WereLost);
        }
    }

    /// <param name="reload">True to have open pages reloaded even if the sources are as before.</param>
    public void Show(SiteSources sources, bool reload = false)
    {
        if (sources == Sources && !reload) return;
        Replace(new SiteState(_current.Snapshot.With(sources), _current.PageVersion + 1));
    }

    /// <summary>Has open pages reloaded, unless a newer state has already taken over.</summary>
    public void Reload(SiteState seen)
    {
        lock (_gate)
        {
            if (_current == seen) Replace(new SiteState(seen.Snapshot, seen.PageVersion + 1) { HasShownErrors = true });
        }
    }

    /// <summary>Makes a file that has changed under a request part of the site, unless a newer state already has it.</summary>
    public void CatchUp(SiteState seen, SiteFile file)
    {
        if (_current == seen) Apply(new Changes { Files = { file } });
    }

    // A change to an image or an included file leaves the model as it is, but still changes what a browser should see.
    private List<SiteFile> UnseenByTheModel(Changes changes)
    {
        if (changes.Files.Count == 0) return [];
        var copied = _current.Snapshot.Model.Routes.All.OfType<FileRoute>().Select(route => route.File).Where(changes.Files.Contains);
        var read = changes.Files.Where(file => file.Area is Area.Templates or Area.Project || changes.Included.Contains(file));
        return [.. copied, .. read];
    }

    private void Replace(SiteState next)
    {
        var before = _current;
        _onSwap(next.Snapshot);
        _current = next;
        before.Replaced.TrySetResult();
    }
}
