using Microsoft.AspNetCore.Http;
using Ten.Content.Site.Routes;

namespace Ten.Serving;

/// <summary>What a server does beyond serving the site. By itself it adds nothing, which is how a published app runs.</summary>
internal class ServerAdditions
{
    /// <summary>True where an author is watching: a page with errors is still shown, and nothing is compressed or kept by browsers.</summary>
    public virtual bool IsDevelopment => false;

    public virtual bool Has(HttpRequest request) => false;

    /// <returns>True if the request has been answered.</returns>
    public virtual Task<bool> TryHandleAsync(HttpContext context) => Task.FromResult(false);

    /// <param name="ownProblems">Those found while rendering this response.</param>
    public virtual ValueTask<Response> DecorateAsync(
        Response response, HttpContext context, SiteState state, Route route, IReadOnlyList<Problem> ownProblems) => new(response);
}
