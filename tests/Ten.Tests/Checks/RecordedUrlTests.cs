namespace Ten.Tests.Checks;

public class RecordedUrlTests
{
    [Fact]
    public async Task A_moved_page_fails_the_build_until_it_has_the_alias_that_the_error_gives()
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/x/'", ["content/thé 1%.md"] = "", ["content/_soon.md"] = "" };
        (await site.Run("urls")).Lines.Are("Added 4 URLs to urls.lock");
        Assert.Equal("ten-urls 1\n/\n/atom.xml\n/rss.xml\n/thé-1%25.html\n", site["urls.lock"]);

        site.Delete("content/thé 1%.md");
        (site["content/gear/thé 1%.md"], site["content/other.md"]) = ("", "");
        site.Compile().Are("urls.lock(5,1): error TEN007 ... 'content/gear/thé 1%.md', add aliases: [\"/thé-1%25.html\"]");

        site["content/gear/thé 1%.md"] = "---\naliases: [\"/thé-1%25.html\"]\n---\n";
        site.Compile().Are();
        (await site.Run("urls")).Lines.Are("Added 3 URLs");
        Assert.StartsWith("ten-urls 1\n/\n/atom.xml\n/rss.xml\n/thé-1%25.html\n/gear/", site["urls.lock"]);
    }

    [Theory]
    [InlineData("\uFEFFten-urls 1\r\n\r\n# old\r\nhttps://example.org/x/d/th%C3%A9.html\r\n/d\r\n/d/index.html  \r\n")]
    [InlineData("")]
    public void Any_spelling_of_a_URL_is_read(string text)
    {
        using var site = new TestSite { ["site.toml"] = "base_url = 'https://example.org/x/'", ["content/d/thé.md"] = "", ["urls.lock"] = text };
        site.Compile().Are();
    }

    [Theory]
    [InlineData("ten-urls 2\n/", "(1,1): error TEN007 ... Update Ten")]
    [InlineData("/a.html", "(1,1): error TEN007 ... ten-urls 1")]
    [InlineData("ten-urls 1\n/soon.html", "(2,1): error TEN007 ... Publish the draft")]
    [InlineData("ten-urls 1\n/index.xml", "(2,1): error TEN007 ... [feeds]")]
    public void Each_fault_has_its_remedy(string text, string expected)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["content/_soon.md"] = "", ["urls.lock"] = text };
        site.Compile().Are("urls.lock" + expected);
    }

    [Fact]
    public async Task An_old_sitemap_is_recorded()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "",
            ["old/sitemap.xml"] = "<sitemapindex><sitemap><loc>https://example.org/en/sitemap.xml</loc></sitemap></sitemapindex>",
            ["old/en/sitemap.xml"] = """
                <urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
                <url><loc> https://example.org/a.html </loc></url><url><loc>https://example.org/caf%C3%A9/</loc></url>
                </urlset>
                """,
        };
        (await site.Run("urls", "--from", site.PathOf("old/sitemap.xml"))).Lines.Are("Added 2 URLs", "The site has no page for 1");
        Assert.Equal("ten-urls 1\n/a.html\n/café/\n", site["urls.lock"]);
        (await site.Run("urls", "--from", site.PathOf("urls.lock"))).Lines.Are("error: urls.lock(1,1): this is not XML");
    }
}
