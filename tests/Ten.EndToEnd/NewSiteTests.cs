using System.Text.RegularExpressions;

namespace Ten.EndToEnd;

/// <summary>A new user's machine after the README's commands, which clone this checkout as it is now from a local git URL.</summary>
public sealed class FirstSite : IAsyncLifetime
{
    internal ScratchFolder Home { get; } = new();

    /// <summary>The README's last command, which does not end.</summary>
    internal string[] Serve { get; private set; } = [];

    public async Task InitializeAsync()
    {
        Packages.IsolateCache(Home);
        CopySources("");
        await Command.Succeed(Home.PathOf("origin"), "git", "init");
        await Commit("origin");

        await Command.Succeed(Home.Root, "git", "clone", new Uri(Home.PathOf("origin")).AbsoluteUri, "ten");

        var commands = Example.On("README.md").Where(example => example.Language == "sh").Select(example => example.Commands.ToList())
            .First(block => block[0].Contains("tools/new-site.cs"));
        var folder = Home.PathOf("ten");
        foreach (var words in commands.SkipLast(1))
        {
            if (words is ["cd", var path]) folder = Path.GetFullPath(path, folder);
            else await Command.Succeed(folder, words);
        }
        Serve = commands[^1];
    }

    public Task DisposeAsync()
    {
        Home.Dispose();
        return Task.CompletedTask;
    }

    internal async Task Commit(string folder)
    {
        string[] git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
        await Command.Succeed(Home.PathOf(folder), "git", "add", ".");
        await Command.Succeed(Home.PathOf(folder), [.. git, "commit", "--quiet", "--allow-empty", "-m", "Change"]);
    }

    internal Task<(int Code, string Output)> TryNewSite(params string[] args) => Command.Run(Home.PathOf("ten"), NewSiteCommand(args));

    internal Task<string> NewSite(params string[] args) => Command.Succeed(Home.PathOf("ten"), NewSiteCommand(args));

    private void CopySources(string folder)
    {
        foreach (var entry in new DirectoryInfo(Repository.PathOf(folder)).EnumerateFileSystemInfos())
        {
            var path = Path.Join(folder, entry.Name);
            if (entry.Name is ".git" or "bin" or "obj" or "node_modules" or "artifacts") continue;
            if (entry is DirectoryInfo) CopySources(path);
            else Home.Write("origin/" + path, File.ReadAllBytes(entry.FullName));
        }
    }

    private static string[] NewSiteCommand(string[] args) => ["dotnet", "run", "--file", "tools/new-site.cs", "--", .. args];
}

public sealed class NewSiteTests(FirstSite first) : IClassFixture<FirstSite>
{
    private ScratchFolder Home => first.Home;

    [Fact]
    public async Task The_commands_of_the_README_end_in_a_served_blog_that_outlives_a_broken_link()
    {
        var site = Home.PathOf("my-site");
        Assert.Contains("A first post", Home["my-site/build/blog/index.html"]);
        var version = (await Command.Succeed(site, "dotnet", "run", "--no-build", "--", "--version")).Trim();
        var commit = await Command.Succeed(Home.PathOf("origin"), "git", "rev-parse", "HEAD");
        Assert.Matches($@"^\d+\.\d+\.\d+-\d{{8}}-\d{{6}}-{commit[..7]}$", version);
        Assert.Equal(["README.txt", $"Ten.{version}.nupkg"], Home.Files("my-site/packages"));
        Assert.Contains("A first post", await HomePage(new Command(site, [.. first.Serve, "--port", "0"])));

        Home["my-site/content/broken.md"] = "[me](abuot.md)";
        var (code, output) = await Command.Run(site, [.. first.Serve, "--port", "0"]);
        Assert.NotEqual(0, code);
        Assert.Contains("error TEN001", output);
        var advice = Regex.Match(output, "dotnet run --no-build -- serve").Value.Split(' ');
        using var server = new Command(site, [.. advice, "--port", "0"]);
        await server.Address();
        await Eventually.Holds(() => Assert.Contains("broken.md(1,1): error TEN001", server.Output));
    }

    [Fact]
    public async Task A_manual_is_made_in_a_new_repository_and_an_upgrade_changes_only_its_packages()
    {
        (Home["the manual/.gitignore"], Home["the manual/README.md"]) = ("*.nupkg", "Mine");
        await Command.Succeed(Home.PathOf("the manual"), "git", "init");
        await first.NewSite("../the manual", "--kind", "docs");
        (Home["the manual/content/build/app/a.md"], Home["the manual/build/a.html"]) = ("", "");
        var project = Home["the manual/the-manual.csproj"] = "\uFEFF" + Home["the manual/the-manual.csproj"].ReplaceLineEndings("\r\n");
        await first.Commit("the manual");
        var tracked = await Command.Succeed(Home.PathOf("the manual"), "git", "ls-files");
        Assert.All(["content/build/app/a.md", "content/getting-started.md", ".nupkg", "pages.yml"], path => Assert.Contains(path, tracked));
        Assert.DoesNotContain("build/a.html", tracked);

        var before = VersionOf("the manual");
        if (await PacksWithFixedTimes())
            Assert.Equal(BytesOf($"my-site/packages/Ten.{before}.nupkg"), BytesOf($"the manual/packages/Ten.{before}.nupkg"));

        await first.Commit("ten");
        await first.NewSite("../the manual");

        var after = VersionOf("the manual");
        var changes = await Command.Succeed(Home.PathOf("the manual"), "git", "status", "--porcelain");
        string[] expected = [$" D packages/Ten.{before}.nupkg", " M the-manual.csproj", $"?? packages/Ten.{after}.nupkg"];
        Assert.Equal(expected, changes.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        var bytes = await File.ReadAllBytesAsync(Home.PathOf("the manual/the-manual.csproj"));
        Assert.Equal(System.Text.Encoding.UTF8.GetBytes(project.Replace(before, after)), bytes);
    }

    [Fact]
    public async Task An_import_leaves_a_site_that_exports()
    {
        (Home["old/hugo.toml"], Home["old/content/posts/tea.md"]) = ("baseURL = 'https://example.org/'\n", "Hot");
        await first.NewSite("../imported", "--from", "../old");
        await Command.Succeed(Home.PathOf("imported"), "dotnet", "run", "--", "export");
        Assert.Contains("<p>Hot</p>", Home["imported/build/posts/tea/index.html"]);
        Assert.True(Home.Has("imported/.github/workflows/pages.yml"));
    }

    [Fact]
    public async Task A_site_in_a_solution_restores_under_its_source_mapping_and_is_not_packed()
    {
        // A cache of its own has no Ten yet. Every other package is on this machine, so no source needs to be asked for it.
        Home["mapped/Directory.Build.props"] = $"""
            <Project>
              <Import Project="../Directory.Build.props" />
              <PropertyGroup><RestorePackagesPath>{Home.PathOf("mapped/cache")}</RestorePackagesPath></PropertyGroup>
            </Project>
            """;
        Home["mapped/feed/empty.txt"] = "";
        Home["mapped/nuget.config"] = """
            <configuration>
              <packageSources><clear /><add key="ours" value="feed" /></packageSources>
              <packageSourceMapping><packageSource key="ours"><package pattern="*" /></packageSource></packageSourceMapping>
            </configuration>
            """;
        Home["mapped/All.slnx"] = """<Solution><Project Path="thé/thé.csproj" /></Solution>""";
        await first.NewSite("../mapped/thé");
        await Command.Succeed(Home.PathOf("mapped"), "dotnet", "restore");
        await Command.Succeed(Home.PathOf("mapped"), "dotnet", "pack", "--no-restore", "-o", "out");
        Assert.Empty(Home.Files("mapped/out"));
    }

    [Fact]
    public async Task Ten_is_added_to_a_web_app_with_central_versions_which_then_exports()
    {
        Home["repo/Directory.Packages.props"] = """
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
            </Project>
            """;
        Home["repo/web/Web.csproj"] = """
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
              <!-- <ItemGroup><PackageReference Include="Ten" Version="0.1.0" /></ItemGroup> -->
            </Project>
            """;
        Home["repo/web/Program.cs"] = Example.On("docs/deployment.md").Single(example => example.Path == "Program.cs").Text;
        Home["repo/web/content/blog/tea.md"] = "[Home](/)";
        await first.NewSite("../repo/web", "--add", "ten");
        await Command.Succeed(Home.PathOf("repo/web"), "dotnet", "run", "--", "export", "--base-url", "/docs/");
        Assert.Contains("<a href=\"/docs/\">Home</a>", Home["repo/web/build/blog/tea.html"]);
    }

    [Theory]
    [InlineData(2, "There is no kind 'wiki'", "../new", "--kind", "wiki")]
    [InlineData(2, "lies in Ten's own checkout", "new")]
    [InlineData(1, "already has 'content'", "../taken")]
    [InlineData(1, "already has a project", "../my-site", "--kind", "docs")]
    public async Task What_cannot_be_done_is_refused_before_anything_is_written(int expected, string reason, params string[] args)
    {
        Home["taken/content/a.md"] = "Mine";
        var (code, output) = await first.TryNewSite(args);
        Assert.Contains(reason, output);
        Assert.Equal(expected, code);
        Assert.Equal(["content/a.md"], Home.Files("taken"));
        Assert.False(Home.Has("new") || Home.Has("ten/new"));
    }

    private static async Task<string> HomePage(Command server)
    {
        using (server)
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            return await client.GetStringAsync(await server.Address());
        }
    }

    private async Task<bool> PacksWithFixedTimes() =>
        Version.Parse((await Command.Succeed(Home.Root, "dotnet", "--version")).Split('-')[0]) >= new Version(10, 0, 400);

    private byte[] BytesOf(string path) => File.ReadAllBytes(Home.PathOf(path));

    private string VersionOf(string site) => Home.Files(site + "/packages").Single(IsPackage)["Ten.".Length..^".nupkg".Length];

    private static bool IsPackage(string name) => name.EndsWith(".nupkg", StringComparison.Ordinal);
}
