using System.Collections.Concurrent;
using Ten.Content.Routing;

namespace Ten.CSharp;

/// <summary>The one C# object of each page. A class is loaded only when something asks for its page.</summary>
internal sealed class PageObjects(SiteProgram program)
{
    private readonly ConcurrentDictionary<string, Page> _pages = new();

    private Dictionary<string, int> BySource => field ??= program.Compiled.Table.Pages.Index().ToDictionary(each => each.Item.Source, each => each.Index);

    private Dictionary<string, int> ByClass => field ??= program.Compiled.ClassNames.Index().ToDictionary(each => each.Item, each => each.Index);

    public string SourceOf(Type pageClass) => EntryOf(pageClass).Source;

    public PageEntry? CompiledEntryOf(string source) => BySource.TryGetValue(source, out var index) ? program.Compiled.Table.Pages[index] : null;

    public Page OfClass(Type pageClass) => Of(EntryOf(pageClass));

    public Page Of(PageEntry entry) => _pages.GetOrAdd(entry.Source, _ => ((Page?)Activator.CreateInstance(ClassOf(entry), nonPublic: true) ?? new NewPage()).Attach(program, entry));

    /// <summary>A page that has moved into a section since the build is read as that section's type.</summary>
    public Page<TMeta> Of<TMeta>(PageEntry entry) => Of(entry) as Page<TMeta> ?? (Page<TMeta>)new NewPage<TMeta>().Attach(program, entry);

    private PageEntry EntryOf(Type pageClass) => ByClass.TryGetValue(pageClass.Name, out var index)
        ? program.Compiled.Table.Pages[index]
        : throw new InvalidOperationException($"{pageClass.Name} is not the class of any page. Only generated classes can derive from Page.");

    private Type ClassOf(PageEntry entry)
    {
        if (BySource.TryGetValue(entry.Source, out var index)) return program.Assembly.GetType($"{program.Namespace}.{program.Compiled.ClassNames[index]}") ?? typeof(NewPage);

        // A file added since the build has no class, but hooks still match it by its type: the declared one, or its neighbours'.
        var meta = program.Current.Model.Meta;
        var type = meta.DeclaredFor(entry) is { } declared ? program.Assembly.GetType(declared.RuntimeName)
            : entry.Role == PageRole.Section ? null
            : program.Compiled.Table.Pages.Where(other => other.Role != PageRole.Section && meta.GroupOf(other.Folder) == meta.GroupOf(entry.Folder) && meta.DeclaredFor(other) is null)
                .Select(other => ClassOf(other).BaseType?.GenericTypeArguments.FirstOrDefault()).FirstOrDefault();
        return type is null ? typeof(NewPage) : typeof(NewPage<>).MakeGenericType(type);
    }

    private sealed class NewPage : Page;

    private sealed class NewPage<TMeta> : Page<TMeta>;
}
