using Ten.Disk.Scanning;

namespace Ten.Tests.Export;

/// <summary>Files that change, and keep their length and their time or get an older one.</summary>
public class SameLookTests
{
    [Theory]
    [InlineData(10)]
    [InlineData(3_000_000)]
    public async Task A_file_that_keeps_its_length_and_time_has_another_identity(int length)
    {
        using var site = new TestSite { ["photo.bin"] = new string('a', length) };
        var path = site.PathOf("photo.bin");
        await Eventually.Holds(() => Assert.NotNull(FileStamp.ProofOf(path)));
        var before = FileIdentity.Of(path);
        Assert.Equal(before, FileIdentity.Of(path));

        site.ReplaceUnseen("photo.bin", new string('a', length - 1) + "b");
        Assert.NotEqual(before, FileIdentity.Of(path));
        await Eventually.Holds(() => Assert.NotNull(FileStamp.ProofOf(path)));
        Assert.NotEqual(before, FileIdentity.Of(path));
        Assert.Equal(FileIdentity.Missing, FileIdentity.Of(site.PathOf("gone.bin")));
    }

    [Theory]
    [InlineData("data/teas.csv", "a,b\n1,2,3\n", "TEN019")]
    [InlineData("content/part_.md", "[a](b.md)", "TEN001")]
    [InlineData("urls.lock", "/lost.html\n", "TEN007")]
    public async Task An_export_checks_a_file_that_is_older_than_the_build(string path, string text, string id)
    {
        using var site = new TestSite
        {
            ["content/teas.html"] = "{{ site.data.teas.size }}",
            ["content/a.md"] = """{{< include file="part_.md" as="markdown" >}}""",
            ["content/part_.md"] = "[a](a.md)",
            ["data/teas.csv"] = "a,b\n1,222\n",
        };
        Assert.Equal(0, (await site.Run("urls")).Code);
        site.Compile().Are();
        await site.Export();

        site.ReplaceUnseen(path, path == "urls.lock" ? site[path] + text : text);
        var result = await site.Run("export");
        Assert.Equal(1, result.Code);
        Assert.Contains(id, result.Output);
    }

    [Fact]
    public void Code_that_reads_pages_sees_a_page_that_was_replaced_by_an_older_one()
    {
        using var site = new TestSite { ["content/a.md"] = "# One" };
        site.Compile().Are();
        site.ReplaceUnseen("content/a.md", "# Two");
        Assert.Equal("Two", site.App.Current.Model.Pages[0].Title);
    }
}
