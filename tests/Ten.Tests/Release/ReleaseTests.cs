namespace Ten.Tests.Release;

/// <summary>
/// <c>Site</c> was written against the release c44d973, and <c>Exported</c> is what that release made of it.
/// Neither may be edited to make a test pass: they stand for the sites that people have.
/// </summary>
public class ReleaseTests
{
    private static readonly string Exported = Repository.PathOf("tests/Ten.Tests/Release/Exported");

    [Fact]
    public async Task A_released_site_exports_the_same_bytes_from_its_stored_runs()
    {
        using var site = ReleasedSite();
        using var expected = new ScratchFolder();
        expected.CopyFrom(Exported);

        await site.Export("--frozen");

        var files = expected.Files("").FindAll(path => path != ".ten-manifest");
        Assert.Equal(files, site.Files("build").FindAll(path => path != ".ten-manifest" && !path.StartsWith("ten/", StringComparison.Ordinal)));
        Assert.All(files, path => Assert.Equal(Corrected(expected[path]), site["build/" + path]));
        Assert.True(site.Has("build/ten/theme.css") && site.Has("build/ten/code.css"));
    }

    [Fact]
    public async Task A_released_manifest_still_tells_which_files_are_stale()
    {
        using var site = ReleasedSite();
        site.CopyFrom(Exported, "build");
        site["build/CNAME"] = "example.org";
        site.Delete("content/search");

        await site.Export("--frozen");

        Assert.False(site.Has("build/search/index.html"));
        Assert.True(site.Has("build/CNAME"));
    }

    /// <summary>The release's redirects lost a reader's query.</summary>
    private static string Corrected(string released) =>
        released.Replace("to.href + (to.hash ? \"\" : location.hash)", "to.href + location.search + location.hash");

    private static TestSite ReleasedSite()
    {
        var site = new TestSite();
        site.CopyFrom(Repository.PathOf("tests/Ten.Tests/Release/Site"));
        return site;
    }
}
