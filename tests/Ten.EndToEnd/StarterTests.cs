using System.Net;

namespace Ten.EndToEnd;

public class StarterTests
{
    [UnixFact]
    public async Task A_new_site_is_created_exported_published_and_served()
    {
        using var home = new ScratchFolder();
        await Packages.UseIn(home);
        string[] hive = ["--debug:custom-hive", home.PathOf("hive")];
        await Command.Succeed(home.Root, ["dotnet", "new", "install", Path.Combine(Packages.Feed, $"Ten.Templates.{Packages.Version}.nupkg"), .. hive]);
        await Command.Succeed(home.Root, ["dotnet", "new", "ten", "-o", "notes", .. hive]);
        await Command.Succeed(home.Root, ["dotnet", "new", "ten", "-o", "manual", "--kind", "docs", .. hive]);
        Assert.True(home.Has("manual/content/getting-started.md") && !home.Has("manual/content/blog") && !home.Has("manual/kinds"));
        Assert.Contains("build/", home["notes/.gitignore"]);
        Assert.Contains("export --base-url", home["notes/.github/workflows/pages.yml"]);

        home["notes/content/_soon.md"] = "Draft";
        home["notes/content/it's, 100% ok; $(x) @y.md"] = "$a^2$ {{< include /samples/a.txt >}}";
        (home["notes/samples/a.txt"], home["notes/static/.well-known/a.txt"]) = ("included", "static");
        Assert.StartsWith("Exported", await Command.Succeed(home.PathOf("notes"), "dotnet", "run", "--", "export"));
        await Command.Succeed(home.PathOf("notes"), "dotnet", "publish", "-o", home.PathOf("app"));

        Directory.Move(home.PathOf("notes/build"), home.PathOf("exported"));
        home.Delete("notes");
        var published = home.Files("app");
        Assert.DoesNotContain(published, path => path.Contains("soon", StringComparison.Ordinal));

        // With nothing on the PATH, there is no Node to lean on.
        var bare = new Dictionary<string, string?> { ["PATH"] = "", ["TZ"] = "Asia/Bangkok", ["LC_ALL"] = "th_TH.UTF-8", ["ASPNETCORE_URLS"] = "http://127.0.0.1:0" };
        var (code, output) = await Command.Run(home.Root, [Command.Dotnet, "app/notes.dll", "export"], bare);
        Assert.True(code == 0, output);
        Assert.Equal(home.Files("exported").Select(path => (path, home["exported/" + path])), home.Files("build").Select(path => (path, home["build/" + path])));

        using var server = new Command("/", [Command.Dotnet, home.PathOf("app/notes.dll"), "serve"], bare);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        Assert.Equal(home["exported/blog/first-post/index.html"], await client.GetStringAsync("/blog/first-post/"));
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("/soon/")).StatusCode);
        await server.Signal("TERM");
        Assert.Equal(0, await server.Exit());
        Assert.Equal(published, home.Files("app"));
    }
}
