using System.Collections.Concurrent;
using Ten.Composition;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Rendering;

namespace Ten.Serving;

/// <summary>
/// The files that the renderings of one snapshot have published. A browser may hold a page that another process rendered,
/// so a file that is not known yet is looked for by rendering routes, each at most once, until one publishes it.
/// </summary>
/// <param name="mayRunBlocks">True where rendering a page runs its blocks, which a stray request must not set off.</param>
internal sealed class PublishedRoutes(Snapshot snapshot, bool mayRunBlocks)
{
    private readonly ConcurrentDictionary<string, Route> _byUrl = new();
    private readonly ConcurrentDictionary<string, bool> _rendered = new();

    /// <summary>Few routes are not pages, so they go first.</summary>
    private readonly Lazy<ConcurrentQueue<Route>> _untried = new(() =>
        new(snapshot.Model.Routes.All.Where(route => route is not (FileRoute or RedirectRoute)).OrderBy(route => route.IsPage)));

    /// <summary>Whether a URL is worth looking for: it lies in Ten's folder, and holds what may be a fingerprint.</summary>
    public static bool MayHave(string url) =>
        url.StartsWith(FileRoute.ThemeFolder, Ordinal) && url.Split('/', '.', '-', '_').Any(IsLikeFingerprint);

    public Route? Known(string url) => _byUrl.GetValueOrDefault(url);

    public void Add(Route route, Rendered rendered)
    {
        foreach (var (url, file) in rendered.Record.Published) _byUrl[url] = file;
        _rendered[route.Url] = true;
    }

    /// <param name="likely">The page that the request came from.</param>
    /// <param name="searching">Lets one search run at a time, so that requests for nothing never take more than one processor.</param>
    public async Task<Route?> FindAsync(string url, Route? likely, SemaphoreSlim searching, CancellationToken cancel)
    {
        if (likely is { IsPage: true }) Try(likely);
        while (Known(url) is null)
        {
            await searching.WaitAsync(cancel);
            try
            {
                if (!_untried.Value.TryDequeue(out var next)) break;
                if (!mayRunBlocks || next.Page is not { Document.Runs.Count: > 0 }) Try(next);
            }
            finally
            {
                searching.Release();
            }
        }
        return Known(url);
    }

    private static bool IsLikeFingerprint(string part) => part.Length >= 8 && part.All(char.IsAsciiLetterOrDigit);

    private void Try(Route route)
    {
        try
        {
            if (!_rendered.ContainsKey(route.Url)) Add(route, snapshot.Renderer.Render(route));
        }
        catch (StaleSource)
        {
            // The snapshot that follows this one has the page as it is now.
        }
    }
}
