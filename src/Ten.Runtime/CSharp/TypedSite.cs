using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Routes;
using Ten.Content.Templates.Views;

namespace Ten.CSharp;

/// <summary>One state of the site, as its C# sees it.</summary>
internal sealed class TypedSite
{
    private readonly Lazy<Dictionary<string, PageEntry>> _entries;
    private readonly Func<RenderContext> _startRendering;
    private readonly ConcurrentDictionary<(string Folder, Type Item), object> _lists = new();

    public TypedSite(SiteProgram program, SiteModel model, Func<RenderContext> startRendering)
    {
        (Program, Model, _startRendering) = (program, model, startRendering);
        _entries = new Lazy<Dictionary<string, PageEntry>>(() => model.Table.Pages.ToDictionary(page => page.Source));
        Meta = new MetaObjects(this);
        Data = new DataObjects(this);
        Hooks = new PageHooks(this, program.Options);
    }

    public SiteProgram Program { get; }
    public SiteModel Model { get; }
    public MetaObjects Meta { get; }
    public DataObjects Data { get; }
    public PageHooks Hooks { get; }

    /// <summary>The door through which code reads pages' text: that of the rendering that called it, or else a new one.</summary>
    public RenderContext Rendering => Program.Rendering is { } calling && calling.Site == Model ? calling : _startRendering();

    /// <summary>Drafts too, whether or not they are shown.</summary>
    public PageEntry? EntryOf(string source) => _entries.Value.GetValueOrDefault(source);

    public Page ObjectOf(PageEntry page) => Program.Objects.Of(page);

    public Page ObjectOf(Route route) => route.Page is { } page
        ? ObjectOf(page)
        : Program.Objects.OfGenerated(route.Url, ViewScope.TitleOf(route, Model), Model.EditionOf(route.Language).Language, Model.Config);

    /// <summary>The pages that the section of a folder lists.</summary>
    public IReadOnlyList<T> ListOf<T>(string folder, Func<PageEntry, T> item) => (IReadOnlyList<T>)_lists.GetOrAdd((folder, typeof(T)), _ =>
    {
        var section = Model.SectionAbove(folder);
        var pages = section.Folder == folder ? section.Pages : [];
        return pages.Select(item).ToList().AsReadOnly();
    });

    /// <summary>Runs some of the site's own code against this state.</summary>
    /// <param name="member">What to call it if it throws.</param>
    /// <exception cref="SiteCodeFailure">It threw.</exception>
    public T Call<T>(string member, Func<T> code) => Program.Within(this, () => SiteCodeFailure.Guard(member, code));
}
