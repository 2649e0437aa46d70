namespace Ten.EndToEnd;

/// <summary>What the package's MSBuild files do for a project.</summary>
public class ProjectTests
{
    [UnixFact]
    public async Task Any_file_name_builds_and_samples_stay_out_of_the_compilation()
    {
        using var site = await PackedSite.Create();
        string[] names = ["say \"hi\"", "a;b", "50%41", "a,b=c", "what?", "st*r", "#1 & 'two'", "q\"/x"];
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
}
