using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace Ten.Serving;

/// <summary>
/// The site as an endpoint of another app. At the app's root it matches only what the site has: a catch-all there would hide
/// the app's static files, and would take every request before <c>UsePathBase</c> had a say.
/// </summary>
internal sealed class SiteMount(SiteServer server) : IRouteConstraint
{
    private const string Rest = "tenPath";

    private bool _takesAll = true;

    public IEndpointConventionBuilder Map(IEndpointRouteBuilder endpoints, string prefix)
    {
        var pattern = RoutePatternFactory.Parse($"{("/" + prefix.Trim('/')).TrimEnd('/')}/{{**{Rest}}}", null, new RouteValueDictionary { [Rest] = this });
        var endpoint = endpoints.Map(pattern, HandleAsync).WithOrder(int.MaxValue).WithDisplayName("Ten");
        if (prefix.Trim('/').Length > 0 || endpoints is not IApplicationBuilder app) return endpoint;

        // The site's 404 page shows its navigation, so behind authorization it has to come through the endpoint.
        endpoint.Finally(built => _takesAll = built.Metadata.Any(each => each is IAuthorizeData or AuthorizationPolicy));
        app.Use(async (context, next) =>
        {
            await next(context);
            if (!_takesAll && context.GetEndpoint() is null && context.Response is { HasStarted: false, StatusCode: StatusCodes.Status404NotFound } && HttpMethods.IsGet(context.Request.Method))
                await server.HandleAsync(context);
        });
        return endpoint;
    }

    public bool Match(HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        _takesAll || (httpContext is not null && server.Has(httpContext.Request));

    private async Task HandleAsync(HttpContext context)
    {
        // Whatever the route matched before the site's own path, a prefix or a group's, is part of the base.
        var (request, pathBase, path) = (context.Request, context.Request.PathBase, context.Request.Path);
        var (whole, rest) = (path.Value ?? "", request.RouteValues[Rest] as string ?? "");
        var mount = whole[..(whole.Length - Math.Min(rest.Length, whole.Length))].TrimEnd('/');
        (request.PathBase, request.Path) = (pathBase.Add(new PathString(mount)), new(whole[mount.Length..]));
        try
        {
            await server.HandleAsync(context);
        }
        finally
        {
            (request.PathBase, request.Path) = (pathBase, path);
        }
    }
}
