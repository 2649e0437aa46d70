using System.Text;

namespace Ten.Tests.Routing;

public class DraftTests
{
    private const string Draft = "---\ndraft: true\n---\n";

    [Fact]
    public async Task Files_that_only_drafts_use_and_copies_of_drafts_are_not_published()
    {
        using var site = new TestSite
        {
            ["content/d.md"] = "---\ndraft: true\nthumbnail_url: thumb.svg\n---\n![](hidden.svg) ![](shown.svg) ![](/logo.svg) {{< figure src=\"x/cover.svg\" >}}",
            ["content/p.md"] = "![](shown.svg) ![](y/cover.svg)",
            ["templates/partials/footer.html"] = "<img src=\"/logo.svg\">",
            ["content/d.md.save"] = "Secret",
            ["content/gone.md.1"] = Draft,
            ["content/e.mdx"] = Draft,
            ["content/Drafts/f.md"] = "Secret",
        };
        foreach (var name in new[] { "thumb", "hidden", "shown", "logo", "unused", "x/cover", "y/cover" }) site[$"content/{name}.svg"] = "<svg/>";
        await site.Export();
        Assert.Equal(["index.html", "logo.svg", "p.html", "shown.svg", "unused.svg", "y/cover.svg"], site.Output());

        site["content/p.md"] = "![](hidden.svg)";
        await site.Export();
        Assert.Equal((true, false), (site.Has("build/hidden.svg"), site.Has("build/shown.svg")));
    }

    [Fact]
    public void A_static_picture_of_a_draft_and_an_unrendered_page_are_reported()
    {
        using var site = new TestSite { ["content/d.md"] = Draft + "![](/plan.svg)", ["static/plan.svg"] = "<svg/>", ["content/e.mdx"] = "Text" };
        site.Compile().Are("content/d.md(4,1): warning TEN017 ... static/plan.svg", "content/e.mdx(1,1): warning TEN025");
    }

    [Fact]
    public async Task An_assembly_holds_nothing_of_a_draft()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "",
            ["content/merger/takeover.md"] = "---\ndraft: true\ntitle: Hostile\ncodename: Falcon\n---\n## Timeline",
            ["content/_plot.md"] = "---\naccomplice: Heron\n---\n",
        };
        var image = await File.ReadAllBytesAsync(site.App.Assembly.Location);
        var table = site.App.Assembly.GetTypes().Select(type => type.GetField("Base64")?.GetRawConstantValue()).OfType<string>().Single();
        var all = Encoding.Latin1.GetString([.. image, .. Convert.FromBase64String(table)]).Replace("\0", "");

        Assert.Contains("a.md", all);
        foreach (var secret in new[] { "merger", "takeover", "hostile", "codename", "falcon", "timeline", "plot", "accomplice", "heron" })
            Assert.DoesNotContain(secret, all, StringComparison.OrdinalIgnoreCase);

        await site.Export("--drafts");
        Assert.Contains("Hostile", site["build/merger/takeover.html"]);
    }

    [Fact]
    public async Task A_rewrite_keeps_an_index_file_and_says_when_it_makes_a_draft()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[[rewrite]]\nfrom = '^(.*)\\.fr\\.md$'\nto = 'fr/$1.md'",
            ["content/_index.fr.md"] = "Accueil",
            ["content/a.fr.md"] = "Bonjour",
        };
        Assert.Contains("Accueil", await site.Exported("fr/index.html"));

        site["site.toml"] += "\n[[rewrite]]\nfrom = 'a\\.md'\nto = '_a.md'";
        site.Compile().Are("content/a.fr.md(1,1): warning TEN017");
    }

    [Fact]
    public async Task An_export_of_no_pages_or_over_anothers_file_needs_force()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["build/a.html"] = "Written by hand" };
        (await site.Run("export")).Lines.Are("error: The export would replace 'build/a.html' ... --force");
        Assert.Equal("Written by hand", site["build/a.html"]);
        await site.Export("--force");

        site.Delete("content/a.md");
        (await site.Run("export")).Lines.Are("error: There is no page under content/. ... --force");
        Assert.True(site.Has("build/a.html"));
        await site.Export("--force");
        Assert.False(site.Has("build/a.html"));
    }
}
