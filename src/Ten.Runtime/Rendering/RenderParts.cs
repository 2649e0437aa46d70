using Ten.CSharp;
using Ten.Disk;
using Ten.Engines;
using Ten.Engines.Highlighting;
using Ten.Rendering.Bodies;
using Ten.Running;

namespace Ten.Rendering;

/// <summary>What all the renderings of one state of the site share. Only <see cref="RenderJob"/> hands it on.</summary>
internal sealed class RenderParts(TypedSite typed, SiteBoundary disk, RenderCache cache, SiteRuns runs)
{
    public TypedSite Typed => typed;
    public SiteBoundary Disk => disk;
    public RenderCache Cache => cache;
    public SiteRuns Runs => runs;
    public BodyStore Bodies { get; } = new(typed, disk.Layout);
    public CodeRenderer Code => field ??= new CodeRenderer(cache, [.. GrammarFiles.Select(ReadGrammar)]);

    private IEnumerable<SiteFile> GrammarFiles => typed.Model.Templates.Files
        .Where(file => file.Path.StartsWith("grammars/", Ordinal) && file.Path.EndsWith(".json", OrdinalIgnoreCase))
        .Select(file => new SiteFile(Area.Templates, file.Path));

    private SiteGrammar ReadGrammar(SiteFile file) => new(file.ToString(), Json: disk.Read(file)?.Text ?? "");
}
