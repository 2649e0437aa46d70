using Ten.Content.Documents;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

internal enum PageRole
{
    /// <summary>An ordinary file.</summary>
    Single,

    /// <summary>The index file of a folder that holds no other page.</summary>
    Bundle,

    /// <summary>The index file of a section.</summary>
    Section,

    NotFound,
}

/// <summary>A document with its place in the site.</summary>
/// <param name="Folder">The folder that holds it, after rewrites and without draft marks.</param>
/// <param name="Name">The file's name, or for an index file the folder's, without a date or draft mark.</param>
internal sealed record PageEntry(Document Document, Fields Fields, PageRole Role, string Folder, string Name, string Url, DateTimeOffset? Date, bool IsDraft)
{
    public static readonly IReadOnlyList<string> ListLayouts = ["list", "log", "grid"];

    public string Source => Document.Source;

    public bool IsIndex => Role is PageRole.Bundle or PageRole.Section;

    public string Title => Fields.Text("title") ?? Document.LeadingHeading ?? Name;

    public string Slug => Urls.Dashed(Fields.Text("slug") ?? Name);

    /// <summary>Whether it shows in lists, navigation, feeds, the sitemap and backlinks.</summary>
    public bool IsListed => Role != PageRole.NotFound && !Document.IsXml && Fields.Flag("unlisted") != true;

    /// <summary><c>list</c>, <c>log</c> or <c>grid</c>, if an index file asks for one.</summary>
    public string? ListLayout => IsIndex && Fields.Text("layout")?.ToLowerInvariant() is { } layout && ListLayouts.Contains(layout) ? layout : null;

    /// <summary>The entry that names this page's template. A page's own <c>layout</c> wins over a default <c>template</c>.</summary>
    public Entry? TemplateEntry
    {
        get
        {
            var (template, layout) = (Fields.Find("template"), ListLayout is null ? Fields.Find("layout") : null);
            // A default list layout is meant for sections only.
            if (layout is { IsDefault: true, Value: Scalar name } && ListLayouts.Contains(name.Text)) layout = null;
            return template is { IsDefault: true } && layout is { IsDefault: false } ? layout : template ?? layout;
        }
    }

    // Entries are compared often and are large; two are the same only if they are one.
    public bool Equals(PageEntry? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}

/// <summary>A file that is copied as it is.</summary>
/// <param name="Owner">The source of the index file whose folder it lies in.</param>
internal sealed record AssetEntry(string Source, string Url, string? Owner, bool IsDraft);

/// <summary>A page's front matter over the site's <c>[defaults]</c>, split into built-in keys and the page's own.</summary>
internal sealed class Fields
{
    private readonly List<(Field Field, Entry Entry)> _builtIn = [];
    private readonly List<Entry>? _own;

    public Fields(Document document, SiteConfig config, bool isIndex)
    {
        var front = document.FrontMatter;
        var defaults = config.Defaults.Entries;
        for (var i = 0; i < front.Entries.Count + defaults.Count; i++)
        {
            var entry = i < front.Entries.Count ? front.Entries[i] : defaults[i - front.Entries.Count];
            if (BuiltInKeys.Find(entry.Name, isIndex) is { } field)
            {
                if (entry.Value.IsEmpty) continue;
                var earlier = IndexOf(field.Key);
                if (earlier < 0) _builtIn.Add((field, entry));
                else if (!entry.IsDefault && entry.Name == field.Name) _builtIn[earlier] = (field, entry);
            }
            else if (!entry.IsDefault || (front[entry.Key] is null && BuiltInKeys.Find(entry.Name, isIndex: true) is null))
            {
                _own ??= [];
                if (entry.IsDefault) _own.RemoveAll(empty => empty.Name == entry.Name);
                _own.Add(entry);
            }
        }
        Own = _own is null ? MapValue.Empty : new(_own, front.Place);
    }

    /// <summary>The keys that are not built in.</summary>
    public MapValue Own { get; }

    public IEnumerable<(Field Field, Entry Entry)> BuiltIn => _builtIn;

    public IReadOnlyList<string> Authors =>
        [.. (Find("authors")?.Value.AsList() ?? []).Select(author => author is MapValue table ? table.Text("name") : author is Scalar { IsNull: false } name ? name.Text : null).OfType<string>()];

    /// <param name="key">As <see cref="BuiltInKeys"/> spells it.</param>
    public Entry? Find(string key) => IndexOf(key) is >= 0 and var index ? _builtIn[index].Entry : null;

    public string? Text(string key) => (Find(key)?.Value as Scalar)?.Text;

    public bool? Flag(string key) => (Find(key)?.Value as Scalar)?.AsFlag();

    public decimal? Number(string key) => (Find(key)?.Value as Scalar)?.AsNumber();

    public DateTimeOffset? Date(string key) => Text(key) is { } text ? Dates.Parse(text) : null;

    /// <summary>The page's terms of one taxonomy, from its top-level key and from <c>[taxonomies]</c>.</summary>
    public List<string> Terms(string taxonomy)
    {
        var terms = new List<string>();
        void Add(Value? value)
        {
            foreach (var item in value?.AsList() ?? [])
                if (item is Scalar { IsNull: false } term && term.Text.Trim() is { Length: > 0 } name && !terms.Contains(name)) terms.Add(name);
        }
        var key = BuiltInKeys.Find(Names.Key(taxonomy), isIndex: false)?.Key ?? taxonomy;
        if (key == "authors") terms.AddRange(Authors);
        var (direct, table) = (Find(key) ?? (_own is null ? null : Own.Find(taxonomy)), Find("taxonomies"));
        var nested = (table?.Value as MapValue)?[taxonomy];
        if (direct is { IsDefault: false } || nested is null || table?.IsDefault == true) Add(direct?.Value);
        if (table is { IsDefault: false } || terms.Count == 0) Add(nested);
        return terms;
    }

    private int IndexOf(string key)
    {
        for (var i = 0; i < _builtIn.Count; i++)
            if (_builtIn[i].Field.Key == key) return i;
        return -1;
    }
}
