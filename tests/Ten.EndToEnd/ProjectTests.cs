namespace Ten.EndToEnd;

/// <summary>What the package's MSBuild files do for a project.</summary>
public class ProjectTests
{
    [UnixFact]
    public async Task Any_file_name_builds_and_samples_stay_out_of_the_compilation()
    {
        using var site = await PackedSite.Create();
        string[] names = ["say \"hi\"", "a;b", "50%41", "a,b=c", "what?", "st*r", "#1 & 'two'", "q\"/x"];
        site["site.toml"] = "diagnostics.TEN009 = 'none'";
        foreach (var name in names) site[$"content/{name}.md"] = "Text";
        site["content/index.md"] = string.Concat(names.Select(name => $"[x]({Uri.EscapeDataString(name).Replace("%2F", "/")}.md) "));
        (site["content/sample.cs"], site["static/other.cs"]) = ("not C#", "not C#");
        Directory.CreateSymbolicLink(site.PathOf("content/loop"), ".");
        await site.Build();
        await site.Run("export", "--output", "elsewhere/out");
        Assert.True(site.Has("elsewhere/out/say-\"hi\".html"));

        // A file that comes back with an old timestamp, as from a backup, is compiled too.
        site["content/restored.md"] = "[x](gone.md)";
        File.SetLastWriteTimeUtc(site.PathOf("content/restored.md"), new(2001, 1, 1));
        var output = (await site.TryBuild()).Output;
        Assert.Contains("restored.md(1,1): error TEN001", output);
        Assert.Contains(" 1 Error(s)", output);
    }

    [Fact]
    public async Task A_folder_in_another_case_is_warned_of_unless_it_is_the_apps_own_and_trimming_is_refused()
    {
        using var site = await PackedSite.Create();
        site["content/a.md"] = "A";
        site["Templates/partials/footer.html"] = "Own";
        site["Site.toml"] = "";
        site["Data/Store.cs"] = "class Store;";
        site["Data/seed.json"] = "[]";
        site["Static/Keys.cs"] = "static class Keys { public const int None = 0; }";
        site["ten-static/CNAME"] = "example.org";
        site["Program.cs"] = "return await TenSite.RunAsync(args) + Keys.None;";

        var (code, output) = await site.TryBuild();
        Assert.True(code == 0, output);
        var warned = System.Text.RegularExpressions.Regex.Matches(output, "warning TEN030: .*? '(.*?)'").Select(match => match.Groups[1].Value);
        Assert.Equal(["Templates", "Site.toml"], warned.Distinct());
        await site.Run("export");
        Assert.Equal((true, false), (site.Has("build/CNAME"), site.Has("build/Keys.cs")));

        (code, output) = await Command.Run(site.Root, ["dotnet", "publish", "-c", "Debug", "--no-restore", "-p:PublishTrimmed=true", "-o", "app"]);
        Assert.Contains("error TEN030: A site cannot be trimmed", output);
        Assert.False(code == 0 || site.Has("app/Site.dll"));
    }

    [Fact]
    public async Task A_web_app_mounts_a_site_that_lies_outside_its_project()
    {
        using var made = await PackedSite.Create("<TenConfig>../C# docs/site.toml</TenConfig><TenNamespace>Manual</TenNamespace><TenGlobalUsing>false</TenGlobalUsing>", sdk: "Microsoft.NET.Sdk.Web");
        made["web/Site.csproj"] = made["Site.csproj"];
        made.Delete("Site.csproj");
        (made["C# docs/site.toml"], made["C# docs/content/a.md"], made["web/wwwroot/own.txt"]) = ("urls = 'pretty'", "# Guide\n\n[home](/)", "own file");
        made["web/Program.cs"] = """
            using Ten;
            var app = WebApplication.Create(args);
            app.UseStaticFiles();
            app.MapGet("/api", () => Pages.Own + Manual.Pages.A.Title);
            app.MapTen();
            app.Run();
            static class Pages { public const string Own = "own "; }
            """;
        await Command.Succeed(made.PathOf("web"), "dotnet", "publish", "-c", "Debug", "-o", made.PathOf("app"), "-warnaserror");
        made.Delete("C# docs");

        using var server = new Command(made.PathOf("app"), ["dotnet", "Site.dll", "--urls", "http://127.0.0.1:0"]);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        Assert.Equal("own Guide", await client.GetStringAsync("/api"));
        Assert.Equal("own file", await client.GetStringAsync("/own.txt"));
        Assert.Contains("<a href=\"/\">home</a>", await client.GetStringAsync("/a/"));
    }

    [Fact]
    public async Task An_app_that_references_a_site_publishes_it_with_its_data_and_dates_and_without_its_drafts()
    {
        using var made = await PackedSite.Create();
        (made["site/Site.csproj"], made["site/Program.cs"]) = (made["Site.csproj"], made["Program.cs"]);
        made["site/content/teas.txt.scriban"] = "{{ site.data.teas[0].name }} {{ (get_page '/a.html').updated.year }}";
        (made["site/content/a.md"], made["site/site.toml"]) = ("# Guide", "publishing.updated = 'git'");
        made["site/content/_unripe.md"] = "---\ntitle: Unripe\nunripe_key: 1\n---\n";
        (made["site/data/teas.csv"], made["site/data/unripe.csv"]) = ("name,grams\nMate,5", "name\nUnripe");
        made["web/Program.cs"] = "var app = WebApplication.Create(args);\nTen.TenEndpoints.MapTen(app);\napp.Run();";
        made["web/Web.csproj"] = """
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
              <ItemGroup><ProjectReference Include="../site/Site.csproj" /></ItemGroup>
            </Project>
            """;
        string[] git = ["git", "-c", "user.name=a", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false"];
        await Command.Succeed(made.Root, [.. git, "init"]);
        await Command.Succeed(made.Root, [.. git, "add", "site/content"]);
        await Command.Succeed(made.Root, [.. git, "commit", "-m", "One", "--date=2022-05-06T10:00:00Z"]);
        await Command.Succeed(made.PathOf("web"), "dotnet", "publish", "-c", "Debug", "-o", made.PathOf("app"), "-warnaserror");

        made["site/data/teas.csv"] = "title,grams\nMate,5";
        Assert.Contains("error TEN022", (await Command.Run(made.PathOf("site"), ["dotnet", "build", "--no-restore", "-tl:off"])).Output);
        made.Delete("site");

        var own = made.Files("app").Where(path => path.StartsWith("Site.", StringComparison.Ordinal) || path.Contains('/'));
        Assert.All(own, path => Assert.DoesNotContain("unripe", path + made["app/" + path].Replace("\0", ""), StringComparison.OrdinalIgnoreCase));
        using var server = new Command(made.PathOf("app"), ["dotnet", "Web.dll", "--urls", "http://127.0.0.1:0"]);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        Assert.Contains("Guide", await client.GetStringAsync("/a.html"));
        Assert.Equal("Mate 2022", await client.GetStringAsync("/teas.txt"));
    }
}
