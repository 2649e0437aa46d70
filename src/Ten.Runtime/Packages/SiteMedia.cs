using Ten.Content.Declarations;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>What an optional package is told when it is loaded.</summary>
/// <param name="CacheFolder">A full path; null where nothing may be kept on disk.</param>
/// <param name="IsDevelopment">True where an author is watching, who wants source maps and not minified text.</param>
internal sealed record MediaSetup(SiteLayout Layout, string? CacheFolder, bool IsDevelopment);

/// <summary>The stylesheets, scripts and images of one command. A package is loaded only if the site references it.</summary>
internal sealed class SiteMedia : MediaHost
{
    private readonly MediaSetup _setup;
    private readonly AssetStore _assets;

    public SiteMedia(SiteCode code, MediaSetup setup)
    {
        _setup = setup;
        Images = Load<ImageHost>(code, ImageHost.Package, "SiteImages");
        _assets = new AssetStore(setup.Layout, Load<Bundler>(code, AssetFiles.Package, "SiteBundler"), Images);
    }

    public override ImageHost? Images { get; }

    public ImportedFiles Imported => _assets.Imported;

    public override Route? PublishAsset(RenderContext context, SiteFile file) => _assets.Publish(context, file);

    /// <summary>Has a route write itself. What it publishes loses its GPS position first.</summary>
    /// <exception cref="StaleSource">The file is gone.</exception>
    public RouteContent Write(RenderContext context)
    {
        var content = context.Route.Write(context);
        if (Images is null) return content;
        if (content.Text is { } text) return content with { Text = Images.WithoutPosition(text) ?? text };
        if (content.File is not { } file) return content;

        if (Images.CheckPosition(context.Site, file) is { } problem) context.Report(problem);
        if (!Images.MayHavePosition(file.Path)) return content;

        var bytes = SourceBytes.Read(_setup.Layout, context.Site, file);
        return Images.WithoutPosition(bytes) is { } cleaned ? new RouteContent(Bytes: cleaned) : content;
    }

    private T? Load<T>(SiteCode code, string package, string type)
        where T : class
    {
        if (!code.Packages.Contains(package)) return null;
        var found = Type.GetType($"{package}.{type}, {package}", throwOnError: true);
        return found is null ? null : (T?)Activator.CreateInstance(found, _setup);
    }
}
