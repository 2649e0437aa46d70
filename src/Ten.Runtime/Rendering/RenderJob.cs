using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Templates;
using Ten.Content.Templates.Views;
using Ten.Hosting;

namespace Ten.Rendering;

/// <summary>Ends the rendering of a route that has nothing to show.</summary>
/// <param name="problem">Null if the checks have already reported the cause.</param>
internal sealed class RenderStopped(Problem? problem) : Exception(problem?.Message)
{
    public Problem? Problem { get; } = problem;
}

/// <summary>The rendering of one route, or of one page's body, on one thread.</summary>
internal sealed class RenderJob
{
    private readonly Dictionary<PageEntry, RenderedBody> _bodies = [];

    /// <param name="outer">The job that is waiting for this one.</param>
    public RenderJob(Snapshot snapshot, Route route, RenderJob? outer = null)
    {
        (Snapshot, Route, Outer) = (snapshot, route, outer);
        Scope = new(snapshot.Model, route)
        {
            Body = BodyOf,
            Meta = snapshot.Meta.ForTemplates,
            Vars = (page, slug) => snapshot.Hooks.Variables(page, slug) ?? new Scriban.Runtime.ScriptObject(),
        };
    }

    public Snapshot Snapshot { get; }

    public SiteModel Site => Snapshot.Model;

    public Route Route { get; }

    public RenderJob? Outer { get; }

    public ViewScope Scope { get; }

    public List<Problem> Problems { get; } = [];

    public HashSet<SiteTemplate> Templates { get; } = [];

    /// <summary>Set on a job that renders a body: what that body's own shortcodes see of it.</summary>
    public RenderedBody? Unfinished { get; set; }

    public void Report(Problem problem) => Problems.Add(Site.Config.Rate(problem, Route.IsDraft));

    public RenderedBody BodyOf(PageEntry page)
    {
        for (var job = this; job is not null; job = job.Outer)
            if (job.Unfinished is { } unfinished && job.Route.Page == page) return unfinished;
        return _bodies.TryGetValue(page, out var body) ? body : _bodies[page] = Snapshot.Bodies.Render(page, this);
    }
}
