using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http;
using Ten.Composition;
using Ten.Content.Checks;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Reporting;

namespace Ten.Serving;

/// <summary>Answers requests from the site's routes, and from nothing else: no part of a URL ever becomes a path on disk.</summary>
internal sealed class SiteServer(LiveSite live, ServerAdditions additions, Terminal terminal) : IDisposable
{
    private const int MaxAttempts = 20;

    private readonly ResponseCache _cache = new();
    private readonly ConditionalWeakTable<Snapshot, PublishedRoutes> _published = [];
    private readonly SemaphoreSlim _searching = new(1);

    /// <summary>A page asks for its images all at once, and each may take a processor and much memory to encode.</summary>
    private readonly SemaphoreSlim _encoding = new(Environment.ProcessorCount);

    public string BasePath => live.Current.Snapshot.Model.BaseUrl.Path;

    public void Dispose()
    {
        _cache.Dispose();
        _searching.Dispose();
        _encoding.Dispose();
    }

    /// <summary>Whether a request is for something of the site's, or for what a rendering may publish.</summary>
    public bool Has(HttpRequest request)
    {
        var asked = SiteRequest.Of(request, live.Current);
        return additions.Has(request) || asked.Route is not null || asked.Slashed is not null
            || (asked.Url is { } url && (PublishedRoutes.MayHave(url) || PublishedBy(asked.Snapshot).Known(url) is not null));
    }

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

    private async Task AnswerAsync(HttpContext context, SiteState state)
    {
        var request = SiteRequest.Of(context.Request, state);
        var (snapshot, site, route) = (request.Snapshot, request.Snapshot.Model, request.Route);
        var slashed = route is null ? request.Slashed : null;
        if (route is null && slashed is null) route = await FindPublishedAsync(context, request);

        var isAboveBase = context.Request is { PathBase.HasValue: false, Path.Value: "/" } && site.BaseUrl.Path.Length > 0;
        if ((route ?? slashed) is RedirectRoute redirect && RedirectPage.Target(redirect, site) is { } target) Redirect(context, target);
        else if (slashed is not null) Redirect(context, site.Href(slashed.Url));
        else if (route is not null) await SendAsync(context, state, snapshot, route, StatusCodes.Status200OK);
        else if (isAboveBase) Redirect(context, site.Href("/"), isPermanent: false);
        else if (NotFoundRoute.For(request.Url ?? context.Request.Path.Value ?? "", site) is not { } notFound)
            context.Response.StatusCode = StatusCodes.Status404NotFound;
        else await SendAsync(context, state, snapshot, notFound, StatusCodes.Status404NotFound);
    }

    private async Task<Route?> FindPublishedAsync(HttpContext context, SiteRequest request)
    {
        if (request.Url is not { } url) return null;
        var published = PublishedBy(request.Snapshot);
        var asset = additions.IsDevelopment ? AssetFiles.Behind(url, request.Snapshot.Model) : null;

        // The live script adds a query when it wants a stylesheet anew.
        if (published.Known(url) is { } known && (asset is null || !context.Request.QueryString.HasValue)) return known;
        if (asset is { } file) return new LatestAssetRoute(url, file);
        if (!PublishedRoutes.MayHave(url)) return null;
        return await published.FindAsync(url, request.Referrer(context.Request), _searching, context.RequestAborted);
    }

    private PublishedRoutes PublishedBy(Snapshot snapshot) =>
        _published.GetValue(snapshot, each => new PublishedRoutes(each, mayRunBlocks: additions.IsDevelopment));

    private void Redirect(HttpContext context, string target, bool isPermanent = true)
    {
        var query = context.Request.QueryString.Value ?? "";
        context.Response.Redirect(RedirectPage.KeepsQuery(target) && Names.IsAscii(query) ? target + query : target, isPermanent);
        // A browser keeps a 301 for good, which would outlive the alias that an author is only trying out.
        if (additions.IsDevelopment) context.Response.Headers.CacheControl = "no-store";
    }

    private async Task SendAsync(HttpContext context, SiteState state, Snapshot snapshot, Route route, int status)
    {
        // A file can change without making a new snapshot, so it is looked at on every request.
        var response = route is FileRoute { File: { Area: not Area.Theme } file }
            ? _cache.OfFile(snapshot, route, file)
            : _cache.Find(snapshot, route);

        IReadOnlyList<Problem> problems = [];
        if (response is null)
            (response, problems) = route.IsImmutable ? await RenderInTurnAsync(context, state, snapshot, route) : Render(state, snapshot, route);
        if (response == Response.Failure) status = StatusCodes.Status500InternalServerError;
        else if (route.IsImmutable) ResponseWriter.MarkImmutable(context);

        response = await additions.DecorateAsync(response, context, state, route, problems);
        await ResponseWriter.WriteAsync(context, response, status, compress: !additions.IsDevelopment);
    }

    private async Task<Answer> RenderInTurnAsync(HttpContext context, SiteState state, Snapshot snapshot, Route route)
    {
        await _encoding.WaitAsync(context.RequestAborted);
        try
        {
            return _cache.Find(snapshot, route) is { } meanwhile ? new Answer(meanwhile, Problems: []) : Render(state, snapshot, route);
        }
        finally
        {
            _encoding.Release();
        }
    }

    private Answer Render(SiteState state, Snapshot snapshot, Route route)
    {
        var rendered = snapshot.Renderer.Render(route);
        PublishedBy(snapshot).Add(route, rendered);
        var problems = SiteChecker.Tidy(rendered.Problems);
        terminal.Report(problems.Where(state.IsNews), live.Layout);

        var hasErrors = problems.Any(problem => problem.IsError);
        if (hasErrors) state.HasShownErrors = true;

        // Only a page can show why its stylesheet failed.
        if (hasErrors && route is LatestAssetRoute) live.Reload(state);

        var mayShow = additions.IsDevelopment || !hasErrors;
        if (!mayShow || rendered.ToBytes() is not { } bytes) return new Answer(Response.Failure, problems);

        var response = new Response(bytes, MediaTypes.Of(route));

        // Another try may go better, but not where Sass warns or a card lacks a letter.
        var isFinal = !hasErrors && problems.All(problem => problem.Rule == Rules.ProcessingFailed);
        if (isFinal && route is not LatestAssetRoute) _cache.Add(snapshot, route, response);
        return new Answer(response, problems);
    }

    private readonly record struct Answer(Response Response, IReadOnlyList<Problem> Problems);
}
