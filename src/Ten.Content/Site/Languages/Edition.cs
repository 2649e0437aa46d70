using Ten.Content.Settings;
using Ten.Content.Site.Lists;

namespace Ten.Content.Site.Languages;

/// <summary>The site in one language.</summary>
internal sealed class Edition(Language language, Section home, IReadOnlyList<Taxonomy> taxonomies)
{
    public Language Language => language;
    public Section Home => home;
    public IReadOnlyList<Taxonomy> Taxonomies => taxonomies;
    public string Title => language.Title ?? home.Title;
}
