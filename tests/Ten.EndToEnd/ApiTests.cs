using Ten.Tests.Support;

namespace Ten.EndToEnd;

/// <summary>One site with <c>Ten.Api</c> from its packed file and a library beside it, from its build to its published app.</summary>
public class ApiTests(Browser browser) : IClassFixture<Browser>
{
    private const string Source = "Tea/Pot.cs";

    [BrowserFact]
    public async Task A_library_is_documented_in_an_export_in_serve_and_in_a_published_app()
    {
        using var site = await NewSite();
        await site.Build();
        await site.Run("export");
        await LookAtPages(site);
        await FollowLibrary(site);

        site[Source] = site[Source].Replace("Pour(", "Pours(");
        var (code, output) = await site.TryBuild();
        Assert.True(code != 0 && output.Contains("a.md(1,6): error TEN070"), output);

        site[Source] = site[Source].Replace("Pours(", "Pour(");
        using var app = new ScratchFolder();
        await Command.Succeed(site.Root, "dotnet", "publish", "-c", "Debug", "-o", app.Root, "-warnaserror");
        await site.Run("export");
        await Command.Succeed(app.Root, "dotnet", "Site.dll", "export");

        Assert.DoesNotContain(app.Files(""), path =>
            path.Contains("CodeAnalysis") || path.EndsWith("inputs.txt", StringComparison.Ordinal));
        Assert.All(site.Files("build"), path => Assert.Equal(site["build/" + path], app["build/" + path]));
    }

    private static async Task<PackedSite> NewSite()
    {
        var site = await PackedSite.Create("<DefaultItemExcludes>Tea/**</DefaultItemExcludes>", package: "Ten.Api");
        site["Site.csproj"] = site["Site.csproj"].Replace("</Project>", """<ItemGroup><TenApi Include="Tea/Tea.csproj" /></ItemGroup></Project>""");
        site["Tea/Tea.csproj"] = """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>""";
        site[Source] = """
            namespace Tea;
            /// <summary>Holds water.</summary>
            public class Pot : System.Collections.Generic.List<int>
            {
                /// <summary>Pours several cups.</summary>
                /// <param name="cups">How many.</param>
                [System.Obsolete("Use a kettle.")] public int Tip(int cups) => cups;
                /// <inheritdoc cref="Tip"/>
                public int Pour(int cups) => cups;
            }
            """;
        site["site.toml"] = "[samples]\ncheck = true";
        site["content/a.md"] = "Call <xref:Pot.Pour>.\n\n```csharp\nnew Pot().Pour(2);\n```\n";
        return site;
    }

    private async Task LookAtPages(PackedSite site)
    {
        using var server = site.Serve();
        var address = await server.Address();
        foreach (var dark in (bool[])[false, true])
        {
            var tab = await browser.Open(width: dark ? 390 : 1280, dark);
            await tab.GotoAsync(new Uri(address, "/a.html").ToString());
            await tab.FocusAsync("pre a[href*='Pour']");
            Assert.Contains(
                "Pours several cups.", await tab.EvaluateAsync<string>("getComputedStyle(document.activeElement, '::after').content"));
            Assert.Empty(await tab.Violations());

            await tab.GotoAsync(new Uri(address, "/api/Tea.Pot.html").ToString());
            Assert.Empty(await tab.Violations());
            Assert.True(await tab.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        }
    }

    private static async Task FollowLibrary(PackedSite site)
    {
        using var server = site.Serve();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        async Task<string> Page() => await (await client.GetAsync("/api/Tea.Pot.html")).Content.ReadAsStringAsync();
        var whole = site[Source].Replace("Holds water.", "Holds tea.");

        site[Source] = whole + "oops";
        await Eventually.Holds(async () => Assert.Contains("TEN071", await Page()));

        site[Source] = whole;
        await Eventually.Holds(async () => Assert.Contains("Holds tea.", await Page()));
        await Eventually.Holds(async () => Assert.DoesNotContain("TEN071", await Page()));
    }
}
