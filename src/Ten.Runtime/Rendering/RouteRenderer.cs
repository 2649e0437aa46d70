using Ten.Binding;
using Ten.Content.Site;
using Ten.Content.Templates;
using Ten.Hosting;
using Ten.Rendering.Templates;
using Ten.Rich;

namespace Ten.Rendering;

/// <summary>What a route is made of: text, bytes, or a file on disk. It has none of them if it could not be rendered.</summary>
internal sealed record Rendered(IReadOnlyList<Problem> Problems)
{
    public string? Text { get; init; }

    public byte[]? Bytes { get; init; }

    public string? FilePath { get; init; }

    /// <summary>The site's templates that had a part in it.</summary>
    public IReadOnlyCollection<SiteTemplate> Templates { get; init; } = [];

    public byte[]? ToBytes() => Text is null ? Bytes : Encoding.UTF8.GetBytes(Text);
}

/// <summary>A file changed on disk after the snapshot was made, so rendering it would mix two states of the site.</summary>
internal sealed class StaleSource(SiteFile file) : Exception($"'{file}' changed while it was being read.")
{
    public SiteFile File { get; } = file;
}

/// <summary>Turns a route into its content. <c>serve</c> and <c>export</c> both come here, so they cannot differ.</summary>
internal sealed class RouteRenderer(Snapshot snapshot)
{
    /// <exception cref="StaleSource">The disk is ahead of the snapshot.</exception>
    public Rendered Render(Route route)
    {
        var site = snapshot.Model;
        var job = new RenderJob(snapshot, route);
        try
        {
            var result = new Rendered(job.Problems) { Templates = job.Templates };
            return route switch
            {
                FileRoute { File: { Area: Area.Theme } file } => result with { Text = BuiltInTheme.Read(file.Path) },
                FileRoute { File: var file } => result with { FilePath = snapshot.App.Layout.FullPath(file) },
                MathFileRoute file => result with { Bytes = RichRenderer.ReadKatexFile(file.Name) },
                RedirectRoute redirect => result with { Text = RedirectPage.Write(redirect, site) },
                FeedRoute feed => result with { Text = new FeedWriter(feed, job).Write() },
                SitemapRoute sitemap => result with { Text = SitemapWriter.Write(sitemap, site) },
                _ => result with { Text = PageComposer.Compose(job) },
            };
        }
        catch (RenderStopped stopped)
        {
            return Failed(stopped.Problem);
        }
        catch (SiteCodeFailure failure)
        {
            return Failed(failure.On(route.Source ?? SiteFile.Config, Place.Start, route.Url));
        }
        catch (Exception fault) when (fault is not StaleSource)
        {
            return Failed(Problem.Fault(route.Source ?? SiteFile.Config, fault));
        }

        Rendered Failed(Problem? problem) => new(problem is null ? job.Problems : [.. job.Problems, site.Config.Rate(problem, route.IsDraft)]);
    }
}
