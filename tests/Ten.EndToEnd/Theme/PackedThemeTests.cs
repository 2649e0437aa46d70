namespace Ten.EndToEnd.Theme;

public class PackedThemeTests(Browser browser) : IClassFixture<Browser>
{
    [BrowserFact]
    public async Task A_folder_lies_over_a_package_in_serve_and_in_a_published_app()
    {
        using var theme = new ScratchFolder
        {
            ["theme/templates/partials/footer.html"] = "<footer>Packed {{ include \"motto\" }}</footer>",
            ["theme/templates/partials/motto.html"] = "and plain",
            ["theme/static/fonts/brand.txt"] = "Brand",
            ["build/Brand.Theme.props"] = """
                <Project><ItemGroup><TenTheme Include="$(MSBuildThisFileDirectory)../theme" /></ItemGroup></Project>
                """,
            ["Brand.Theme.csproj"] = """
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <TargetFramework>net10.0</TargetFramework>
                    <IncludeBuildOutput>false</IncludeBuildOutput>
                    <SuppressDependenciesWhenPacking>true</SuppressDependenciesWhenPacking>
                  </PropertyGroup>
                  <ItemGroup>
                    <None Update="build/**;theme/**" Pack="true" PackagePath="/" />
                  </ItemGroup>
                </Project>
                """,
        };
        using var site = await PackedSite.Create();
        await Command.Succeed(theme.Root, "dotnet", "pack", "-o", Packages.Feed, $"-p:PackageVersion={Packages.Version}");
        site["Site.csproj"] = site["Site.csproj"].Replace("<ItemGroup>", $"""
            <ItemGroup>
              <PackageReference Include="Brand.Theme" Version="{Packages.Version}" />
              <TenTheme Include="my #1 look" />
            """);
        site["content/a.md"] = "[Font](/fonts/brand.txt)";

        var (code, output) = await site.TryBuild();
        Assert.NotEqual(0, code);
        Assert.Matches(@"Site\.csproj ?: error TEN030: TenTheme names '.*my #1 look'", output);

        site["my #1 look/templates/partials/motto.html"] = "and warm";
        await Command.Succeed(site.Root, "dotnet", "publish", "-c", "Debug", "-o", theme.PathOf("app"));
        using (var server = site.Serve())
        {
            var tab = await browser.Open();
            await tab.GotoAsync($"{await server.Address()}a.html");
            await tab.GetByText("Packed and warm").WaitForAsync();
            site["my #1 look/templates/partials/motto.html"] = "and hot";
            await tab.GetByText("Packed and hot").WaitForAsync();
        }

        await Command.Succeed(theme.PathOf("app"), "dotnet", "Site.dll", "export", "--output", theme.PathOf("www"));
        Assert.Contains("Packed and warm", theme["www/a.html"]);
        Assert.Equal("Brand", theme["www/fonts/brand.txt"]);
    }
}
