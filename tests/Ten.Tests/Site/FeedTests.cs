using System.ServiceModel.Syndication;
using System.Xml;
using System.Xml.Linq;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Sitemap;
using Ten.Disk.Scanning;
using Ten.Rendering;

namespace Ten.Tests.Site;

public class FeedTests
{
    private static TestSite Site() => new()
    {
        ["site.toml"] = "title = 'T & co'\nbase_url = 'https://example.org/shop/'\nfeeds.limit = 2",
        ["content/news/_index.md"] = "---\ngenerate_feeds: true\n---\n[feed](rss.xml) [map](/sitemap.xml)",
        ["content/news/a/index.md"] = "---\ntitle: 'Tea & ]]> <cake>'\ndate: 2024-03-01 09:30 +0200\nauthor: Ann\ntags: [x]\n---\na\bb 🍵 ![x](pot.png) [up](#top)",
        ["content/news/a/pot.png"] = "png",
        ["content/news/old.md"] = "---\ndate: 2020-01-01\npinned: true\n---\n",
        ["content/later.md"] = "---\ndate: 2024-04-01\n---\n",
        ["content/quiet.md"] = "---\ndate: 2025-01-01\nunlisted: true\n---\n",
        ["content/go.md"] = "---\nredirect_to: 'https://example.org/?a=\"b\"&c=</script>'\n---\n",
    };

    [Theory]
    [InlineData("rss.xml", "later", "Tea & ]]> <cake>")]
    [InlineData("atom.xml", "later", "Tea & ]]> <cake>")]
    [InlineData("news/rss.xml", "Tea & ]]> <cake>", "old")]
    [InlineData("news/atom.xml", "Tea & ]]> <cake>", "old")]
    public async Task A_feed_reads_back_with_whole_pages_and_whole_URLs(string path, params string[] titles)
    {
        using var site = Site();
        using var reader = XmlReader.Create(new StringReader(await site.Exported(path)));
        var feed = SyndicationFeed.Load(reader);
        Assert.Equal(titles, feed.Items.Select(each => each.Title.Text));

        var item = feed.Items.Single(each => each.Title.Text.StartsWith("Tea", StringComparison.Ordinal));
        Assert.Equal("2024-03-01T09:30:00.0000000+02:00", item.PublishDate.ToString("O"));
        Assert.Equal("https://example.org/shop/news/a/", item.Links[0].Uri.ToString());
        Assert.Equal("<p>ab 🍵 <img src=\"https://example.org/shop/news/a/pot.png\" alt=\"x\" /> <a href=\"https://example.org/shop/news/a/#top\">up</a></p>\n",
            (item.Content as TextSyndicationContent ?? item.Summary).Text);
    }

    [Fact]
    public async Task Feeds_take_the_names_that_the_site_gives_and_terms_may_have_them()
    {
        using var site = Site();
        site["site.toml"] += "\nfeeds.rss = 'index.xml'\nfeeds.atom = false\ntaxonomies = [{ name = 'tags', feeds = true }, 'series']";
        site["content/news/_index.md"] = "---\ngenerate_feeds: true\n---\n[feed](/tags/x/index.xml)";
        site["content/news/old.md"] = "---\ndate: 2020-01-01\npinned: true\ntags: x\nseries: s\n---\n";

        using var reader = XmlReader.Create(new StringReader(await site.Exported("tags/x/index.xml")));

        var feed = SyndicationFeed.Load(reader);
        Assert.Equal(["x | T & co", "Tea & ]]> <cake>", "old"], feed.Items.Select(item => item.Title.Text).Prepend(feed.Title.Text));
        var written = site.Output().Where(path => path.EndsWith(".xml", StringComparison.Ordinal));
        Assert.Equal(["index.xml", "news/index.xml", "sitemap.xml", "tags/x/index.xml"], written);
        Assert.Contains("title=\"x\" href=\"/shop/tags/x/index.xml\"", site["build/tags/x/index.html"]);
    }

    [Fact]
    public async Task A_feed_shows_a_formula_once()
    {
        using var site = Site();
        site["content/later.md"] = "---\ndate: 2024-04-01\n---\nFrom $\\sqrt{x}$ to\n\n$$\\frac{a}{b}$$\n\nand on.";

        using var reader = XmlReader.Create(new StringReader(await site.Exported("rss.xml")));

        var text = XElement.Parse($"<div>{SyndicationFeed.Load(reader).Items.First().Summary.Text}</div>");
        Assert.Equal(2, text.Descendants().Count(each => each.Name.LocalName == "math"));
        text.Descendants().Where(each => each.Name.LocalName == "math").Remove();
        Assert.Equal("Fromtoandon.", string.Concat(text.Value.Where(c => !char.IsWhiteSpace(c))));
    }

    [Fact]
    public async Task The_sitemap_has_what_is_listed()
    {
        using var site = Site();
        var urls = XDocument.Parse(await site.Exported("sitemap.xml")).Descendants().Where(each => each.Name.LocalName == "loc").Select(each => each.Value["https://example.org/shop".Length..]);
        Assert.Equal(["/", "/later.html", "/news/", "/news/a/", "/news/old.html", "/tags/", "/tags/x/"], urls);
    }

    [Fact]
    public void Past_50000_URLs_the_sitemap_is_an_index()
    {
        var sources = SourceReader.Nothing(new(), SiteCode.None) with
        {
            Config = SiteConfig.Parse(FileText.From("base_url = 'https://example.org'")),
            Documents = [.. Enumerable.Range(100_000, 50_000).Select(i => new Document($"{i}.md", 0))],
        };
        var site = new SiteModel(Router.Route(sources), new());
        int Locations(string url) => XDocument.Parse(SitemapWriter.Write(Assert.IsType<SitemapRoute>(site.Routes.Find(url)), site)).Root?.Elements().Count() ?? 0;
        Assert.Equal([2, 50_000, 1], [Locations("/sitemap.xml"), Locations("/sitemap-1.xml"), Locations("/sitemap-2.xml")]);
    }

    [Fact]
    public async Task A_redirects_target_stays_text()
    {
        using var site = Site();
        Assert.Contains("<a href=\"https://example.org/?a=%22b%22&amp;c=%3C/script%3E\">", await site.Exported("go.html"));
    }

    [Fact]
    public async Task A_link_to_a_feed_is_reported_when_the_command_takes_the_host_away()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/'", ["content/a.md"] = "[Feed](/rss.xml)" };
        await site.Export("--base-url", "https://example.org/docs/");
        (await site.Run("export", "--base-url", "/docs/")).Lines.Are("content/a.md(1,1): warning TEN001 ... --base-url", "Exported");
    }
}
