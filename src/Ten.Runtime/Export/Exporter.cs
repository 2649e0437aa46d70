using System.Buffers;
using System.Collections.Concurrent;
using Ten.Content.Site;
using Ten.Disk;
using Ten.Rendering;

namespace Ten.Export;

/// <param name="Problems">If any is an error, nothing was written.</param>
internal sealed record ExportResult(IReadOnlyList<Problem> Problems, int Pages = 0, int Files = 0, int Written = 0, int Removed = 0)
{
    public bool Failed => Problems.Any(problem => problem.IsError);
}

/// <summary>Renders routes in parallel into an output folder, and commits it only if all is well.</summary>
internal sealed class Exporter(SiteModel site, RouteRenderer renderer, SiteBoundary disk, OutputFolder output)
{
    private readonly ConcurrentQueue<Problem> _problems = new();
    private readonly OutputLinks _links = new(site, new HostRedirects(disk.Layout.Folders, disk.Read));
    private readonly ConcurrentDictionary<string, bool> _published = new();
    private int _pages;
    private int _done;

    /// <summary>The routes that are made from the content files that some globs match.</summary>
    public static List<Route> Select(SiteModel site, IReadOnlyList<string> globs) =>
        [.. site.Routes.All.Where(route => route.Source is { Area: Area.Content, Path: var path } && Glob.MatchesAny(globs, path))];

    /// <param name="isWhole">True when the routes are all of the site's, so that other files of earlier exports are stale.</param>
    /// <exception cref="StaleSource">A file changed meanwhile.</exception>
    public ExportResult Run(IReadOnlyList<Route> routes, bool isWhole, bool force, Action<int, int> progress, CancellationToken cancel)
    {
        try
        {
            Parallel.ForEach(Partitioner.Create(routes, EnumerablePartitionerOptions.NoBuffering),
                new() { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancel }, (route, loop) =>
                {
                    // Each page that a runaway template renders would take as long to refuse as the first.
                    if (Export(route).Any(problem => problem.Rule == Rules.PastLimit && problem.IsError)) loop.Break();
                    progress(Interlocked.Increment(ref _done), routes.Count);
                });
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        // A run block that was stopped has rendered as a failure, which a draft would survive.
        cancel.ThrowIfCancellationRequested();
        var result = new ExportResult([.. OncePerPlace(_problems), .. _links.Problems()], _pages, output.Count, output.Written);
        return result.Failed ? result : result with { Removed = output.Commit(prune: isWhole, force) };
    }

    // A template that fails on one page usually fails on hundreds.
    private static IEnumerable<Problem> OncePerPlace(IEnumerable<Problem> problems) =>
        problems.Distinct().GroupBy(problem => (problem.Rule, problem.File, problem.Place, problem.Severity)).Select(same =>
        {
            var first = same.OrderBy(problem => problem.Message, StringComparer.Ordinal).First();
            return same.Count() > 1 ? first with { Message = $"{first.Message} ({same.Count() - 1} more like it.)" } : first;
        });

    private IReadOnlyList<Problem> Export(Route route)
    {
        var rendered = renderer.Render(route);
        foreach (var problem in rendered.Problems) _problems.Enqueue(problem);
        _links.Add(route, rendered);
        if (route.IsPage) Interlocked.Increment(ref _pages);

        if (rendered.Content is { } content) Put(Urls.OutputPath(route.Url), content);
        else if (!route.IsDraft && !rendered.Problems.Any(problem => problem.IsError)) _problems.Enqueue(NothingToShow(route, rendered));

        foreach (var file in rendered.Record.Published.Values)
            if (site.Routes.Find(file.Url) is null && _published.TryAdd(file.Url, true)) Export(file);
        return rendered.Problems;
    }

    private void Put(string path, RouteContent content)
    {
        if (content.Text is { } text)
        {
            var buffer = ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetMaxByteCount(text.Length));
            output.Put(path, buffer.AsSpan(0, Encoding.UTF8.GetBytes(text, buffer)));
            ArrayPool<byte>.Shared.Return(buffer);
        }
        else if (content.File is { } file)
        {
            var source = disk.Layout.FullPath(file);
            if (!File.Exists(source)) throw new StaleSource(file);
            output.Copy(path, source);
        }
        else
        {
            output.Put(path, content.Bytes);
        }
    }

    // The cause was lowered in site.toml, but a page with nothing to show would leave its links dead.
    private static Problem NothingToShow(Route route, Rendered rendered)
    {
        var cause = rendered.Problems is [.., var last] ? $"{last.File}: {last.Message}" : "Mend the mistake that the build reports for it.";
        return new Problem(Rules.TemplateFailed, route.Source ?? SiteFile.Config, Place.Start, $"'{route.Url}' cannot be rendered. {cause}");
    }
}
