using Ten.Disk;

namespace Ten.Tests.Export;

/// <summary>Files as downloads, clones and file managers really leave them.</summary>
public class AsSavedTests
{
    private static readonly string Pointer = $"version https://git-lfs.github.com/spec/v1\noid sha256:{new string('a', 64)}\nsize 12345\n";

    [Fact]
    public async Task A_file_managers_litter_is_not_published_and_a_sites_own_dot_files_are()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["static/.nojekyll"] = "", ["static/img/_thumbs.db"] = "" };
        string[] litter = ["img/Thumbs.db", "img/Desktop.ini", "img/._pot.jpg", "__MACOSX/img/pot.jpg", "img/@eaDir/pot.jpg/small.jpg"];
        foreach (var path in litter) site["static/" + path] = site["content/" + path] = "litter";
        await site.Export();
        Assert.Equal([".nojekyll", "a.html", "img/_thumbs.db"], site.Output().Except(["index.html"]));
    }

    [Theory]
    [InlineData("content/pot.jpg")]
    [InlineData("static/films/pour.mp4")]
    [InlineData("templates/assets/face.woff2")]
    public async Task A_Git_LFS_pointer_is_a_warning_of_the_build_and_of_an_export_that_comes_upon_one(string path)
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["static/about-lfs.txt"] = "A pointer reads:\n" + Pointer };
        await site.Export();
        site[path] = Pointer;
        (await site.Run("export")).Lines.Are($"{path}(1,1): warning TEN052 ... git lfs pull", "Exported");
        site.Compile().Are($"{path}(1,1): warning TEN052");
    }

    [Theory]
    [InlineData("data/teas.csv", "name\nGreen,80", "TEN019")]
    [InlineData("content/a.md", "[x](gone.md)", "TEN001")]
    [InlineData("samples/a.txt", "No region", "TEN002")]
    public async Task A_file_that_is_older_than_the_build_is_checked(string path, string text, string expected)
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "{{< include file=\"/samples/a.txt\" region=\"pour\" >}}",
            ["content/teas.html"] = "{{ site.data.teas[0].name }}",
            ["data/teas.csv"] = "name\nGreen",
            ["samples/a.txt"] = "// #region pour\nPour\n// #endregion",
        };
        await site.Export();
        site[path] = text;
        File.SetLastWriteTimeUtc(site.PathOf(path), new DateTime(2001, 1, 1));
        Assert.Contains("error " + expected, (await site.Run("export")).Output);
    }

    [Fact]
    public async Task One_file_beyond_the_project_may_be_listed_and_its_neighbours_stay_out()
    {
        using var outside = new ScratchFolder { ["NEWS.md"] = "Hotter water.", ["NEWS.md.private"] = "No", ["keys.txt"] = "No" };
        var folder = "../" + Path.GetFileName(outside.Root);
        string Include(string name) => $"{{{{< include file=\"/{folder}/{name}\" as=\"markdown\" >}}}}";
        using var site = new TestSite { ["site.toml"] = $"paths.include = ['{folder}/NEWS.md']", ["content/a.md"] = Include("NEWS.md") };
        Assert.Contains("<p>Hotter water.</p>", await site.Exported("a.html"));

        site["content/a.md"] = $"{Include("NEWS.md.private")}\n\n{Include("keys.txt")}";
        site.Compile().Are("content/a.md(1, ... TEN031", "content/a.md(3, ... TEN031");
    }

    [Theory]
    [InlineData("../../D:/vault/a.md", "D_drive/vault/a.md")]
    [InlineData("../../../UNC:/server/share/a.md", "server/share/a.md")]
    [InlineData("../vault/a.md", "_up/vault/a.md")]
    public void A_file_of_another_volume_has_a_place_in_a_published_app(string path, string expected) =>
        Assert.Equal(expected, SiteLayout.AsPublished(path));
}
