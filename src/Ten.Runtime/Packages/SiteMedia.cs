using Ten.CompilerServices;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>What an optional package is told when it is loaded.</summary>
/// <param name="CacheFolder">A full path; null where nothing may be kept on disk.</param>
/// <param name="IsDevelopment">True where an author is watching, who wants source maps and not minified text.</param>
internal sealed record MediaSetup(SiteLayout Layout, string? CacheFolder, bool IsDevelopment);

/// <summary>The stylesheets, scripts and images of one command.</summary>
internal sealed class SiteMedia : MediaHost
{
    private readonly MediaSetup _setup;
    private readonly AssetStore _assets;

    public SiteMedia(IReadOnlyList<OptionalPackage> packages, MediaSetup setup)
    {
        _setup = setup;
        Images = packages.Select(package => package.OpenImages(setup)).OfType<ImageHost>().FirstOrDefault();
        var bundler = packages.Select(package => package.OpenBundler(setup)).OfType<Bundler>().FirstOrDefault();
        _assets = new AssetStore(setup.Layout, bundler, Images);
    }

    public override ImageHost? Images { get; }

    public ImportedFiles Imported => _assets.Imported;

    public override Route? PublishAsset(IMediaContext context, SiteFile file) => _assets.Publish(context, file);

    /// <summary>What a route has written, as it may be published: without its GPS position.</summary>
    /// <exception cref="StaleSource">The file is gone.</exception>
    public RouteContent Vet(IMediaContext context, Route route, RouteContent content)
    {
        if (Images is null) return content;

        var source = content.File ?? (route as AssetRoute)?.Entry ?? route.Source ?? SiteFile.Config;
        var filter = new PositionFilter(Images, source, Refuse);
        if (content.Text is { } text) return content with { Text = filter.Clean(text) };
        if (content.Bytes is { } bytes) return content with { Bytes = filter.Clean(bytes) };
        if (content.File is not { } file) return content;

        var cleaned = filter.Clean(SourceBytes.Locate(_setup.Layout, context.Site, file));
        return cleaned is null ? content : new RouteContent(Bytes: cleaned);

        void Refuse(Problem problem)
        {
            if (context.Site.Config.Rate(problem).IsError) throw new RenderStopped(problem);
            context.Report(problem);
        }
    }
}
