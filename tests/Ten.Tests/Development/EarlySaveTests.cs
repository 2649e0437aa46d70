using System.Text.RegularExpressions;
using Ten.Development;
using Ten.Disk.Scanning;
using Ten.Packages;

namespace Ten.Tests.Development;

/// <summary>One save is enough, however soon it comes and wherever the file really lies.</summary>
public class EarlySaveTests
{
    [Theory]
    [InlineData("styles/deep/_far.scss")]
    [InlineData("_beside.scss")]
    public async Task An_import_that_is_saved_between_its_reading_and_its_watching_is_a_change(string path)
    {
        using var site = new TestSite { ["content/a.md"] = "A", [path] = "a { top: 1px }" };
        var imported = new ImportedFiles(site.App.Layout);
        var read = FileStamp.Now;
        site[path] = "a { top: 2px }";

        using var watcher = new SiteWatcher(site.App.Reader, () => site.App.Table, new(TextWriter.Null, TextWriter.Null), imported);
        imported.Add([path], read);
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        Assert.Equal(path, Assert.Single((await watcher.NextAsync(deadline.Token)).Files).Path);
    }

    [Fact]
    public async Task A_page_that_begins_to_listen_after_a_stylesheet_was_saved_is_told()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["templates/assets/own.css"] = "a { top: 1px }" };
        await using var served = await site.Serve();
        async Task<string> Styles() => Regex.Match(await served.Text("/a.html"), "data-styles=\"(\\d+)").Groups[1].Value;
        var shown = await Styles();
        site["templates/assets/own.css"] = "a { top: 2px }";
        await Eventually.Holds(async () => Assert.NotEqual(shown, await Styles()));

        using var events = new StreamReader(await served.Client.GetStreamAsync("/_ten/events"));
        while (await events.ReadLineAsync() is { } line && line != "event: styles") Assert.NotEqual("event: overlay", line);
        Assert.NotEqual($"data: {shown}", await events.ReadLineAsync());
    }

    [UnixFact]
    public async Task The_target_of_a_symlinked_include_is_watched_and_so_is_the_link()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "{{< include /samples/a.txt >}}\n\n{{< include /linked/b.txt >}}",
            ["samples/other.txt"] = "other",
            ["far/away/a.txt"] = "a1",
            ["far/off/b.txt"] = "b1",
        };
        File.CreateSymbolicLink(site.PathOf("samples/a.txt"), "../far/away/a.txt");
        Directory.CreateSymbolicLink(site.PathOf("linked"), "far/off");
        await using var served = await site.Serve();
        Task Shows(string text) => Eventually.Holds(async () => Assert.Contains(text, await served.Text("/a.html")));

        await Shows("a1");
        site["far/away/a.txt"] = "second of a";
        await Shows("second of a");
        site["far/off/b.txt"] = "second of b";
        await Shows("second of b");

        File.Delete(site.PathOf("samples/a.txt"));
        File.CreateSymbolicLink(site.PathOf("samples/a.txt"), "other.txt");
        await Shows("other");
        site["samples/other.txt"] = "third of a";
        await Shows("third of a");
    }
}
