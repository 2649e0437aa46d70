namespace Ten.Tests;

public class ServeAndExportTests
{
    [Fact]
    public async Task A_folder_with_one_file_is_a_site()
    {
        using var site = new TestSite { ["content/index.md"] = "# Hello\n\nWorld" };
        Assert.Contains("<p>World</p>", await site.Exported("index.html"));
        await using var served = await site.Serve();
        Assert.Equal(site["build/index.html"], ServedSite.WithoutAdditions(await served.Text("/")));
    }
}
