namespace Ten.Tests.Release;

/// <summary>
/// <c>SecondSite</c> was written against the release 1c5138e, with a copy of its templates. <c>SecondExported</c> is what that release
/// made of it, less the theme's own files. Neither may be edited to make a test pass.
/// </summary>
public class SecondReleaseTests
{
    private const string Manifest = ".ten-manifest";

    private static readonly string Exported = Repository.PathOf("tests/Ten.Tests/Release/SecondExported");

    [Fact]
    public async Task A_released_site_with_data_languages_and_search_exports_the_same_bytes()
    {
        using var site = ReleasedSite();
        using var expected = new ScratchFolder();
        expected.CopyFrom(Exported);

        await site.Export();

        // A redirect is written by Ten itself, and its script may be corrected.
        Assert.Equal(OwnFiles(expected.Files("")), OwnFiles(site.Files("build")));
        Assert.All(OwnFiles(expected.Files("")).Except(["brewing.html"]), path => Assert.Equal(expected[path], site["build/" + path]));
        Assert.True(site.Has("build/ten/search/index-fr.json") && site.Has("build/ten/search/box.js") && site.Has("build/ten/theme.tools.css"));
    }

    [Fact]
    public async Task A_copy_of_part_of_the_released_theme_works_with_the_rest_of_today_s()
    {
        using var site = ReleasedSite();
        string[] kept = ["base.html", "partials/header.html", "shortcodes/teas.html"];
        foreach (var path in site.Files("templates").Except(kept)) site.Delete("templates/" + path);
        using var expected = new ScratchFolder();
        expected.CopyFrom(Exported);

        await site.Export();

        Assert.Equal(OwnFiles(expected.Files("")), OwnFiles(site.Files("build")));
        Assert.Contains("<li>Assam: 5</li>", site["build/index.html"]);
        Assert.Contains("data-index=\"/ten/search/index-fr.json\"", site["build/fr/guide/brew.html"]);
    }

    [Fact]
    public void A_released_record_of_urls_still_guards_them()
    {
        using var site = ReleasedSite();
        site.Delete("content/guide/pour.md");

        Assert.Contains(site.Compile(), problem => problem.Contains("TEN007") && problem.Contains("/guide/pour.html"));
    }

    [Fact]
    public async Task A_released_manifest_still_tells_which_files_are_stale()
    {
        using var site = ReleasedSite();
        site.CopyFrom(Exported, "build");
        site.Delete("urls.lock");
        site.Delete("content/guide/pour.md");

        await site.Export();

        Assert.False(site.Has("build/guide/pour.html"));
    }

    private static List<string> OwnFiles(List<string> paths) =>
        paths.FindAll(path => path != Manifest && !path.StartsWith("ten/", StringComparison.Ordinal));

    private static TestSite ReleasedSite()
    {
        var site = new TestSite();
        site.CopyFrom(Repository.PathOf("tests/Ten.Tests/Release/SecondSite"));
        return site;
    }
}
