using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Site.Lists;

/// <summary>One kind of term, such as tags, with the listed pages of each term.</summary>
internal sealed class Taxonomy
{
    private readonly Dictionary<string, Term> _bySlug = [];
    private readonly Dictionary<string, Term> _byName = [];
    private IReadOnlyList<Term>? _terms;

    /// <param name="texts">The pages whose role is <see cref="PageRole.Term"/>, of every taxonomy.</param>
    public Taxonomy(TaxonomySettings config, Language language, IEnumerable<PageEntry> pages, IEnumerable<PageEntry> texts)
    {
        (Settings, Language, Url) = (config, language, config.UrlIn(language));
        foreach (var page in pages)
        {
            foreach (var name in page.Fields.Terms(Name))
            {
                if (!_byName.TryGetValue(name, out var term))
                {
                    var slug = Names.TermSlug(name);
                    _byName[name] = term = _bySlug.TryGetValue(slug, out var variant) ? variant : _bySlug[slug] = new(this, name, slug);
                }
                if (term.Members is not [.., var last] || last != page) term.Members.Add(page);
            }
        }

        foreach (var text in texts.Where(text => text.Url.StartsWith(Url, Ordinal)).OrderBy(text => text.IsDraft))
        {
            var slug = text.Url.Substring(Url.Length).TrimEnd('/');
            if (slug.Length == 0) Text ??= text;
            else (_bySlug.GetValueOrDefault(slug) ?? (_bySlug[slug] = new Term(this, slug, slug))).Text ??= text;
        }
    }

    public TaxonomySettings Settings { get; }
    public Language Language { get; }
    public string Name => Settings.Name;

    /// <summary>What stands above the list of its terms.</summary>
    public PageEntry? Text { get; }

    public string Title => char.ToUpperInvariant(Name[0]) + Name.Substring(1);
    public string Url { get; }

    public int PageSize => Settings.Paginate;

    /// <summary>By name.</summary>
    public IReadOnlyList<Term> Terms =>
        _terms ??= Ordering.ByWeight(_bySlug.Values, Language, term => (false, null, term.Title, term.Slug));

    public Term? WithSlug(string slug) => _bySlug.GetValueOrDefault(slug);

    public Term? Find(string name) => _byName.GetValueOrDefault(name) ?? _bySlug.GetValueOrDefault(Names.TermSlug(name));
}

/// <param name="name">As the first page in path order spells it.</param>
internal sealed class Term(Taxonomy taxonomy, string name, string slug) : Listing
{
    private IReadOnlyList<PageEntry>? _pages;

    public Taxonomy Taxonomy { get; } = taxonomy;

    /// <summary>What to write in front matter.</summary>
    public string Name { get; } = name;

    public string Slug { get; } = slug;

    public List<PageEntry> Members { get; } = [];

    public override string Url { get; } = $"{taxonomy.Url}{slug}/";

    /// <summary>What stands above its list.</summary>
    public PageEntry? Text { get; set; }

    public override string Title => Text?.OwnTitle ?? Name;

    public override IReadOnlyList<PageEntry> Pages => _pages ??= Ordering.Sort(Members, "date");

    public override int Count => Members.Count;

    public override int PageSize => Taxonomy.PageSize;
}
