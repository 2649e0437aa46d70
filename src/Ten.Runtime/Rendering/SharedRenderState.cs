using Ten.Content.Samples;
using Ten.Content.Sources;
using Ten.CSharp;
using Ten.Disk;
using Ten.Engines;
using Ten.Engines.Highlighting;
using Ten.Packages;
using Ten.Rendering.Bodies;
using Ten.Running;

namespace Ten.Rendering;

/// <summary>What all the renderings of one state of the site share. Only <see cref="RenderJob"/> hands it on.</summary>
internal sealed class SharedRenderState(TypedSite typed, SiteBoundary disk, RenderCache cache, SiteRuns runs, SiteMedia media, SiteSamples samples)
{
    public TypedSite Typed => typed;
    public SiteBoundary Disk => disk;
    public RenderCache Cache => cache;
    public SiteRuns Runs => runs;
    public SiteMedia Media => media;
    public SiteSamples Samples => samples;

    /// <summary>True for the state that gives a page's own words: no engine draws, no block runs, and other pages have no text.</summary>
    public bool IsTextOnly { get; private init; }

    public SharedRenderState ForText => field ??= new SharedRenderState(typed, disk, cache, runs, media, samples) { IsTextOnly = true, LoadBody = LoadBody };

    public BodyLoader LoadBody { get; private init; } = PageSources.OpenBodies(typed.Model.Table.Sources, disk.Layout.Read);
    public BodyStore Bodies { get; } = new(typed);
    public CodeRenderer Code => field ??= new CodeRenderer(cache, [.. GrammarFiles.Select(ReadGrammar)]);

    private IEnumerable<SiteFile> GrammarFiles => typed.Model.Templates.Winners
        .Where(file => file.Path.StartsWith("grammars/", Ordinal) && file.Path.EndsWith(".json", OrdinalIgnoreCase));

    private SiteGrammar ReadGrammar(SiteFile file) => new(file.ToString(), Json: disk.Read(file)?.Text ?? "");
}
