using Ten.Content.Settings;

namespace Ten.Content.Site;

internal sealed record FeedRoute(string Url, Section Section, bool IsAtom) : Route(Url)
{
    public override string Kind => "feed";
    public override Language Language => Section.Language;
    public override string MediaType => IsAtom ? "application/atom+xml" : "application/rss+xml";

    public static FeedRoute[] Of(Section section)
    {
        var folder = section.Parent is null ? section.Language.Url : Urls.Beneath(section.Url);
        return [new(folder + "rss.xml", section, IsAtom: false), new(folder + "atom.xml", section, IsAtom: true)];
    }

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (site.BaseUrl.Origin.Length == 0 || !site.Config.Feeds.Enabled) return;
        foreach (var feed in site.Sections.Where(section => section.HasFeeds).SelectMany(Of)) routes.Add(feed);
    }

    public override RouteContent Write(RenderContext context) => RouteContent.Of(new FeedWriter(this, context).Write());
}
