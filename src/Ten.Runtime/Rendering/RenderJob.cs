using Markdig;
using Scriban.Runtime;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Api;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;
using Ten.CSharp;
using Ten.Engines;
using Ten.Engines.Highlighting;
using Ten.Rendering.Api;
using Ten.Rendering.Copies;
using Ten.Rendering.Templates;
using Ten.Running;

namespace Ten.Rendering;

/// <summary>
/// The rendering of one route, or of one page's body, on one thread. Whatever it reads goes into its <see cref="Record"/>.
/// </summary>
internal sealed class RenderJob : RenderContext, IPageTexts, ISiteValues, IRouteWriters
{
    private readonly SharedRenderState _shared;
    private readonly Dictionary<PageEntry, RenderedBody> _bodies = [];

    /// <summary>The job that is waiting for this one.</summary>
    private readonly RenderJob? _outer;

    private (string? Path, FileText? Text) _lastRead;
    private LibraryContext? _library;

    public RenderJob(SharedRenderState shared, Route route, RenderJob? outer = null)
        : base(shared.Typed.Model, route)
    {
        (_shared, _outer) = (shared, outer);
        Depth = outer is null ? 0 : outer.Depth + 1;
        Scope = new ViewScope(this);
    }

    public RenderRecord Record { get; } = new();
    public ViewScope Scope { get; }

    /// <summary>
    /// In an export, writes a file at once, so that its bytes need not be held. It must be published all the same. Safe on any thread.
    /// </summary>
    public Action<Route>? Deliver { get; init; }

    /// <summary>How many jobs are waiting for this one.</summary>
    public int Depth { get; }

    /// <summary>Set on a job that renders a body: what that body's own shortcodes see of it.</summary>
    public RenderedBody? Unfinished { get; set; }

    public CodeRenderer Code => field ??= _shared.Code with { OnMakeshift = () => Record.IsMakeshift = true };
    public override IPageTexts Texts => this;

    public override ISiteValues Values => this;

    public override IRouteWriters Writers => this;

    public override MediaHost Media => _shared.Media;

    /// <summary>The functions of templates. Calling one of the site's own is what counts as running its C#.</summary>
    public ScriptObject Functions => TemplateFunctions.For(_shared.Typed.Program);

    /// <summary>Null unless the site's C# adds to the pipeline.</summary>
    public MarkdownPipeline? OwnPipeline => _shared.Bodies.OwnPipeline;

    public bool IsTextOnly => _shared.IsTextOnly;

    /// <summary>Starts a rendering that is wanted only for a page's words. It has a record of its own, and may run on any thread.</summary>
    public RenderJob ForText(Route route) => new(_shared.ForText, route);

    /// <summary>Starts the rendering of a body that this one shows.</summary>
    public RenderJob Inner(Route route) => new(_shared, route, this) { Unfinished = RenderedBody.Empty with { IsUnfinished = true } };

    public override void Report(Problem problem) => Record.Problems.Add(Site.Config.Rate(problem, Route.IsDraft));

    public override void Publish(Route file) => Record.Published.TryAdd(file.Url, file);

    public string ComposePage() => PageComposer.Compose(this);

    public RenderedBody BodyOf(PageEntry page)
    {
        for (var job = this; job is not null; job = job._outer)
            if (job.Unfinished is { } unfinished && job.Route.Page == page) return unfinished;

        if (IsTextOnly && page != Route.Page && page.Role != PageRole.Addition) return RenderedBody.Empty;
        Record.Bodies.Add(page);
        if (_bodies.TryGetValue(page, out var body)) return body;

        // The body's own shortcodes make their job the calling one.
        var calling = _shared.Typed.Program.Rendering;
        try
        {
            return _bodies[page] = _shared.Bodies.Render(page, this);
        }
        finally
        {
            _shared.Typed.Program.Rendering = calling;
        }
    }

    /// <summary>The one way to a Markdown page's text, whatever its source.</summary>
    /// <exception cref="StaleSource">It is no longer the text that the site was read with.</exception>
    public BodyText TextOf(PageEntry page)
    {
        Record.Bodies.Add(page);
        return _shared.LoadBody(page.Document) ?? throw new StaleSource(page.Document.File);
    }

    public int WordCountOf(PageEntry page)
    {
        Record.Bodies.Add(page);
        return page.Document.WordCount;
    }

    public IReadOnlyList<PageEntry> BacklinksOf(PageEntry page)
    {
        Record.Backlinks.Add(page);
        return Site.Relations.Backlinks(page);
    }

    public string ContentOf(PageEntry page) => Scope.View(page).Content.ToString();

    public string SummaryOf(PageEntry page) => Scope.View(page).Summary.ToString();

    public string MarkdownOf(PageEntry page) => MarkdownCopy.Of(page, this);

    public string RenderText(SiteTemplate template) =>
        new TemplateEngine(this, from: null) { IsPlainText = true }.RenderLayout(template);

    public RouteContent RunOutput(CodeOutput output) => OutputMethods.Run(output, SiteCode());

    public object ReadData()
    {
        // A data file that has a declared type runs the site's C# as it is shown.
        Record.RanCode |= Site.Table.Sources.Code.DataTypes.Count > 0;
        Record.Files.UnionWith(_shared.Typed.Data.NamedFiles);
        return _shared.Typed.Data.ForTemplates;
    }

    public object MetaOf(PageEntry page)
    {
        Record.RanCode |= Site.Meta.DeclaredFor(page) is not null;
        return _shared.Typed.Meta.ForTemplates(page);
    }

    public object VariablesOf(PageEntry page, string? slug) => HooksOf(page)?.Variables(page, slug) ?? new ScriptObject();

    public override LibraryContext LibraryOf(PageEntry? page)
    {
        var reference = Site.References.Of(page);
        return _library?.Reference == reference ? _library : _library = new LibraryContext(this, reference, _shared.Samples);
    }

    public override void NoteRead(string path) => Record.Files.Add(path);

    /// <summary>Reads a file by its path from the project. Null if there is none inside the site.</summary>
    public FileText? ReadFile(string path)
    {
        Record.Files.Add(path);

        // A page may include hundreds of regions of one file.
        if (_lastRead.Path != path) _lastRead = (path, _shared.Disk.Read(path));
        return _lastRead.Text;
    }

    /// <exception cref="RenderFailure">The job's input cannot be rendered.</exception>
    public string Draw(EngineJob job) => _shared.Cache.Run(job);

    /// <summary>Null where no hook applies to the page.</summary>
    public PageHooks? HooksOf(PageEntry? page) => page is not null && _shared.Typed.Hooks.ApplyTo(page) ? SiteCode().Hooks : null;

    public TypedSite SiteCode()
    {
        Record.RanCode = true;
        _shared.Typed.Program.Rendering = this;
        return _shared.Typed;
    }

    public SiteRuns Runs()
    {
        Record.RanCode = true;
        return _shared.Runs;
    }
}
