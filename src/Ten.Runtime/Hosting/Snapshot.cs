using System.Collections.Concurrent;
using Ten.Binding;
using Ten.Content.Checks;
using Ten.Content.Links;
using Ten.Content.Routing;
using Ten.Content.Runs;
using Ten.Content.Site;
using Ten.Disk;
using Ten.Rendering;
using Ten.Rendering.Bodies;
using Ten.Rich;
using Ten.Running;

namespace Ten.Hosting;

/// <summary>One state of the site, with everything that is cached for it. A change on disk makes a new snapshot; none is ever altered.</summary>
internal sealed class Snapshot
{
    private static long _lastId;

    private readonly Lazy<Dictionary<string, PageEntry>> _entries;
    private readonly ConcurrentDictionary<(string Folder, Type Item), object> _lists = new();

    /// <summary>The same site before <c>Slugs</c> were run, which is how the compiler saw it.</summary>
    private SiteModel? _beforeSlugs;
    private IReadOnlyList<Problem> _slugProblems = [];

    public Snapshot(SiteApp app, RouteTable table, ModelOptions options, RenderCache cache, Snapshot? earlier = null, RunHost? runs = null)
    {
        (App, Cache, Runs) = (app, cache, app.Layout.IsPublished ? null : runs ?? earlier?.Runs);
        Model = new(table, options with { MathFiles = () => RichRenderer.KatexFiles }, earlier?.Model.Templates);
        _entries = new(() => table.Pages.ToDictionary(page => page.Source));
        Meta = new(this);
        Hooks = new(this);
        Bodies = new(this);
        Renderer = new(this);
    }

    /// <summary>Tells this snapshot from every other in the process.</summary>
    public long Id { get; } = Interlocked.Increment(ref _lastId);

    public SiteApp App { get; }

    public SiteModel Model { get; }

    public RenderCache Cache { get; }

    /// <summary>Null where no code may run, so that run blocks show only what is stored.</summary>
    public RunHost? Runs { get; }

    /// <summary>By the first block that had no result: the block at which running failed.</summary>
    public ConcurrentDictionary<(PageEntry Page, RunFence Fence, string Name), (int Block, RunOutcome Outcome)> FailedRuns { get; } = new();

    public MetaObjects Meta { get; }

    public PageHooks Hooks { get; }

    public BodyStore Bodies { get; }

    public RouteRenderer Renderer { get; }

    public SiteBoundary Boundary => field ??= new(App.Layout, Model.Config.AllowOutsideSymlinks);

    /// <summary>A snapshot whose routes include the pages that <c>Slugs</c> adds.</summary>
    public static Snapshot Create(SiteApp app, RouteTable table, ModelOptions options, RenderCache cache, Snapshot? earlier = null, RunHost? runs = null)
    {
        var plain = new Snapshot(app, table, options with { Slugs = null }, cache, earlier, runs);
        if (!table.Sources.Code.Pages.Any(code => code.HasSlugs)) return plain;
        var problems = new List<Problem>();
        return new(app, table, options with { Slugs = plain.Hooks.Slugs(problems) }, cache, plain) { _beforeSlugs = plain.Model, _slugProblems = problems };
    }

    /// <summary>Drafts too, whether or not they are shown.</summary>
    public PageEntry? EntryOf(string source) => _entries.Value.GetValueOrDefault(source);

    public IReadOnlyList<T> ListOf<T>(string folder, Func<PageEntry, T> item) => (IReadOnlyList<T>)_lists.GetOrAdd((folder, typeof(T)), _ =>
        Model.SectionAbove(folder) is var section && section.Folder == folder ? section.Pages.Select(item).ToList().AsReadOnly() : (IReadOnlyList<T>)[]);

    /// <summary>What the compiler would report for these files.</summary>
    public IReadOnlyList<Problem> CheckAsCompiler() => new SiteChecker(Model.Table, Boundary.Read, Model.Templates).CheckAll();

    /// <summary>What only running the site's C# can show: validation, and the routes and links of <c>Slugs</c>.</summary>
    public IEnumerable<Problem> CheckWithCode()
    {
        if (_beforeSlugs is not { } before) return Hooks.Validate();
        var links = new LinkChecker(Model, new(Model));
        var deferred = Model.Pages.SelectMany(page => page.Document.Links
            .Where(link => before.Links.Resolve(link.Target, page, link.IsWiki).Outcome == LinkOutcome.Deferred)
            .Select(link => links.Check(link, page, page.Document.File)).OfType<Problem>().Select(problem => Model.Config.Rate(problem, page.IsDraft)));
        return [.. Hooks.Validate(), .. _slugProblems, .. Model.Routes.Problems.Except(before.Routes.Problems), .. deferred];
    }
}
