using Ten.Content.Settings;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Feeds;

/// <param name="List">A section or a term.</param>
internal sealed record FeedRoute(string Url, Listing List, Language Language, bool IsAtom) : Route(Url)
{
    public override string Kind => "feed";
    public override Language Language { get; } = Language;
    public override string MediaType => IsAtom ? "application/atom+xml" : "application/rss+xml";

    /// <summary>The feeds that a list asks for, whether or not the site can have them.</summary>
    public static IEnumerable<FeedRoute> Of(Listing list, FeedSettings settings)
    {
        var (language, folder) = list switch
        {
            Section { Parent: null } home => (home.Language, home.Language.Url),
            Section { HasFeeds: true } section => (section.Language, Urls.Beneath(section.Url)),
            Term { Taxonomy.Settings.Feeds: true } term => (term.Taxonomy.Language, term.Url),
            _ => (null, ""),
        };
        if (language is null) yield break;
        if (settings.Rss is { } rss) yield return new FeedRoute(folder + rss, list, language, IsAtom: false);
        if (settings.Atom is { } atom) yield return new FeedRoute(folder + atom, list, language, IsAtom: true);
    }

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (site.BaseUrl.Origin.Length == 0 || !site.Config.Feeds.Enabled) return;
        var terms = site.Editions.SelectMany(edition => edition.Taxonomies).SelectMany(taxonomy => taxonomy.Terms);
        foreach (var feed in site.Sections.Concat<Listing>(terms).SelectMany(list => Of(list, site.Config.Feeds))) routes.Add(feed);
    }

    public override RouteContent Write(RenderContext context) => RouteContent.Of(new FeedWriter(this, context.Site, context.Texts).Write());
}
