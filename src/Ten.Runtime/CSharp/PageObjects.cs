using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.CSharp;

/// <summary>The one C# object of each page. A class is loaded only when something asks for its page.</summary>
internal sealed class PageObjects(SiteProgram program)
{
    private readonly ConcurrentDictionary<string, Page> _pages = new();
    private readonly ConditionalWeakTable<PageEntry, Page> _standIns = [];

    private Dictionary<string, int> BySource =>
        field ??= program.Compiled.Table.Pages.Index().ToDictionary(each => each.Item.Source, each => each.Index);

    private Dictionary<string, int> ByClass =>
        field ??= program.Compiled.Names.Index().ToDictionary(each => each.Item.Class, each => each.Index);

    public string SourceOf(Type pageClass) => EntryOf(pageClass).Source;

    public PageEntry? CompiledEntryOf(string source) =>
        BySource.TryGetValue(source, out var index) ? program.Compiled.Table.Pages[index] : null;

    public Page OfClass(Type pageClass)
    {
        var entry = EntryOf(pageClass);
        return _pages.GetOrAdd(entry.Source, _ => Create(pageClass, entry));
    }

    public Page Of(PageEntry entry) => entry.Original is { } original
        ? _standIns.GetValue(entry, _ => Create(ClassOf(original), entry))
        : _pages.GetOrAdd(entry.Source, _ => Create(ClassOf(entry), entry));

    /// <summary>A page that has moved into a section since the build is read as that section's type.</summary>
    public Page<TMeta> Of<TMeta>(PageEntry entry) => Of(entry) as Page<TMeta> ?? (Page<TMeta>)new NewPage<TMeta>().Attach(program, entry);

    /// <summary>A list or another page that has no file. It has a title and a URL, and no text.</summary>
    public Page OfGenerated(string url, string title, Language language, SiteConfig config)
    {
        var document = new Document(Source: "", Hash: 0) { Template = "" };
        var fields = new Fields(document, config, isIndex: false);
        var entry = new PageEntry(document, fields, PageRole.Single, language, language.Folder, title, url, Date: null, IsDraft: false);
        return new NewPage().Attach(program, entry);
    }

    private PageEntry EntryOf(Type pageClass) => ByClass.TryGetValue(pageClass.Name, out var index)
        ? program.Compiled.Table.Pages[index]
        : BlankDraft(pageClass.Name);

    // A published app knows nothing of its drafts, but its code may still name one and ask if it is a draft.
    private PageEntry BlankDraft(string name)
    {
        var (document, config) = (new Document($"_{name}.md", Hash: 0), program.Compiled.Table.Sources.Config);
        var fields = new Fields(document, config, isIndex: false);
        return new PageEntry(document, fields, PageRole.Single, config.Languages.Default, Folder: "", name, Url: "/", Date: null, IsDraft: true);
    }

    private Page Create(Type pageClass, PageEntry entry) =>
        ((Page?)Activator.CreateInstance(pageClass, nonPublic: true) ?? new NewPage()).Attach(program, entry);

    // A page that no code names, or that was added since the build, has no class. Hooks still match it by the type of its keys.
    private Type ClassOf(PageEntry entry)
    {
        var names = BySource.TryGetValue(entry.Source, out var index) ? program.Compiled.Names[index] : null;
        if (names is not null && program.Assembly.GetType($"{program.Namespace}.{names.Class}") is { } emitted) return emitted;

        var meta = names is null ? MetaOfNew(entry) : names.Meta;
        return meta is not null && program.Assembly.GetType(meta) is { } type ? typeof(NewPage<>).MakeGenericType(type) : typeof(NewPage);
    }

    /// <summary>The declared type, or else that of the page's neighbours.</summary>
    private string? MetaOfNew(PageEntry entry)
    {
        var meta = program.Current.Model.Meta;
        if (entry.Role == PageRole.Section) return null;
        if (meta.DeclaredFor(entry) is { } declared) return declared.RuntimeName;

        bool IsNeighbour(PageEntry other) =>
            other.Role != PageRole.Section && meta.GroupOf(other.Folder) == meta.GroupOf(entry.Folder) && meta.DeclaredFor(other) is null;
        return program.Compiled.Names.Where((_, i) => IsNeighbour(program.Compiled.Table.Pages[i])).FirstOrDefault()?.Meta;
    }

    private sealed class NewPage : Page;

    private sealed class NewPage<TMeta> : Page<TMeta>;
}
