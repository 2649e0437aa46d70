using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Ten.Content.Site.Routes;
using Ten.Serving;

namespace Ten.Development;

/// <summary>All that only the development server does: the check of the Host header, the <c>/_ten/</c> routes, and what is added to each page.</summary>
/// <param name="addresses">What Ten's own server listens on; null inside another app, whose business the Host header is.</param>
internal sealed class DevelopmentAdditions(LiveSite live, TenOptions options, string[]? addresses, CancellationToken stopping) : ServerAdditions
{
    private const string Folder = "/_ten";

    /// <summary>Up to this many pages, checking is quick enough for a page to wait and arrive with its overlay.</summary>
    private const int SmallSite = 300;

    private static readonly Lazy<Response> Script = new(() =>
    {
        using var bytes = new MemoryStream();
        typeof(DevelopmentAdditions).Assembly.GetManifestResourceStream("live.js")?.CopyTo(bytes);
        return new(bytes.ToArray(), "text/javascript; charset=utf-8");
    });

    public override bool IsDevelopment => true;

    public override bool Has(HttpRequest request) => request.Path.StartsWithSegments(Folder);

    public override async Task<bool> TryHandleAsync(HttpContext context)
    {
        if (!IsOwnHost(context.Request.Host.Host))
        {
            (context.Response.StatusCode, context.Response.ContentType) = (StatusCodes.Status403Forbidden, "text/plain; charset=utf-8");
            await context.Response.WriteAsync("The development server answers only to localhost, to IP addresses and to the names given with --urls.\n");
            return true;
        }
        switch (context.Request.Path.Value)
        {
            case Folder + "/live.js":
                await ResponseWriter.WriteAsync(context, Script.Value, StatusCodes.Status200OK, compress: false);
                return true;
            case Folder + "/events":
                await SendEventsAsync(context);
                return true;
            case { } path when path.StartsWith(Folder + "/", Ordinal):
                return options.Endpoints.TryGetValue(path[(Folder.Length + 1)..], out var handle)
                    && await DevelopmentEndpoints.TryHandleAsync(context, handle, live.Current.Snapshot.Runs);
            default:
                return false;
        }
    }

    /// <summary>Adds the live script to a page, with the overlay and the draft mark where they apply, in one piece before the end of its body.</summary>
    public override async ValueTask<Response> DecorateAsync(
        Response response, HttpContext context, SiteState state, Route route, IReadOnlyList<Problem> ownProblems)
    {
        if (response.MediaType != MediaTypes.Html || response.File is not null) return response;
        var own = ownProblems.Where(problem => problem.IsError || response == Response.Failure).ToList();
        var known = state.Snapshot.Model.Pages.Count <= SmallSite || own.Count > 0 ? await state.Problems : [];
        var additions = "<!--ten-->"
            + (route.IsDraft ? Overlay.DraftMark : "")
            + Overlay.Write([.. own.Concat(Errors(known)).Distinct()], live.Layout, isOfPage: own.Count > 0)
            + $"<script src=\"{Urls.Encode(context.Request.PathBase.Value ?? "")}{Folder}/live.js\" data-version=\"{state.PageVersion}\""
            + $" data-styles=\"{state.Snapshot.Id}\"></script><!--/ten-->";
        var end = response.Bytes.AsSpan().LastIndexOf("</body>"u8) is >= 0 and var at ? at : response.Bytes.Length;
        return new([.. response.Bytes.AsSpan(0, end), .. Encoding.UTF8.GetBytes(additions), .. response.Bytes.AsSpan(end)], response.MediaType);
    }

    private static IEnumerable<Problem> Errors(IEnumerable<Problem> problems) => problems.Where(problem => problem.IsError);

    // A page on another site can reach this server by pointing its own name at 127.0.0.1. It cannot do so under an address or under localhost.
    private bool IsOwnHost(string host) =>
        addresses is null || host.Equals("localhost", OrdinalIgnoreCase) || host.EndsWith(".localhost", OrdinalIgnoreCase) || IPAddress.TryParse(host, out _)
        || addresses.Any(address => BindingAddress.Parse(address).Host.Equals(host, OrdinalIgnoreCase));

    private async Task SendEventsAsync(HttpContext context)
    {
        using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        (context.Response.ContentType, context.Response.Headers.CacheControl) = ("text/event-stream", "no-store");
        async Task Send(string name, string data)
        {
            await context.Response.WriteAsync($"event: {name}\ndata: {data}\n\n", ended.Token);
            await context.Response.Body.FlushAsync(ended.Token);
        }
        try
        {
            for (SiteState? previous = null; ; await previous.Replaced.Task.WaitAsync(ended.Token))
            {
                var state = live.Current;
                if (previous?.PageVersion != state.PageVersion) await Send("version", $"{state.PageVersion}");

                // A stylesheet may also have been saved after the page was sent, and before it began to listen.
                if (previous is null || previous.PageVersion == state.PageVersion) await Send("styles", $"{state.Snapshot.Id}");

                // A page that is about to reload will ask again.
                if (previous is null && await Task.WhenAny(state.Problems, state.Replaced.Task).WaitAsync(ended.Token) == state.Problems)
                {
                    var overlay = Overlay.Write([.. Errors(await state.Problems)], live.Layout, isOfPage: false);
                    await Send("overlay", $"\"{JsonEncodedText.Encode(overlay)}\"");
                }
                previous = state;
            }
        }
        catch (OperationCanceledException)
        {
            // The browser has gone, or the server is stopping.
        }
    }
}
