using System.Globalization;
using Ten.Export;

namespace Ten.Tests.Export;

public class ExportTests
{
    private static Dictionary<string, string> Contents(TestSite site) => site.Files("build").ToDictionary(path => path, path => site["build/" + path]);

    [Fact]
    public async Task Export_removes_its_stale_files_and_touches_nothing_else()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["content/old/x.md"] = "X", ["content/pot.png"] = "png", ["static/.well-known/a"] = "{{ x }}" };
        Assert.Matches(@"^Exported 5 pages and \d+ other files to build in \d+\.\d\d s", await site.Export());
        var longAgo = new DateTime(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);
        foreach (var path in site.Files("build")) File.SetLastWriteTimeUtc(site.PathOf("build/" + path), longAgo);
        (site["build/CNAME"], site["build/.git/config"]) = ("mine", "mine");
        site.Delete("content/old");

        Assert.Contains("2 removed", await site.Export());
        Assert.Equal([".git/config", ".well-known/a", "CNAME", "a.html", "index.html", "pot.png"], site.Output());
        Assert.False(site.Has("build/old"));
        Assert.All(["a.html", "pot.png", ".well-known/a"], path => Assert.Equal(longAgo, File.GetLastWriteTimeUtc(site.PathOf("build/" + path))));
    }

    [Theory]
    [InlineData("Older")]
    [InlineData("---\ndraft: true\n---\n")]
    public async Task A_file_that_changed_since_the_build_is_seen_whatever_its_timestamp(string compiled)
    {
        using var site = new TestSite { ["content/a.md"] = compiled };
        site.Compile().Are();
        site["content/a.md"] = "# Newer";
        File.SetLastWriteTimeUtc(site.PathOf("content/a.md"), new(2001, 1, 1));
        Assert.Contains("Newer", await site.Exported("index.html"));
    }

    [Fact]
    public async Task A_file_can_become_a_folder_and_back()
    {
        using var site = new TestSite { ["content/a.md"] = "", ["static/x"] = "file" };
        await site.Export();
        site.Delete("static/x");
        site["static/x/y"] = "inner";
        Assert.Equal("inner", await site.Exported("x/y"));
        site.Delete("static/x");
        site["static/x"] = "again";
        Assert.Equal("again", await site.Exported("x"));
    }

    [Fact]
    public async Task The_manifest_names_no_URL_and_cannot_point_outside()
    {
        using var site = new TestSite { ["content/hidden-page.md"] = "---\nunlisted: true\n---\n", ["keep.txt"] = "kept" };
        Assert.Matches("^ten-manifest 1\n([0-9a-f]{32}\n)+$", await site.Exported(".ten-manifest"));
        site["build/.ten-manifest"] += $"../keep.txt\n{Manifest.HashOf("../keep.txt")}\n";
        await site.Export();
        Assert.Equal("kept", site["keep.txt"]);

        site["build/.ten-manifest"] = "ten-manifest 2\n";
        (await site.Run("export")).Lines.Are("error: ... newer version");
    }

    [Fact]
    public async Task A_version_1_manifest_is_read()
    {
        using var site = new TestSite { ["content/a.md"] = "", ["build/old.html"] = "", ["build/.ten-manifest"] = "ten-manifest 1\r\n14cc6251f7d9c0ce9927eae932f4f100\r\n" };
        await site.Export();
        Assert.False(site.Has("build/old.html"));
    }

    [Fact]
    public async Task A_glob_writes_what_it_matches_and_prunes_nothing()
    {
        using var site = new TestSite { ["content/a.md"] = "First", ["content/gone.md"] = "", ["content/blog/b.md"] = "First" };
        await site.Export();
        (site["content/a.md"], site["content/blog/b.md"], site["content/blog/new.md"]) = ("Second", "Second", "");
        site.Delete("content/gone.md");
        await site.Export("blog/**");
        Assert.Contains("First", site["build/a.html"]);
        Assert.Contains("Second", site["build/blog/b.html"]);
        Assert.True(site.Has("build/gone.html"));
        Assert.Equal(2, (await site.Run("export", "blog/**", "nothing/**")).Code);

        site.Delete("content/blog/new.md");
        await site.Export();
        Assert.Equal(["a.html", "blog/b.html", "blog/index.html", "index.html"], site.Output());
    }

    [Theory]
    [InlineData(".")]
    [InlineData("..")]
    [InlineData("content")]
    [InlineData("static/out")]
    [InlineData("site.toml")]
    [InlineData("samples")]
    public async Task An_output_folder_that_overlaps_the_inputs_is_refused(string output)
    {
        using var site = new TestSite { ["site.toml"] = "", ["content/a.md"] = "{{< include /samples/a.txt >}}", ["samples/a.txt"] = "" };
        var result = await site.Run("export", "--output", site.PathOf(output));
        result.Lines.Are("error: The output folder");
        Assert.Equal(2, result.Code);
    }

    [UnixFact]
    public async Task No_symlink_leads_an_export_into_its_inputs()
    {
        using var site = new TestSite { ["content/d/a.md"] = "A", ["build/CNAME"] = "" };
        Directory.CreateSymbolicLink(site.PathOf("link"), "content");
        (await site.Run("export", "--output", site.PathOf("link/out"))).Lines.Are("error: ... lies inside");
        Directory.CreateSymbolicLink(site.PathOf("build/d"), "../content/d");
        (await site.Run("export")).Lines.Are("error: ... symlink");
        Assert.Equal(["d/a.md"], site.Files("content"));
    }

    [Fact]
    public async Task A_failed_export_leaves_the_earlier_output()
    {
        using var site = new TestSite { ["content/a.md"] = "First", ["content/gone.md"] = "", ["content/z.md"] = "" };
        await site.Export();
        var before = Contents(site);
        (site["content/a.md"], site["content/z.md"]) = ("Second", "$\\nosuch$");
        site.Delete("content/gone.md");
        Assert.Equal(1, (await site.Run("export")).Code);
        Assert.Equal(before, Contents(site));
    }

    [Fact]
    public async Task The_next_export_repairs_what_a_killed_one_left()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["content/b.md"] = "B" };
        await site.Export();
        var whole = Contents(site);
        (site["build/.ten-staging/a.html"], site["build/.ten-lock"], site["build/b.html"]) = ("half", "", "older");
        site.Delete("build/a.html");
        await site.Export();
        Assert.Equal(whole, Contents(site));
    }

    [Fact]
    public async Task A_second_export_waits_for_the_first()
    {
        using var site = new TestSite { ["content/a.md"] = "A" };
        var output = new SharedWriter();
        Task<int> second;
        using (new OutputFolder(site.PathOf("build"), () => Assert.Fail("Nothing holds the folder yet."), default))
        {
            second = Commands.CommandLine.RunAsync(site.App, ["export"], new(output, output));
            await Eventually.Holds(() => Assert.Contains("Waiting for another export", output.ToString()));
            Assert.False(site.Has("build/a.html"));
        }
        Assert.Equal(0, await second);
        Assert.True(site.Has("build/a.html"));
    }

    [Fact]
    public async Task Watching_exports_after_each_change()
    {
        using var site = new TestSite { ["content/a.md"] = "First" };
        using var stop = new CancellationTokenSource();
        var output = new SharedWriter();
        var watching = Commands.CommandLine.RunAsync(site.App, ["export", "--watch"], new(output, output), stop.Token);
        await Eventually.Holds(() => Assert.Contains("Watching", output.ToString()));
        site["content/a.md"] = "[x](gone.md)";
        await Eventually.Holds(() => Assert.Contains("error TEN001", output.ToString()));
        site["content/a.md"] = "Second";
        await Eventually.Holds(() => Assert.Contains("Second", site["build/a.html"]));
        await stop.CancelAsync();
        Assert.Equal(0, await watching);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("th-TH")]
    [InlineData("ar-SA")]
    public async Task Output_does_not_depend_on_culture_or_folder(string culture)
    {
        static async Task<Dictionary<string, string>> Under(CultureInfo culture)
        {
            CultureInfo.CurrentCulture = culture;
            using var site = new TestSite
            {
                ["site.toml"] = "base_url = 'https://example.org/'",
                ["templates/page.html"] = "{{ page.meta.price }} {{ page.meta.price * -1 }} {{ page.date | date.to_string '%B %Y' }} {{ page.title | string.downcase }} {{ content }}",
                ["content/INDIA.MD"] = "---\nTITLE: IŞIK In\nPRICE: 1234.5\nDATE: APRIL 3, 2024\nTAGS: [INDIGO]\nWEIGHT: -1.5\n---\n## INTRO\n\n> [!TIP]\n> x",
            };
            await site.Export();
            return Contents(site);
        }
        Assert.Equal(await Under(CultureInfo.InvariantCulture), await Under(new(culture)));
    }

    [Theory]
    [InlineData]
    [InlineData("frobnicate")]
    [InlineData("export", "--nope")]
    [InlineData("export", "--base-url", "example.org")]
    [InlineData("serve", "--port", "many")]
    [InlineData("serve", "--port", "70000")]
    [InlineData("serve", "--urls", "nowhere")]
    [InlineData("new", "../out.md")]
    public async Task Wrong_usage_ends_with_2(params string[] args)
    {
        using var site = new TestSite();
        Assert.Equal(2, (await site.Run(args)).Code);
    }

    [Fact]
    public async Task New_makes_a_draft_that_compiles_and_never_overwrites()
    {
        using var site = new TestSite
        {
            ["Post.cs"] = """
                enum Mood { Calm, Wild }
                [FrontMatter("blog/**")] record Post([System.ComponentModel.DataAnnotations.Range(1, 5)] int Rating, Mood Mood, string Description, string? Extra);
                """,
        };
        site.Compile().Are("Post.cs( ... warning TEN017");
        (await site.Run("new", "content/blog/first-post")).Lines.Are("Created content/blog/first-post.md");
        Assert.Matches("^---\ntitle: \"First post\"\ndate: .{10}\ndraft: true\nrating: 1\nmood: Calm # Calm, Wild\ndescription: TODO\n---\n", site["content/blog/first-post.md"]);
        site.Compile().Are();

        site["content/blog/first-post.md"] = "mine";
        Assert.Equal(2, (await site.Run("new", "blog/first-post.md")).Code);
        Assert.Equal("mine", site["content/blog/first-post.md"]);
    }
}
