using System.Text.RegularExpressions;

namespace Ten.EndToEnd;

public class WindowsTests(WindowsMachine windows) : IClassFixture<WindowsMachine>
{
    /// <summary>Holds a file as a virus scanner does, until a second after the export has begun to move files.</summary>
    private const string Scanner = """
        if (args is ["hold", var held])
        {
            using var file = File.Open(held, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var manifest = File.ReadAllText("build/.ten-manifest");
            Console.WriteLine("Holding");
            while (Read() is null || Read() == manifest) await Task.Delay(50);
            await Task.Delay(1000);
            return 0;
        }
        return await TenSite.RunAsync(args);

        static string? Read()
        {
            try { return File.ReadAllText("build/.ten-manifest"); }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException) { return null; }
        }
        """;

    private static string Sdk => WindowsMachine.Sdk ?? "dotnet";

    [WindowsFact]
    public async Task A_site_with_pictures_and_stylesheets_is_exported_exported_again_and_served()
    {
        using var site = await PackedSite.Create(package: "Ten.Images");
        var assets = $"""<ItemGroup><PackageReference Include="Ten.Assets" Version="{Packages.Version}" /></ItemGroup>""";
        site["Site.csproj"] = site["Site.csproj"].Replace("</Project>", assets + "</Project>");
        site["Program.cs"] = Scanner;
        site["content/thé/茶.md"] = "---\r\ntitle: Café\r\n---\r\n![Cups](/cups.jpg) $a^2$\r\n\r\n```csharp\r\nvar a = 1;\r\n```\r\n";
        site["content/a.md"] = "First";
        site["templates/partials/footer.html"] = "<script src=\"{{ asset_url \"app.ts\" }}\"></script><script src=\"{{ asset_url \"menu.js\" }}\"></script>";
        site["templates/assets/app.ts"] = "import pot from './pot.svg'; console.log(pot as string);";
        site["templates/assets/menu.js"] = "function openMenu() { return 'é'; }";
        site["templates/assets/site.scss"] = "@use '../../styles/far'; a { background: url(pot.svg); top: far.$top }";
        site["templates/assets/pot.svg"] = "<svg/>";
        site["styles/_far.scss"] = "$top: 1px;";
        site.Write("content/cups.jpg", File.ReadAllBytes(Path.Combine(SampleApp.Folder, "content/blog/four-cups.jpg")));
        var app = await WindowsMachine.BuildApp(site);
        string Stylesheet(string page) => Regex.Match(page, @"/ten/site\.\w{12}\.css").Value;

        await windows.Succeed(site.Root, app, "export");
        Assert.Matches(@"\.webp 480w[\s\S]*katex", site["build/thé/茶.html"]);
        Assert.Matches(@"^a\{background:url\(""?\./pot\.\w+\.svg""?\);top:1px\}", site["build" + Stylesheet(site["build/a.html"])]);
        Assert.DoesNotContain(site.Files("build"), path => path.EndsWith(".html", StringComparison.Ordinal) && site["build/" + path].Contains('\r'));
        Assert.Contains("thé/茶.md", await windows.Succeed(site.Root, app, "routes"));

        var written = File.GetLastWriteTimeUtc(site.PathOf("styles/_far.scss"));
        site["styles/_far.scss"] = "$top: 2px;";
        File.SetLastWriteTimeUtc(site.PathOf("styles/_far.scss"), written);
        using (var scanner = await windows.Start(site.Root, app, "hold", "build/a.html"))
        {
            await Eventually.Holds(() => Assert.Contains("Holding", scanner.Output));
            await windows.Succeed(site.Root, app, "export");
        }
        Assert.Contains("top:2px", site["build" + Stylesheet(site["build/a.html"])]);

        using var server = await windows.Start(site.Root, app, "serve", "--port", "0");
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        Assert.Contains("top: 2px", await client.GetStringAsync(Stylesheet(await client.GetStringAsync("/a.html"))));
        site["content/a.md"] = "Second";
        await Eventually.Holds(async () => Assert.Contains("Second", await client.GetStringAsync("/a.html")));
        site["templates/assets/site.scss"] = "\na { top: $missing }";
        await Eventually.Holds(async () => Assert.Contains("templates/assets/site.scss(2,10): TEN052", await client.GetStringAsync("/a.html")));
    }

    [WindowsFact(needsSdk: true)]
    public async Task A_vault_on_another_drive_is_built_run_and_published_and_the_apps_own_folder_is_not()
    {
        using var drive = new ScratchFolder
        {
            ["vault/a.md"] = "![Pot](pot.svg) [B](notes/b.md)\n\n{{< include part_.txt >}}",
            ["vault/part_.txt"] = "Included",
            ["vault/pot.svg"] = "<svg/>",
            ["vault/notes/b.md"] = "```csharp run\nConsole.WriteLine(\"café 25 °C 茶\");\n```",
        };
        using var site = await PackedSite.Create($@"<TenContentDir>{await windows.Mount(drive.Root)}\vault</TenContentDir>");
        site["site.toml"] = "[run]\nallow = ['csharp']\ntimeout = 600";
        site["Static/Keys.cs"] = "static class Keys { public const string Private = \"\"; }";
        site["Program.cs"] = "return await TenSite.RunAsync(args) + Keys.Private.Length + (Pages.Notes.B.Url.Length * 0);";
        if (WindowsMachine.Wine is not null) await RestoreFromFoldersOnly(site);

        string[] quietly = ["-tl:off", "-warnaserror", "--disable-build-servers"];
        await windows.Succeed(site.Root, [Sdk, "build", .. quietly]);
        await windows.Succeed(site.Root, Sdk, PackedSite.App, "export");
        Assert.Equal(["404.html", "a.html", "notes/b.html", "notes/index.html", "pot.svg"], site.Files("build").Where(IsOwn));
        Assert.Contains("Included", site["build/a.html"]);
        Assert.Contains("<samp>café 25 °C 茶", site["build/notes/b.html"]);

        // What is published on Windows also runs on this system.
        await windows.Succeed(site.Root, [Sdk, "publish", "-c", "Debug", "-o", "app", .. quietly]);
        drive.Delete("vault");
        Assert.DoesNotContain(site.Files("app"), path => path.EndsWith("Keys.cs", StringComparison.Ordinal));
        await Command.Succeed(site.PathOf("app"), Command.Dotnet, "Site.dll", "export", "--output", "../again");
        Assert.All(site.Files("build").Where(IsOwn), path => Assert.Equal(site["build/" + path], site["again/" + path]));
    }

    private static bool IsOwn(string path) => !path.StartsWith("ten/", StringComparison.Ordinal) && path is not (".ten-manifest" or "index.html");

    // This system restores the packages, so that Wine needs no network.
    private static async Task RestoreFromFoldersOnly(PackedSite site)
    {
        await Command.Succeed(site.Root, "dotnet", "restore");
        site.Delete("obj");
        site["nuget.config"] = "<configuration><packageSources><clear /></packageSources></configuration>";
    }
}
