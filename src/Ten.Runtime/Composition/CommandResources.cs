using Ten.CSharp;
using Ten.Disk;
using Ten.Disk.Api;
using Ten.Engines;
using Ten.Packages;
using Ten.Running;

namespace Ten.Composition;

/// <summary>The caches and processes that live as long as one command, and that all its snapshots share.</summary>
/// <param name="Runs">Null where no code may run.</param>
internal sealed record CommandResources(SiteProgram Program, SiteLayout Layout, RenderCache Cache, RunHost? Runs, SiteMedia Media)
{
    public CommitDates Dates { get; } = new(Layout);

    public SampleProcess Samples { get; } = new(Layout);
}
