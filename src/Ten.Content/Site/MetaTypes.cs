using System.Collections.Concurrent;
using Ten.Content.Data;
using Ten.Content.Declarations;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Site;

/// <summary>The type of each page's own keys: the one declared for it, or the one inferred from its section's pages.</summary>
/// <remarks>It reads the whole table, drafts too, so that the types are the same whether or not drafts are shown.</remarks>
internal sealed class MetaTypes
{
    private readonly SiteCode _code;
    private readonly LanguageSettings _languages;
    private readonly Dictionary<string, PageEntry> _indexes = [];
    private readonly ConcurrentDictionary<string, FieldType> _inferred = new();
    private readonly Lazy<ILookup<string, PageEntry>> _groups;

    public MetaTypes(RouteTable table)
    {
        (_code, _languages) = (table.Sources.Code, table.Sources.Config.Languages);
        foreach (var page in table.Pages.Where(page => page.IsIndex)) _indexes[page.Folder] = page;
        _groups = new(() => table.Pages.Where(page => page.Role != PageRole.Section && DeclaredFor(page) is null).ToLookup(page => GroupOf(page.Folder)));
    }

    public DeclaredType? DeclaredFor(PageEntry page) =>
        page.Role == PageRole.Section ? null : _code.TypeFor(page.Source) ?? _code.TypeFor(page.NeutralSource);

    /// <summary>
    /// The folder of the section whose pages share an inferred type with those in this folder. Translations share it too.
    /// </summary>
    public string GroupOf(string folder)
    {
        var neutral = _languages.OfFolder(folder).NeutralFolder(folder);
        var index = _indexes.GetValueOrDefault(neutral) ?? _indexes.GetValueOrDefault(folder);
        var joinsParent = neutral.Length > 0 && (SiteModel.IsPassedThrough(folder, index) || index?.Fields.Flag("transparent") == true);
        return joinsParent ? GroupOf(SitePath.Folder(folder)) : neutral;
    }

    public FieldType TypeOf(PageEntry page) =>
        DeclaredFor(page)?.Type ?? (page.Role == PageRole.Section ? MetaInference.Of(page.Fields.Own) : Inferred(GroupOf(page.Folder)));

    public FieldType Inferred(string group) => _inferred.GetOrAdd(group, _ => MetaInference.Record(
        [.. _groups.Value[group].Select(page => (page.Fields.Own, page is { IsDraft: false, Role: not PageRole.NotFound, Document: { IsDamaged: false, IsXml: false } }))]));

    /// <summary>Null if the group has only drafts.</summary>
    public FieldType? InferredWithoutDrafts(string group)
    {
        var pages = _groups.Value[group];
        if (!pages.Any(page => page.IsDraft)) return Inferred(group);
        var published = pages.Where(page => !page.IsDraft).Select(page => (page.Fields.Own, true)).ToList();
        return published.Count == 0 ? null : MetaInference.Record(published);
    }

    /// <summary>
    /// Every key that a page may have: its own, the built-in ones and the taxonomies. An own key takes the place of a built-in one of its
    /// name.
    /// </summary>
    public static FieldType KeysOf(FieldType? own, SiteSources sources, bool isIndex)
    {
        var builtIn = BuiltInKeys.For(isIndex);
        var fields = (own?.Fields ?? []).Select(field => builtIn.Find(field.Key) is { } same
            ? field with { Doc = field.Doc ?? same.Doc, Synonyms = [.. same.Synonyms.Append(same.Key).Where(key => Names.Key(key) != field.Name)] }
            : field).ToList();
        var terms = sources.Config.Taxonomies.Select(taxonomy => new Field(taxonomy.Name, FieldType.Texts, $"The page's {taxonomy.Name}."));
        foreach (var field in builtIn.Fields.Concat(FeatureKeys.Offered(sources.Config, sources.Folders)).Concat(terms))
            if (!fields.Exists(known => known.Matches(field.Name))) fields.Add(field);
        return FieldType.RecordOf([.. fields]);
    }

    /// <summary>The values that fill a declared type: the page's own keys, and the built-in ones that the type also has.</summary>
    public static MapValue ValuesFor(PageEntry page, FieldType declared)
    {
        Entry AsDeclared(Entry entry) => !entry.IsDefault && declared.Find(entry.Key)?.Type.Kind == FieldKind.List
            ? entry with { Value = CsvLists.Split(entry.Value, page.Document.File) }
            : entry;
        var entries = page.Fields.Own.Entries.Select(AsDeclared).ToList();
        foreach (var field in declared.Fields)
        {
            if (BuiltInKeys.Find(field.Name, page.IsIndex) is not { } builtIn) continue;
            var at = page.Document.FrontMatter.Place;
            Value Derived(string text) => new Scalar(text, ScalarStyle.Quoted, at);
            var entry = page.Fields.Find(builtIn.Key);
            var value = entry?.Value ?? builtIn.Key switch
            {
                "title" when page.Document.LeadingHeading is { } heading => Derived(heading),
                "date" when page.Date is { } date => Derived(Dates.Format(date)),
                "tags" or "categories" => (page.Fields.Find("taxonomies")?.Value as MapValue)?[builtIn.Key],
                _ => null,
            };
            if (value is not null) entries.Add(new(field.Key, entry?.KeyPlace ?? at, value, entry?.IsDefault ?? false));
        }
        return new(entries, page.Document.FrontMatter.Place);
    }
}
