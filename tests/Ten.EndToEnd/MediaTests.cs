using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Ten.EndToEnd;

/// <summary>One site with <c>Ten.Images</c> and <c>Ten.Assets</c> from their packed files, from its build to its published app.</summary>
public class MediaTests(Browser browser) : IClassFixture<Browser>
{
    private const string Latitude = "51,30.7654N";
    private const string Colour = "getComputedStyle(document.body).outlineColor";

    private static readonly Dictionary<string, string?> NoPath = new() { ["PATH"] = "" };

    [BrowserFact]
    public async Task Both_packages_work_in_an_export_in_serve_and_in_a_published_app()
    {
        using var site = await NewSite();
        await site.Build();
        AssertOnlyOwnNativeParts(site, Path.GetDirectoryName(PackedSite.App) ?? "");

        var (code, output) = await Command.Run(site.Root, [Command.Dotnet, PackedSite.App, "export"], NoPath);
        Assert.True(code == 0, output);
        Assert.DoesNotContain(Latitude, site["build/cups.jpg"]);

        await FollowSaves(site);

        using var app = new ScratchFolder();
        await Command.Succeed(site.Root, "dotnet", "publish", "-c", "Debug", "-o", app.Root, "-warnaserror");
        AssertOnlyOwnNativeParts(app, "");
        foreach (var folder in (string[])["content", "templates", "styles", "node_modules", "bin"]) site.Delete(folder);

        // The files come before the page, as they do for a browser that got it from another instance.
        using var server = new Command(app.Root, [Command.Dotnet, "Site.dll", "serve", "--port", "0"], NoPath);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await server.Address() };
        var urls = Regex.Matches(site["build/a.html"], @"/ten/[\w./-]*[0-9a-f]{12}\.\w+").Select(url => url.Value).ToList();
        Assert.Equal([".css", ".js", ".png", ".webp"], urls.Select(Path.GetExtension).Distinct().Order());
        foreach (var url in urls.Concat(["/cups.jpg", "/a.html"]))
        {
            using var response = await client.GetAsync(url);
            Assert.True(response.IsSuccessStatusCode, $"{url}: {server.Output}");
            Assert.Equal(File.ReadAllBytes(site.PathOf("build" + url)), await response.Content.ReadAsByteArrayAsync());
            Assert.Equal(urls.Contains(url), $"{response.Headers.CacheControl}".Contains("immutable"));
        }
    }

    private static async Task<PackedSite> NewSite()
    {
        var site = await PackedSite.Create(package: "Ten.Images");

        // The tests pack for this machine alone. A released package also depends on libvips for the others, such as this one.
        site["Site.csproj"] = site["Site.csproj"].Replace("</Project>", $"""
              <ItemGroup>
                <PackageReference Include="Ten.Assets" Version="{Packages.Version}" />
                <PackageReference Include="NetVips.Native.linux-musl-arm64" Version="8.18.7" />
              </ItemGroup>
            </Project>
            """);
        site["site.toml"] = "base_url = 'https://example.org/'\nimages.cards = true";
        site["content/a.md"] = "![Four cups](cups.jpg)";
        site["templates/partials/footer.html"] = "<script src=\"{{ asset_url \"app.ts\" }}\"></script>";
        site["templates/assets/app.ts"] = "import { sum } from 'sums';\ndocument.body.dataset.sum = sum(1, 2) as string;";
        site["templates/assets/site.scss"] = "@use 'near'; @use '../../styles/far';\nbody { outline-color: rgb(near.$red, far.$green, 3) }";
        site["templates/assets/_near.scss"] = "$red: 1;";
        site["styles/_far.scss"] = "$green: 2;";
        site["node_modules/sums/index.js"] = "export const sum = (first, second) => first + second;";

        var photograph = File.ReadAllBytes(Path.Combine(SampleApp.Folder, "content/blog/four-cups.jpg"));
        var packet = $"<rdf:RDF><rdf:Description exif:GPSLatitude='{Latitude}'/></rdf:RDF>";
        var xmp = Encoding.ASCII.GetBytes("http://ns.adobe.com/xap/1.0/\0" + packet);
        site.Write("content/cups.jpg", [.. photograph[..2], 0xFF, 0xE1, 0, (byte)(xmp.Length + 2), .. xmp, .. photograph[2..]]);
        return site;
    }

    private static void AssertOnlyOwnNativeParts(ScratchFolder app, string folder)
    {
        var parts = app.Files(folder).FindAll(path => Regex.IsMatch(path, @"libvips|^ten-assets/"));
        Assert.Equal(4, parts.Count);
        Assert.All(parts, path => Assert.Contains($"/{RuntimeInformation.RuntimeIdentifier}/", path));
    }

    private async Task FollowSaves(PackedSite site)
    {
        using var server = site.Serve();
        var page = await browser.Open();
        await page.GotoAsync($"{await server.Address()}a.html");
        await page.WaitForFunctionAsync("document.body.dataset.sum === '3' && document.querySelector('main img').naturalWidth > 0");
        Assert.EndsWith(".webp", await page.EvaluateAsync<string>("document.querySelector('main img').currentSrc"));
        Assert.Equal("rgb(1, 2, 3)", await page.EvaluateAsync<string>(Colour));

        await page.EvaluateAsync("window.sameLoad = true");
        site["templates/assets/_near.scss"] = "$red: 4;";
        await page.WaitForFunctionAsync($"{Colour} === 'rgb(4, 2, 3)'");
        site["styles/_far.scss"] = "$green: 5;";
        await page.WaitForFunctionAsync($"{Colour} === 'rgb(4, 5, 3)'");
        Assert.True(await page.EvaluateAsync<bool>("window.sameLoad === true"));

        site["templates/assets/_near.scss"] = "\n$red: $missing;";
        await page.GetByText("templates/assets/_near.scss(2,7): TEN052").WaitForAsync();
        Assert.Equal("$missing", await page.Locator("#ten-overlay mark").InnerTextAsync());
        await Eventually.Holds(() => Assert.Contains("_near.scss(2,7): error TEN052", server.Output));

        (site["styles/_far.scss"], site["templates/assets/_near.scss"]) = ("$green: 2;", "$red: 1;");
        await page.Locator("#ten-overlay").WaitForAsync(new() { State = WaitForSelectorState.Detached });
        await page.WaitForFunctionAsync($"document.body && {Colour} === 'rgb(1, 2, 3)'");
        await page.CloseAsync();
    }
}
