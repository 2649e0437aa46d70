namespace Ten.EndToEnd;

public class WatchTests
{
    [Fact]
    public async Task Dotnet_watch_restarts_for_CSharp_and_not_for_content()
    {
        using var site = await PackedSite.Create();
        (site["content/a.md"], site["templates/page.html"]) = ("# One", "{{ greet }}");
        site["Words.cs"] = "static class Words { [TemplateHelper] static string Greet() => \"Hello \" + Pages.A.Title; }";
        using var watch = new Command(site.Root, ["dotnet", "watch", "--", "serve", "--port", "0"]);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        string[] Addresses() => [.. watch.Output.Split("Serving at ").Skip(1).Select(rest => rest.Split(' ')[0])];
        Task Shows(string text) => Eventually.Holds(async () => Assert.Contains(text, await client.GetStringAsync(Addresses()[^1] + "a.html")));
        await watch.Address();
        await Eventually.Holds(() => Assert.Contains("Waiting for changes", watch.Output));

        site["content/a.md"] = "# Two";
        await Shows("Hello Two");
        site["Words.cs"] = site["Words.cs"].Replace("Hello", "Goodbye");
        await Shows("Goodbye Two");
        Assert.DoesNotContain("a.md", watch.Output);

        site["content/a.ten.cs"] = "";
        await Eventually.Holds(() => Assert.Contains("a.ten.cs changed. If the file is new", watch.Output));
    }
}
