using Ten.Content.Documents;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>A page's front matter over the site's <c>[defaults]</c>, split into built-in keys and the page's own.</summary>
internal sealed class Fields
{
    private readonly List<(Field Field, Entry Entry)> _builtIn = [];
    private readonly List<Entry>? _own;

    public Fields(Document document, SiteConfig config, bool isIndex)
    {
        var front = document.FrontMatter;
        var defaults = config.Defaults.For(document.Source).Entries;
        NeutralSource = config.Languages.Split(document.Source).Neutral;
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

    public string NeutralSource { get; }

    /// <summary>The keys that are not built in.</summary>
    public MapValue Own { get; }

    public IEnumerable<(Field Field, Entry Entry)> BuiltIn => _builtIn;

    public IReadOnlyList<string> Authors =>
        [.. (Find("authors")?.Value.AsList() ?? []).Select(author => author is MapValue table ? table.Text("name") : author is Scalar { IsNull: false } name ? name.Text : null).OfType<string>()];

    /// <param name="key">As <see cref="BuiltInKeys"/> spells it.</param>
    public Entry? Find(string key) => IndexOf(key) is >= 0 and var index ? _builtIn[index].Entry : null;

    /// <summary>YAML's <c>&gt;</c> and <c>|</c> leave line ends, which only a description may hold.</summary>
    public string? Text(string key)
    {
        var text = (Find(key)?.Value as Scalar)?.Text;
        if (text is null || key == "description" || !text.EndsWith('\n')) return text;
        return string.Join(" ", text.Split(['\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => line.Trim()));
    }

    public bool? Flag(string key) => (Find(key)?.Value as Scalar)?.AsFlag();

    public decimal? Number(string key) => (Find(key)?.Value as Scalar)?.AsNumber();

    public DateTimeOffset? Date(string key) => Text(key) is { } text ? Dates.Parse(text) : null;

    /// <summary>The page's date: its own, or the one in its name or its <c>path</c>, or the default.</summary>
    public DateTimeOffset? DateOr(DateTimeOffset? inName)
    {
        if (Find("date") is { IsDefault: false } && Date("date") is { } own) return own;
        if (inName is not null) return inName;
        var path = Text("path") ?? "";
        for (var at = 0; at + 10 <= path.Length; at++)
            if ((at == 0 || path[at - 1] == '/') && Dates.Day(path, at, '/') is { } day) return day;
        return Date("date");
    }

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
