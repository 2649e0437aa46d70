using Ten.Content.Site.Routes;

namespace Ten.Serving;

/// <summary>
/// What a file of <c>templates/assets/</c> builds to now, under a URL that it once had. An open page asks for its stylesheets
/// again by their old URLs, and so is restyled without a reload. Only the development server has such routes.
/// </summary>
internal sealed record LatestAssetRoute(string Url, SiteFile File) : Route(Url)
{
    public override string Kind => "asset";
    public override SiteFile? Source => File;

    public override RouteContent Write(RenderContext context) =>
        context.Media.PublishAsset(context, File)?.Write(context) ?? throw new RenderStopped(problem: null);
}
