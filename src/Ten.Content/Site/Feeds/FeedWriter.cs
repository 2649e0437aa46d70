using Ten.Content.Routing;
using Ten.Content.Site.Links;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Feeds;

/// <summary>Writes a section's or a term's RSS 2.0 or Atom feed: its newest dated pages, each whole.</summary>
internal sealed class FeedWriter(FeedRoute feed, SiteModel site, IPageTexts texts)
{
    private static readonly DateTimeOffset Undated = DateTimeOffset.FromUnixTimeSeconds(0);

    private readonly StringBuilder _xml = new("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");

    private string SiteTitle => site.EditionOf(feed.Language).Title;

    private string Title => feed.List is Section { Parent: null } ? SiteTitle : $"{feed.List.Title} | {SiteTitle}";

    private string? Description => (feed.List as Section)?.Index?.Fields.Text("description") ?? feed.Language.Description;

    public string Write()
    {
        var newest = feed.List is Section section
            ? site.Relations.Beneath(section)
            : Ordering.Sort(feed.List.Pages, "date", pinnedFirst: false);
        var pages = newest.Where(page => site.Visibility.Shows(page, Outlet.Feeds))
            .Take(site.Config.Feeds.Limit).ToList();
        // With no page to date it, a feed still may not depend on the clock.
        var updated = pages.Select(Changed).DefaultIfEmpty(Undated).Max();
        if (feed.IsAtom) WriteAtom(pages, updated);
        else WriteRss(pages, updated);
        return _xml.ToString();
    }

    private void WriteRss(List<PageEntry> pages, DateTimeOffset updated)
    {
        static string Rfc822(DateTimeOffset? date) =>
            date?.ToString("ddd, dd MMM yyyy HH':'mm':'ss zzz", CultureInfo.InvariantCulture).Remove(29, 1) ?? "";
        Line("<rss version=\"2.0\" xmlns:atom=\"http://www.w3.org/2005/Atom\" xmlns:dc=\"http://purl.org/dc/elements/1.1/\">\n<channel>");
        Element("title", Title);
        Element("link", site.Absolute(feed.List.Url));
        Element("description", Description ?? Title);
        Element("language", feed.Language.Tag);
        if (pages.Count > 0) Element("lastBuildDate", Rfc822(updated));
        Line($"<atom:link rel=\"self\" type=\"{feed.MediaType}\" href=\"{Href(feed.Url)}\"/>");
        foreach (var page in pages)
        {
            Line("<item>");
            Element("title", page.Title);
            Element("link", site.Absolute(page.Url));
            Element("guid", site.Absolute(page.Url));
            Element("pubDate", Rfc822(page.Date));
            foreach (var author in page.Fields.Authors) Element("dc:creator", author);
            foreach (var term in TermsOf(page)) Element("category", term);
            Element("description", ContentOf(page));
            Line("</item>");
        }
        Line("</channel>\n</rss>");
    }

    private void WriteAtom(List<PageEntry> pages, DateTimeOffset updated)
    {
        static string Rfc3339(DateTimeOffset? date) =>
            date?.ToString("yyyy'-'MM'-'dd'T'HH':'mm':'sszzz", CultureInfo.InvariantCulture) ?? "";
        void Author(string name) => Line($"<author><name>{Markup.Escape(name)}</name></author>");
        Line($"<feed xmlns=\"http://www.w3.org/2005/Atom\" xml:lang=\"{Markup.Escape(feed.Language.Tag)}\">");
        Element("title", Title);
        if (Description is { } subtitle) Element("subtitle", subtitle);
        Element("id", site.Absolute(feed.Url));
        Element("updated", Rfc3339(updated));
        Author(site.Config.Author ?? SiteTitle);
        Line($"<link rel=\"self\" type=\"{feed.MediaType}\" href=\"{Href(feed.Url)}\"/>");
        Line($"<link rel=\"alternate\" type=\"text/html\" href=\"{Href(feed.List.Url)}\"/>");
        foreach (var page in pages)
        {
            Line("<entry>");
            Element("title", page.Title);
            Element("id", site.Absolute(page.Url));
            Line($"<link rel=\"alternate\" type=\"text/html\" href=\"{Href(page.Url)}\"/>");
            Element("published", Rfc3339(page.Date));
            Element("updated", Rfc3339(Changed(page)));
            foreach (var author in page.Fields.Authors) Author(author);
            foreach (var term in TermsOf(page)) Line($"<category term=\"{Markup.Escape(term)}\"/>");
            if (page.Fields.Text("description") is { } summary) Element("summary", summary);
            Line($"<content type=\"html\">{Markup.Escape(ContentOf(page))}</content>\n</entry>");
        }
        Line("</feed>");
    }

    private DateTimeOffset Changed(PageEntry page) => site.UpdatedOf(page) ?? page.Date ?? Undated;

    private static IEnumerable<string> TermsOf(PageEntry page) =>
        page.Fields.Terms("categories").Concat(page.Fields.Terms("tags")).Distinct();

    // A feed reader shows the page away from the site, so every URL in it has to be whole.
    private string ContentOf(PageEntry page)
    {
        var html = texts.BodyOf(page).Html;
        if (SiteTemplate.IsWholeDocument(html)) return Markup.Escape(page.Fields.Text("description") ?? "");
        return AbsoluteLinks.In(HiddenHtml.Without(FeedFormulas.Once(html)), page, site);
    }

    private string Href(string url) => Markup.Escape(site.Absolute(url));

    private void Element(string name, string text) => Line($"<{name}>{Markup.Escape(text)}</{name}>");

    private void Line(string xml) => _xml.Append(xml).Append('\n');
}
