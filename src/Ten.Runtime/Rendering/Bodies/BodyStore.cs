using System.Collections.Concurrent;
using Markdig;
using Ten.Binding;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Templates;
using Ten.Content.Templates.Views;
using Ten.Hosting;
using Ten.Rendering.Templates;
using Ten.Rich;

namespace Ten.Rendering.Bodies;

/// <summary>Reads pages' bodies from disk and renders them. It keeps those that other pages show, such as in a list or a feed.</summary>
internal sealed class BodyStore(Snapshot snapshot)
{
    private const long MaxKeptCharacters = 16_000_000;
    private const int MaxNesting = 16;

    private readonly ConcurrentDictionary<PageEntry, (RenderedBody Body, List<Problem> Problems)> _kept = new();
    private readonly Lazy<RichRenderer> _rich = new(() => new(snapshot.Cache, GrammarsOf(snapshot)));
    private long _keptCharacters;

    public RichRenderer Rich => _rich.Value;

    /// <summary>The broken links that were written as typed. The checks have judged them, so the export's own check passes them by.</summary>
    public ConcurrentDictionary<string, bool> LinksAsTyped { get; } = new();

    public MarkdownPipeline Pipeline => field ??= snapshot.App.Options.ConfigureMarkdown is not { } configure
        ? MarkdownDialect.Pipeline(Options)
        : SiteCodeFailure.Guard("ConfigureMarkdown", () =>
        {
            var builder = MarkdownDialect.Builder(Options);
            configure(builder);
            return builder.Build();
        });

    private MarkdownOptions Options => snapshot.Model.Config.Reading.Markdown;

    public RenderedBody Render(PageEntry page, RenderJob asking)
    {
        var isOwn = asking.Route.Page == page;
        // An HTML file's template, and a shortcode, may ask which slug or list page they are on.
        var isPlain = page.Document is { IsMarkdown: true, Shortcodes.Count: 0 };
        if ((isOwn && !isPlain) || !_kept.TryGetValue(page, out var result))
        {
            var job = new RenderJob(snapshot, isOwn ? asking.Route : RouteOf(page), asking) { Unfinished = RenderedBody.Empty with { IsUnfinished = true } };
            result = (RenderAnew(page, job), job.Problems);
            asking.Templates.UnionWith(job.Templates);
            if (!isOwn && Interlocked.Add(ref _keptCharacters, result.Body.Html.Length) < MaxKeptCharacters) _kept[page] = result;
        }
        asking.Problems.AddRange(result.Problems);
        return result.Body;
    }

    private Route RouteOf(PageEntry page) => snapshot.Model.Routes.Find(page.Url) is { } route && route.Page == page ? route : new PageRoute(page.Url, page);

    private RenderedBody RenderAnew(PageEntry page, RenderJob job)
    {
        var depth = 0;
        for (var outer = job.Outer; outer is not null; outer = outer.Outer) depth++;
        if (depth > MaxNesting) throw new EndlessRendering($"Pages show one another's text more than {MaxNesting} levels deep. Show a title or description instead.");

        if (TemplateSet.Of(page.Document) is { } template)
        {
            var html = new TemplateEngine(job, page) { Globals = { Inner = SafeHtml.Empty } }.RenderLayout(template);
            return RenderedBody.Empty with { Html = page.Document.HasFrontMatter && html.StartsWith('\n') ? html[1..] : html, HasMath = job.Scope.ShowsMath };
        }

        var layout = snapshot.App.Layout;
        var text = layout.Read(layout.Folders.PathOf(page.Document.File));
        if (text is null || (text.Hash != page.Document.Hash && !layout.IsPublished)) throw new StaleSource(page.Document.File);
        if (page.Document.Problems.Any(problem => problem.Rule.Fixed)) return RenderedBody.Empty;

        var bodyStart = FrontMatterBlock.BodyStartIn(text.Text);
        LineMap? lines = null;
        RenderedBody Write() => new BodyWriter(job, page, Body.Parse(text.Text[bodyStart..], Options, Pipeline), (offset, length) => (lines ??= new(text.Text)).At(bodyStart + offset, length)).Write();
        return snapshot.App.Options.ConfigureMarkdown is null ? Write() : snapshot.App.Within(snapshot, () => SiteCodeFailure.Guard("The Markdown pipeline", Write));
    }

    private static List<SiteGrammar> GrammarsOf(Snapshot snapshot) =>
    [
        .. snapshot.Model.Templates.Files.Where(file => file.Path.StartsWith("grammars/", Ordinal) && file.Path.EndsWith(".json", OrdinalIgnoreCase))
            .Select(file => new SiteFile(Area.Templates, file.Path))
            .Select(file => new SiteGrammar(file.ToString(), snapshot.Boundary.Read(snapshot.App.Layout.Folders.PathOf(file))?.Text ?? "")),
    ];
}
