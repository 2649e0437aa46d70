using Ten.Content.Checks;
using Ten.Content.Inputs;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Samples;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;
using Ten.CSharp;
using Ten.Disk;
using Ten.Disk.Api;
using Ten.Engines;
using Ten.Engines.Formulas;
using Ten.Packages;
using Ten.Rendering;
using Ten.Rendering.Search;
using Ten.Running;

namespace Ten.Composition;

/// <summary>One state of the site, with its parts put together. A change on disk makes a new snapshot; none is ever altered.</summary>
internal sealed class Snapshot
{
    private static readonly RouteKind[] RuntimeKinds = [KatexFileRoute.AddAll, SearchIndexRoute.AddAll];
    private static long _lastId;

    private readonly CommandResources _resources;
    private readonly SiteSamples _samples;
    private readonly Func<Problem?> _problemOfDates;

    /// <summary>The same site before <c>Slugs</c> were run, which is how the compiler saw it.</summary>
    private SiteModel? _beforeSlugs;
    private IReadOnlyList<Problem> _slugProblems = [];

    private Snapshot(CommandResources resources, RouteTable table, ModelOptions options, TemplateSet? templates)
    {
        _resources = resources;
        Disk = new SiteBoundary(resources.Layout, table.Sources.Config.Paths);
        (var committed, _problemOfDates) = resources.Dates.Read(table.Sources.Config);
        options = options with { MoreKinds = RuntimeKinds, ReadFile = Disk.Read, Committed = committed, UsersOf = UsersOf };
        Model = new SiteModel(table, options, templates);
        _samples = new SiteSamples(Model, Disk.Read, resources.Samples.Compile);
        Typed = new TypedSite(resources.Program, Model, startRendering: StartRendering);
        Runs = new SiteRuns(table.Sources, Disk, resources.Layout.IsPublished ? null : resources.Runs);
        Renderer = new RouteRenderer(new SharedRenderState(Typed, Disk, resources.Cache, Runs, resources.Media, _samples));
    }

    /// <summary>Tells this snapshot from every other in the process.</summary>
    public long Id { get; } = Interlocked.Increment(ref _lastId);

    public SiteModel Model { get; }
    public SiteBoundary Disk { get; }
    public TypedSite Typed { get; }
    public SiteRuns Runs { get; }
    public RouteRenderer Renderer { get; }
    public RenderCache Cache => _resources.Cache;
    public SiteMedia Media => _resources.Media;

    /// <summary>A snapshot whose routes include the pages that <c>Slugs</c> adds.</summary>
    /// <param name="templates">Those of an earlier snapshot, to keep what they have parsed.</param>
    public static Snapshot Create(CommandResources resources, RouteTable table, ModelOptions options, TemplateSet? templates = null)
    {
        var plain = new Snapshot(resources, table, options with { Slugs = null }, templates);
        if (!table.Sources.Code.Pages.Any(code => code.HasSlugs)) return plain;

        var problems = new List<Problem>();
        var slugs = plain.Typed.Hooks.Slugs(problems);
        return new Snapshot(resources, table, options with { Slugs = slugs }, plain.Model.Templates)
        {
            _beforeSlugs = plain.Model,
            _slugProblems = problems,
        };
    }

    public Snapshot With(SiteSources sources) => Create(_resources, Model.Table.Update(sources), Model.Options, Model.Templates);

    public Snapshot With(ModelOptions options) => Create(_resources, Model.Table, options, Model.Templates);

    /// <summary>What a build and the site's own hooks say of it.</summary>
    public IReadOnlyList<Problem> Check()
    {
        var problems = IsAsCompiled() ? ErrorsOfSamples() : CheckAsCompiler();

        // The site's hooks may count on what the compiler guarantees.
        if (problems.Any(problem => problem.IsError)) return problems;

        Problem[] ofDates = _problemOfDates() is { } warning ? [warning] : [];
        return SiteChecker.Tidy([.. problems, .. LostWithHost(problems), .. ofDates, .. CheckWithCode()]);
    }

    /// <summary>True when the compiler has checked these very files, those that the table does not hold included.</summary>
    private bool IsAsCompiled()
    {
        var compiled = _resources.Program.Compiled;
        if (!ReferenceEquals(Model.Table.Sources, compiled.Table.Sources)) return false;

        // Publishing compiles, and then leaves out the files that only the checks read.
        return Disk.Layout.IsPublished || WatchedFiles.HashOf(Model.Table, Disk.Read) == compiled.CheckedFiles;
    }

    /// <summary>The links to feeds and the sitemap, where <c>--base-url</c> takes away the host that those need.</summary>
    private IEnumerable<Problem> LostWithHost(List<Problem> known)
    {
        if (Model.Options.BaseUrl is not { Origin: "" } given || Model.Config.BaseUrl is not { Origin.Length: > 0 }) return [];

        var problems = new SiteChecker(Model.Table, Disk.Read, Model.Templates, baseUrl: given).CheckAll();
        var usual = known.Count > 0 ? known : new SiteChecker(Model.Table, Disk.Read, Model.Templates).CheckAll();
        return problems.Where(problem => problem.Rule == Rules.BrokenLink)
            .ExceptBy(usual.Select(problem => (problem.File, problem.Place)), problem => (problem.File, problem.Place))
            .Select(problem => problem with { Severity = Severity.Warning });
    }

    // The build checks samples after the compiler, and has shown their warnings.
    private List<Problem> ErrorsOfSamples() => Disk.Layout.IsPublished ? [] : _samples.Check().FindAll(problem => problem.IsError);

    private IEnumerable<PageEntry> UsersOf(PageEntry page) => _samples.UsersOf(page);

    private RenderJob StartRendering() => Renderer.StartWithoutRoute();

    private List<Problem> CheckAsCompiler() =>
    [
        .. new SiteChecker(Model.Table, Disk.Read, Model.Templates).CheckAll(),
        .. SiteChecker.Tidy(LfsPointers.In(Model, Disk.Layout).Concat(_samples.Check())),
    ];

    /// <summary>What only running the site's C# can show: validation, and the routes and links of <c>Slugs</c>.</summary>
    private List<Problem> CheckWithCode()
    {
        var problems = Typed.Hooks.Validate();
        if (_beforeSlugs is not { } before) return problems;

        problems.AddRange([.. _slugProblems, .. Model.Routes.Problems.Except(before.Routes.Problems)]);
        var links = new LinkChecker(Model, withDrafts: new Lazy<SiteModel>(Model), new HostRedirects(Disk.Layout.Folders, Disk.Read));
        foreach (var page in Model.Pages.Where(page => page.Original is null))
        {
            bool IsDeferred(Link link) => before.Links.Resolve(link.Target, page, link.IsWiki).Outcome == LinkOutcome.Deferred;
            var deferred = page.Document.Links.Where(IsDeferred);
            foreach (var link in deferred)
                if (links.Check(link, page, page.Document.File) is { } problem) problems.Add(Model.Config.Rate(problem, page.IsDraft));
        }
        return problems;
    }
}
