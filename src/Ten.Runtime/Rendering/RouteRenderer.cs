using Ten.Content.Site.Pages;
using Ten.Content.Site.Routes;
using Ten.CSharp;

namespace Ten.Rendering;

/// <param name="Content">Null if the route could not be rendered.</param>
internal sealed record Rendered(RouteContent? Content, RenderRecord Record)
{
    public IReadOnlyList<Problem> Problems => Record.Problems;
    public string? Text => Content?.Text;

    public byte[]? ToBytes() => Text is null ? Content?.Bytes : Encoding.UTF8.GetBytes(Text);
}

/// <summary>Has a route write itself. <c>serve</c> and <c>export</c> both come here, so they cannot differ.</summary>
internal sealed class RouteRenderer(SharedRenderState parts)
{
    /// <exception cref="StaleSource">The disk is ahead of the site.</exception>
    public Rendered Render(Route route, Action<Route>? deliver = null)
    {
        var job = new RenderJob(parts, route) { Deliver = deliver };
        try
        {
            return new Rendered(parts.Media.Vet(job, route, route.Write(job)), job.Record);
        }
        catch (Exception fault) when (fault is not StaleSource)
        {
            if (ProblemOf(fault, route) is { } problem) job.Report(problem);
            return new Rendered(Content: null, job.Record);
        }
        finally
        {
            parts.Typed.Program.Rendering = null;
        }
    }

    /// <summary>
    /// For code that reads a page's text while no route is being rendered. The page's own rendering reports its mistakes.
    /// </summary>
    public RenderJob StartWithoutRoute() => new(parts, new NotFoundRoute(NotFoundRoute.Address, parts.Typed.Model.Home.Language));

    private static Problem? ProblemOf(Exception fault, Route route)
    {
        var file = route.Source ?? SiteFile.Config;
        return fault switch
        {
            RenderStopped stopped => stopped.Problem,
            EndlessRendering endless =>
                new Problem(Rules.PastLimit, file, Place.Start, $"While rendering '{route.Url}': {endless.Message}"),
            SiteCodeFailure failure => failure.On(file, Place.Start, route.Url),
            _ => Problem.Fault(file, fault),
        };
    }
}
