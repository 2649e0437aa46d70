using Microsoft.AspNetCore.Http;
using Ten.Commands;
using Ten.Content.Site;
using Ten.Development;
using Ten.Hosting;
using Ten.Rendering;

namespace Ten.Serving;

/// <param name="Addresses">What Ten's own server listens on; null inside another app.</param>
internal sealed record ServerMode(bool IsDevelopment, bool Drafts, string[]? Addresses);

/// <summary>Answers requests from the site's routes, and from nothing else: no part of a URL ever becomes a path on disk.</summary>
internal sealed class SiteServer : IAsyncDisposable
{
    private const int MaxAttempts = 20;

    private readonly LiveSite _live;
    private readonly DevelopmentAdditions? _development;
    private readonly ResponseCache _cache = new();
    private readonly Terminal _terminal;

    public SiteServer(SiteApp app, Terminal terminal, ServerMode mode)
    {
        _terminal = terminal;
        _live = new(app, new() { Drafts = mode.IsDevelopment && mode.Drafts }, terminal, follows: mode.IsDevelopment);
        if (mode.IsDevelopment) _development = new(_live, mode.Addresses);
    }

    public string BasePath => _live.Current.Snapshot.Model.BaseUrl.Path;

    /// <summary>Starts the checks and, in development, the watcher. Requests are answered meanwhile.</summary>
    public void Follow() => _live.Start();

    /// <summary>Ends the requests that would otherwise stay open.</summary>
    public void Stop() => _live.Stop();

    public async ValueTask DisposeAsync()
    {
        await _live.DisposeAsync();
        _cache.Dispose();
    }

    /// <summary>Whether a request is for something other than the 404 page.</summary>
    public bool Has(HttpRequest request) =>
        (_development is not null && request.Path.StartsWithSegments(DevelopmentAdditions.Folder)) || Find(request, _live.Current) is not (_, null, null);

    public async Task HandleAsync(HttpContext context)
    {
        if (_development is not null && await _development.TryHandleAsync(context)) return;
        if (!HttpMethods.IsGet(context.Request.Method) && !HttpMethods.IsHead(context.Request.Method))
        {
            (context.Response.StatusCode, context.Response.Headers.Allow) = (StatusCodes.Status405MethodNotAllowed, "GET, HEAD");
            return;
        }
        for (var attempt = 1; ; attempt++)
        {
            var state = _live.Current;
            try
            {
                await AnswerAsync(context, state);
                return;
            }
            catch (StaleSource stale) when (attempt < MaxAttempts && !context.Response.HasStarted)
            {
                await _live.CatchUpAsync(state, stale.File);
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
        else if (site.Routes.Find(NotFoundRoute.Address) is { } notFound) await SendAsync(context, state, snapshot, notFound, StatusCodes.Status404NotFound);
        else context.Response.StatusCode = StatusCodes.Status404NotFound;
    }

    private void Redirect(HttpContext context, string target, bool isPermanent = true)
    {
        var query = context.Request.QueryString.Value ?? "";
        context.Response.Redirect(target.StartsWith('/') && !target.AsSpan().ContainsAny('?', '#') && Names.IsAscii(query) ? target + query : target, isPermanent);
        // A browser keeps a 301 for good, which would outlive the alias that an author is only trying out.
        if (_development is not null) context.Response.Headers.CacheControl = "no-store";
    }

    private async Task SendAsync(HttpContext context, SiteState state, Snapshot snapshot, Route route, int status)
    {
        // A file can change without making a new snapshot, so it is looked at on every request.
        var response = route is FileRoute { File: { Area: not Area.Theme } file } ? _cache.OfFile(snapshot, route, file) : _cache.Find(snapshot, route);
        IReadOnlyList<Problem> problems = [];
        if (response is null)
        {
            var rendered = snapshot.Renderer.Render(route);
            problems = Content.Checks.SiteChecker.Tidy(rendered.Problems);
            _terminal.Report(problems.Where(state.IsNews), snapshot.App.Layout);
            var failed = problems.Any(problem => problem.Severity == Severity.Error);
            if (rendered.ToBytes() is { } bytes && (!failed || _development is not null)) response = new(bytes, MediaTypes.Of(route));
            else (response, status) = (Response.Failure, StatusCodes.Status500InternalServerError);
            if (problems.Count == 0 && response != Response.Failure) _cache.Add(snapshot, route, response);
        }
        if (_development is not null) response = await DevelopmentAdditions.DecorateAsync(response, context, state, route, problems);
        await ResponseWriter.WriteAsync(context, response, status, compress: _development is null);
    }
}
