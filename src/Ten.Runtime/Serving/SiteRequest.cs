using Microsoft.AspNetCore.Http;
using Ten.Composition;
using Ten.Content.Site;
using Ten.Content.Site.Routes;

namespace Ten.Serving;

/// <summary>What a request names in one state of the site.</summary>
/// <param name="Snapshot">The site with its links beneath the request's path base.</param>
/// <param name="Url">Without the base path; null for a request outside it.</param>
internal readonly record struct SiteRequest(Snapshot Snapshot, string? Url)
{
    public Route? Route => Url is null ? null : Snapshot.Model.Routes.Find(Url);

    /// <summary>The route that it would name with a trailing slash.</summary>
    public Route? Slashed => Url is null || Url.EndsWith('/') ? null : Snapshot.Model.Routes.Find(Url + "/");

    public static SiteRequest Of(HttpRequest request, SiteState state)
    {
        var path = Names.Nfc(request.Path.Value ?? "");
        return request.PathBase.HasValue
            ? new SiteRequest(state.Under(request.PathBase.Value), path)
            : new SiteRequest(state.Snapshot, WithoutBase(path, state.Snapshot.Model));
    }

    /// <summary>The page of this site that the request says it came from.</summary>
    public Route? Referrer(HttpRequest request)
    {
        if (!Uri.TryCreate(request.Headers.Referer, UriKind.Absolute, out var referrer)) return null;
        return WithoutBase(Urls.Decode(referrer.AbsolutePath), Snapshot.Model) is { } url ? Snapshot.Model.Routes.Find(url) : null;
    }

    private static string? WithoutBase(string path, SiteModel site)
    {
        if (site.BaseUrl.Path.Length == 0) return path;
        var basePath = Urls.Decode(site.BaseUrl.Path);
        return path == basePath || path.StartsWith(basePath + "/", Ordinal) ? path[basePath.Length..] : null;
    }
}
