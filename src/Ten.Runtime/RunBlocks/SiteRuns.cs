using System.Collections.Concurrent;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Disk;

namespace Ten.Running;

/// <summary>What the run blocks of one state of the site share.</summary>
/// <param name="host">Null where no code may run, so that blocks show only what is stored.</param>
internal sealed class SiteRuns(SiteSources sources, SiteBoundary disk, RunHost? host)
{
    public SiteSources Sources => sources;
    public SiteBoundary Disk => disk;
    public RunHost? Host => host;
    public RunContext Context { get; } = new(sources.Config, disk);
    public RunStore Store { get; } = new(disk);

    /// <summary>By the first block that had no result: the block at which running failed.</summary>
    public ConcurrentDictionary<(PageEntry Page, RunFence Fence, string Name), (int Block, RunOutcome Outcome)> Failed { get; } = new();
}
