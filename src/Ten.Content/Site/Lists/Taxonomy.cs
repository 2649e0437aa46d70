using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Site.Lists;

/// <summary>One kind of term, such as tags, with the listed pages of each term.</summary>
internal sealed class Taxonomy
{
    private readonly Dictionary<string, Term> _bySlug = [];
    private readonly Dictionary<string, Term> _byName = [];
    private IReadOnlyList<Term>? _terms;

    public Taxonomy(TaxonomySettings config, Language language, IEnumerable<PageEntry> pages)
    {
        (Settings, Language, Url) = (config, language, $"{language.Url}{Names.TermSlug(config.Name)}/");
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
    }

    public TaxonomySettings Settings { get; }
    public Language Language { get; }
    public string Name => Settings.Name;

    public string Title => char.ToUpperInvariant(Name[0]) + Name.Substring(1);
    public string Url { get; }

    public int PageSize => Settings.Paginate;

    /// <summary>By name.</summary>
    public IReadOnlyList<Term> Terms =>
        _terms ??= Ordering.ByWeight(_bySlug.Values, Language, term => (false, null, term.Title, term.Slug));

    public Term? Find(string name) => _byName.GetValueOrDefault(name) ?? _bySlug.GetValueOrDefault(Names.TermSlug(name));
}

/// <param name="name">As the first page in path order spells it.</param>
internal sealed class Term(Taxonomy taxonomy, string name, string slug) : Listing
{
    private IReadOnlyList<PageEntry>? _pages;

    public Taxonomy Taxonomy { get; } = taxonomy;

    public string Slug { get; } = slug;

    public List<PageEntry> Members { get; } = [];

    public override string Url { get; } = $"{taxonomy.Url}{slug}/";

    public override string Title { get; } = name;

    public override IReadOnlyList<PageEntry> Pages => _pages ??= Ordering.Sort(Members, "date");

    public override int Count => Members.Count;

    public override int PageSize => Taxonomy.PageSize;
}
