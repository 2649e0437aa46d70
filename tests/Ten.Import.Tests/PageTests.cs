using System.Text;

namespace Ten.Import.Tests;

/// <summary>What holds for the pages of every generator.</summary>
public sealed class PageTests : IDisposable
{
    private readonly OldSiteFiles _old = new() { ["hugo.toml"] = "baseURL = 'https://example.org/'\n", ["content/_index.md"] = "Home\n" };

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("---\r\ntitle:   'A'  # mine\r\n\r\nmood: [ 1,2 ]\r\n---\r\n\r\n*  Text\t \r\n")]
    [InlineData("\uFEFF+++\ntitle='A'\n[own]\nx=1\n+++\nNo line end")]
    [InlineData("{\n  \"title\": \"A\"\n}\nText\n")]
    [InlineData("Mixed\r\nline\nends\r\n")]
    public void A_page_that_needs_no_change_keeps_every_byte(string text)
    {
        _old["content/a.md"] = text;
        using var site = _old.Import();

        Assert.Equal(Encoding.UTF8.GetBytes(text), File.ReadAllBytes(site.Folder.PathOf("content/a.md")));
    }

    [Theory]
    [InlineData("---\r\nurl: /b/ \r\n# why\r\nx:  1\r\n---\r\nText\r\n", "---\r\npath: \"/b/\"\r\n# why\r\nx:  1\r\n---\r\nText\r\n")]
    [InlineData("+++\nsummary = 'S'\n\n[own]\nx = 1\n+++\n", "+++\nsummary = 'S'\ndescription = \"S\"\n\n[own]\nx = 1\n+++\n")]
    [InlineData("---\n  linkTitle: L\n  url: b\n---\n", "---\n  nav_label: L\n  path: \"/b/\"\n---\n")]
    [InlineData("{\n\"weight\": \"x\",\n\"n\": 1\n}\nText", "---\n# weight: \"x\"\nn: 1\n---\nText")]
    [InlineData("---\ntitle: A\ntitle: B\n---\n", "---\n# title: A\ntitle: B\n---\n")]
    public void An_edit_touches_only_its_own_lines(string before, string after) =>
        Assert.Equal(after, _old.Converted("content/a.md", before, "content/a.md"));

    [Fact]
    public void A_bad_page_is_copied_and_listed_and_the_rest_is_imported()
    {
        _old["content/bad.md"] = "---\ntitle: a: b\n---\nText\n";
        _old["content/secret.md"] = "---\ntitle: a: b\ndraft: true\n---\nText\n";
        _old["content/deep.md"] = new string('>', 300) + " Text\n";
        _old.Write("content/binary.md", [1, 0, 2]);
        _old.Write("content/latin.md", [(byte)'C', (byte)'a', (byte)'f', 0xE9]);
        using var site = _old.Import();

        Assert.Equal(_old["content/bad.md"], site["content/bad.md"]);
        Assert.Equal("Café", site["content/latin.md"]);
        Assert.Equal(["content/_index.md", "content/bad.md", "content/latin.md"], site.Published);
        Assert.All(["content/bad.md:2`", "content/deep_.md:1`", "content/unreadable_/binary.md`", "content/latin.md:1`"], place =>
            Assert.Contains(place, site.Report));
    }

    [Fact]
    public void What_was_broken_is_a_warning_and_is_listed_with_its_line()
    {
        _old["content/a.md"] = "---\nweight: heavy\n---\nSee\n[this](/gone/).\n";
        using var site = _old.Import();

        Assert.Contains("TEN001 = \"warning\"", site["site.toml"]);
        Assert.DoesNotContain("TEN011", site["site.toml"]);
        Assert.Contains("`content/a.md:5`: TEN001", site.Report);
        Assert.Contains("`content/a.md:2`: The key `weight` is now a comment", site.Report);
    }

    [Fact]
    public void A_sound_site_lowers_nothing()
    {
        using var site = _old.Import();

        Assert.DoesNotContain("[diagnostics]", site["site.toml"]);
    }

    [Fact]
    public void A_link_that_Ten_would_follow_elsewhere_is_rewritten()
    {
        _old["content/b.md"] = "Top\n";
        _old["content/docs/b.md"] = "Sibling\n";

        Assert.Equal("[x](b.md?q#top)\n", _old.Converted("content/docs/a.md", "[x](../b?q#top)\n", "content/docs/a.md"));
    }

    [Theory]
    [InlineData("content/_a.md", "/_a/")]
    [InlineData("content/a_.md", "/a_/")]
    [InlineData("content/drafts/a.md", "/drafts/a/")]
    [InlineData("content/pages/a.md", "/pages/a/")]
    [InlineData("content/x/x.md", "/x/x/")]
    [InlineData("content/2020-01-02-a.md", "/2020-01-02-a/")]
    public void A_name_that_means_something_to_Ten_keeps_its_page_and_url(string file, string url)
    {
        _old[file] = "Text\n";
        using var site = _old.Import();

        Assert.Equal("page", site.Model.Routes.Find(url)?.Kind.Replace("section", "page"));
        Assert.Contains(url, site.Locked);
    }

    [Fact]
    public void A_url_with_a_space_redirects()
    {
        _old["content/a.md"] = "---\nurl: /my page/\n---\n";
        using var site = _old.Import();

        Assert.Equal("content/a.md", site.SourceOf("/my-page/"));
        Assert.Contains("url=./../my-page/", site["static/my page/index.html"]);
    }

    [Fact]
    public void A_symlink_that_leaves_the_site_is_not_followed()
    {
        using var elsewhere = new ScratchFolder { ["secret.md"] = "Secret" };
        File.CreateSymbolicLink(_old.PathOf("content/out.md"), elsewhere.PathOf("secret.md"));
        Directory.CreateSymbolicLink(_old.PathOf("content/loop"), _old.PathOf("content"));
        using var site = _old.Import();

        Assert.Equal(["content/_index.md"], site.Published);
        Assert.Contains("`(old) content/out.md`: This leads outside", site.Report);
    }

    [Fact]
    public void A_folder_gets_the_page_at_its_url_or_the_place_of_its_first_page()
    {
        _old["content/docs/setup.md"] = "[Linux](linux/)\n";
        _old["content/docs/setup/linux.md"] = "Text\n";
        _old["content/docs/test_kits/a.md"] = "---\nweight: 3\n---\n";
        using var site = _old.Import();

        Assert.Equal("content/docs/setup/_index.md", site.SourceOf("/docs/setup/"));
        Assert.Equal("---\ntitle: \"Test kits\"\nweight: 3\n---\n", site["content/docs/test_kits/_index.md"]);
        Assert.Empty(site.Problems);
    }
}
