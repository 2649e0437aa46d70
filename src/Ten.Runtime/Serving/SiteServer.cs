using Microsoft.AspNetCore.Http;
using Ten.Composition;
using Ten.Content.Checks;
using Ten.Content.Site;
using Ten.Reporting;

namespace Ten.Serving;

/// <summary>Answers requests from the site's routes, and from nothing else: no part of a URL ever becomes a path on disk.</summary>
internal sealed class SiteServer(LiveSite live, ServerAdditions additions, Terminal terminal) : IDisposable
{
    private const int MaxAttempts = 20;

    private readonly ResponseCache _cache = new();

    public string BasePath => live.Current.Snapshot.Model.BaseUrl.Path;

    public void Dispose() => _cache.Dispose();

    /// <summary>Whether a request is for something other than the 404 page.</summary>
    public bool Has(HttpRequest request) => additions.Has(request) || Find(request, live.Current) is not (_, null, null);

    public async Task HandleAsync(HttpContext context)
    {
        if (await additions.TryHandleAsync(context)) return;
        if (!HttpMethods.IsGet(context.Request.Method) && !HttpMethods.IsHead(context.Request.Method))
        {
            (context.Response.StatusCode, context.Response.Headers.Allow) = (StatusCodes.Status405MethodNotAllowed, "GET, HEAD");
            return;
        }
        for (var attempt = 1; ; attempt++)
        {
            var state = live.Current;
            try
            {
                await AnswerAsync(context, state);
                return;
            }
            catch (StaleSource stale) when (attempt < MaxAttempts && !context.Response.HasStarted)
            {
                live.CatchUp(state, stale.File);
            }
        }
    }

    /// <summary>The route that a request names, or else the one that it would name with a trailing slash.</summary>
    private static (Snapshot Snapshot, Route? Route, Route? Slashed) Find(HttpRequest request, SiteState state)
    {
        var snapshot = request.PathBase.HasValue ? state.Under(request.PathBase.Value) : state.Snapshot;
        var (site, url) = (snapshot.Model, Names.Nfc(request.Path.Value ?? ""));
        if (!request.PathBase.HasValue && site.BaseUrl.Path.Length > 0)
        {
            if (!new PathString(url).StartsWithSegments(new(Urls.Decode(site.BaseUrl.Path)), Ordinal, out var rest)) return (snapshot, null, null);
            url = rest.Value ?? "";
        }
        var route = site.Routes.Find(url);
        return (snapshot, route, route is null && !url.EndsWith('/') ? site.Routes.Find(url + "/") : null);
    }

    private async Task AnswerAsync(HttpContext context, SiteState state)
    {
        var (snapshot, route, slashed) = Find(context.Request, state);
        var site = snapshot.Model;
        if ((route ?? slashed) is RedirectRoute redirect && RedirectPage.Target(redirect, site) is { } target) Redirect(context, target);
        else if (slashed is not null) Redirect(context, site.Href(slashed.Url));
        else if (route is not null) await SendAsync(context, state, snapshot, route, StatusCodes.Status200OK);
        else if (context.Request is { PathBase.HasValue: false, Path.Value: "/" } && site.BaseUrl.Path.Length > 0) Redirect(context, site.Href("/"), isPermanent: false);
        else if (NotFoundRoute.For(WithoutBase(context.Request, site), site) is { } notFound) await SendAsync(context, state, snapshot, notFound, StatusCodes.Status404NotFound);
        else context.Response.StatusCode = StatusCodes.Status404NotFound;
    }

    private static string WithoutBase(HttpRequest request, SiteModel site) =>
        request.Path.StartsWithSegments(new PathString(Urls.Decode(site.BaseUrl.Path)), Ordinal, out var rest) ? rest.Value ?? "" : request.Path.Value ?? "";

    private void Redirect(HttpContext context, string target, bool isPermanent = true)
    {
        var query = context.Request.QueryString.Value ?? "";
        context.Response.Redirect(target.StartsWith('/') && !target.AsSpan().ContainsAny('?', '#') && Names.IsAscii(query) ? target + query : target, isPermanent);
        // A browser keeps a 301 for good, which would outlive the alias that an author is only trying out.
        if (additions.IsDevelopment) context.Response.Headers.CacheControl = "no-store";
    }

    private async Task SendAsync(HttpContext context, SiteState state, Snapshot snapshot, Route route, int status)
    {
        // A file can change without making a new snapshot, so it is looked at on every request.
        var response = route is FileRoute { File: { Area: not Area.Theme } file }
            ? _cache.OfFile(snapshot.Disk, route, file)
            : _cache.Find(snapshot, route);

        IReadOnlyList<Problem> problems = [];
        if (response is null) (response, problems) = Render(state, snapshot, route);
        if (response == Response.Failure) status = StatusCodes.Status500InternalServerError;

        response = await additions.DecorateAsync(response, context, state, route, problems);
        await ResponseWriter.WriteAsync(context, response, status, compress: !additions.IsDevelopment);
    }

    private (Response Response, IReadOnlyList<Problem> Problems) Render(SiteState state, Snapshot snapshot, Route route)
    {
        var rendered = snapshot.Renderer.Render(route);
        var problems = SiteChecker.Tidy(rendered.Problems);
        terminal.Report(problems.Where(state.IsNews), live.Layout);

        var mayShow = additions.IsDevelopment || !problems.Any(problem => problem.IsError);
        if (!mayShow || rendered.ToBytes() is not { } bytes) return (Response.Failure, problems);

        var response = new Response(bytes, MediaTypes.Of(route));
        if (problems.Count == 0) _cache.Add(snapshot, route, response);
        return (response, problems);
    }
}
