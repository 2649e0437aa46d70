using System.Buffers;
using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Disk;
using Ten.Rendering;

namespace Ten.Export;

/// <param name="Problems">If any is an error, nothing was written.</param>
internal sealed record ExportResult(IReadOnlyList<Problem> Problems, int Pages = 0, int Files = 0, int Written = 0, int Removed = 0)
{
    /// <summary>How many files were rendered, as opposed to kept or copied.</summary>
    public int Rendered { get; init; }

    public bool Failed => Problems.Any(problem => problem.IsError);
}

/// <summary>Renders routes in parallel into an output folder, and commits it only if all is well.</summary>
/// <param name="memory">Null to render everything.</param>
internal sealed class Exporter(SiteModel site, RouteRenderer renderer, SiteBoundary disk, OutputFolder output, ExportMemory? memory)
{
    private readonly ConcurrentQueue<Problem> _problems = new();
    private readonly OutputLinks _links = new(site, new HostRedirects(disk.Layout.Folders, disk.Read));
    private readonly ConcurrentDictionary<string, Route> _published = new();
    private readonly ConcurrentDictionary<string, bool> _kept = new();
    private readonly ConcurrentDictionary<string, bool> _started = new();
    private ExceptionDispatchInfo? _failedDelivery;
    private int _rendered;
    private int _pages;
    private int _done;

    /// <summary>The routes that are made from the content files that some globs match.</summary>
    public static List<Route> Select(SiteModel site, IReadOnlyList<string> globs) =>
        [.. site.Routes.All.Where(route => route.ContentPath is { } path && Glob.MatchesAny(globs, path))];

    /// <param name="isWhole">True when the routes are all of the site's, so that other files of earlier exports are stale.</param>
    /// <exception cref="StaleSource">A file changed meanwhile.</exception>
    public ExportResult Run(IReadOnlyList<Route> routes, bool isWhole, bool force, Action<int, int> progress, CancellationToken cancel)
    {
        // Renderings publish more files, such as a gallery's pictures, which then get all the cores too.
        for (var total = routes.Count; routes.Count > 0; total += routes.Count)
        {
            List<Route> slowFirst = [.. routes.Where(route => route.IsSlow), .. routes.Where(route => !route.IsSlow)];
            ExportAll(slowFirst, done => progress(done, total), cancel);
            routes = [.. _published.Values.Where(Start)];
        }

        // A run block that was stopped has rendered as a failure, which a draft would survive.
        cancel.ThrowIfCancellationRequested();
        var ofLinks = _links.Problems(keptHtml: page => _kept.ContainsKey(page.Url) ? output.TextOf(Urls.OutputPath(page.Url)) : null);
        List<Problem> problems = [.. OncePerPlace(_problems), .. ofLinks];
        var result = new ExportResult(problems, _pages, output.Count, output.Written) { Rendered = _rendered };
        if (result.Failed) return result;

        var removed = output.Commit(prune: isWhole, force);
        memory?.Save();
        return result with { Removed = removed };
    }

    private void ExportAll(IReadOnlyList<Route> routes, Action<int> progress, CancellationToken cancel)
    {
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancel };
        try
        {
            Parallel.ForEach(Partitioner.Create(routes, EnumerablePartitionerOptions.NoBuffering), options, (route, loop) =>
            {
                if (route.IsPage) Interlocked.Increment(ref _pages);
                if (IsRunaway(KeepOrExport(route))) loop.Break();
                _failedDelivery?.Throw();
                progress(Interlocked.Increment(ref _done));
            });
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }

    // Each page that a runaway template renders would take as long to refuse as the first.
    private static bool IsRunaway(IReadOnlyList<Problem> problems) =>
        problems.Any(problem => problem.Rule == Rules.PastLimit && problem.IsError);

    // A template that fails on one page usually fails on hundreds.
    private static IEnumerable<Problem> OncePerPlace(IEnumerable<Problem> problems) =>
        problems.Distinct().GroupBy(problem => (problem.Rule, problem.File, problem.Place, problem.Severity)).Select(same =>
        {
            var first = same.OrderBy(problem => problem.Message, StringComparer.Ordinal).First();
            return same.Count() > 1 ? first with { Message = $"{first.Message} ({same.Count() - 1} more like it.)" } : first;
        });

    /// <summary>True once for each published file, unless the site has its own at that URL.</summary>
    private bool Start(Route file) => site.Routes.Find(file.Url) is null && _started.TryAdd(file.Url, true);

    // A full disk is the export's fault, and must not be blamed on the rendering that made the file.
    private void Deliver(Route file)
    {
        try
        {
            if (Start(file)) KeepOrExport(file);
        }
        catch (Exception fault)
        {
            _failedDelivery ??= ExceptionDispatchInfo.Capture(fault);
        }
    }

    private IReadOnlyList<Problem> KeepOrExport(Route route)
    {
        if (memory?.TryKeep(route.Url) != true) return Export(route);
        _kept[route.Url] = true;
        return [];
    }

    private IReadOnlyList<Problem> Export(Route route)
    {
        var rendered = renderer.Render(route, Deliver);
        foreach (var problem in rendered.Problems) _problems.Enqueue(problem);
        foreach (var (url, file) in rendered.Record.Published) _published.TryAdd(url, file);
        var anchors = _links.Add(route, rendered);

        if (rendered.Content is not { } content)
        {
            if (!route.IsDraft && !rendered.Problems.Any(problem => problem.IsError)) _problems.Enqueue(NothingToShow(route, rendered));
        }
        else if (content.File is { } file)
        {
            Copy(file, Urls.OutputPath(route.Url));
        }
        else
        {
            var hash = Put(content, Urls.OutputPath(route.Url));
            Interlocked.Increment(ref _rendered);

            // A package may have changed the bytes of a copy, which has no record of reading its source.
            if (route is not FileRoute { File.Area: not Area.Theme }) memory?.Remember(route, rendered.Record, hash, anchors);
        }
        return rendered.Problems;
    }

    private void Copy(SiteFile file, string path)
    {
        var source = disk.Layout.FullPath(file);
        if (!File.Exists(source)) throw new StaleSource(file);
        output.Copy(path, source);
    }

    /// <returns>The hash of the bytes.</returns>
    private ulong Put(RouteContent content, string path)
    {
        var buffer = content.Text is { } text ? ArrayPool<byte>.Shared.Rent(Encoding.UTF8.GetMaxByteCount(text.Length)) : null;
        ReadOnlySpan<byte> bytes = buffer is null ? content.Bytes : buffer.AsSpan(0, Encoding.UTF8.GetBytes(content.Text, buffer));
        output.Put(path, bytes);
        var hash = TextHash.Of(bytes);
        if (buffer is not null) ArrayPool<byte>.Shared.Return(buffer);
        return hash;
    }

    // The cause was lowered in site.toml, but a page with nothing to show would leave its links dead.
    private static Problem NothingToShow(Route route, Rendered rendered)
    {
        var cause = rendered.Problems is [.., var last]
            ? $"{last.File}: {last.Message}"
            : "Mend the mistake that the build reports for it.";
        var file = route.Source ?? SiteFile.Config;
        return new Problem(Rules.TemplateFailed, file, Place.Start, $"'{route.Url}' cannot be rendered. {cause}");
    }
}
