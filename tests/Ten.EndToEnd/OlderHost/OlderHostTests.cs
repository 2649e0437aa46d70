using System.IO.Compression;

namespace Ten.EndToEnd.OlderHost;

public class OlderHostTests
{
    [Fact]
    public async Task The_packed_generator_runs_in_an_editor_on_NET_8()
    {
        using var home = new ScratchFolder
        {
            ["host/Host.cs"] = File.ReadAllText(Repository.PathOf("tests/Ten.EndToEnd/OlderHost/Host.cs.txt")),
            ["host/Host.csproj"] = """
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net8.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                    <SelfContained>true</SelfContained>
                    <DisableTransitiveFrameworkReferenceDownloads>true</DisableTransitiveFrameworkReferenceDownloads>
                    <NuGetAudit>false</NuGetAudit>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="5.0.0" ExcludeAssets="analyzers" />
                  </ItemGroup>
                </Project>
                """,
            ["site/site.toml"] = "title = 'Tea'",
            ["site/content/a.md"] = "+++\ntitle = 'A'\n+++\n[Gone](gone.md)",
            ["site/content/b.md"] = "---\ntitle: B\n---\n",
            ["site/templates/page.html"] = "{{ site.data.teas[0].name | object.to_json }} {{ site.data.pots.size }} {{ page.titel }}",
            ["site/data/teas.csv"] = "name\nSencha",
            ["site/data/pots.json"] = "[1, 2]",
        };
        await Command.Succeed(home.PathOf("host"), "dotnet", "build", "--use-current-runtime", "-o", "out", "-tl:off");
        ZipFile.ExtractToDirectory(await Packages.PathOf("Ten"), home.PathOf("package"));

        var output = await Command.Succeed(home.Root, home.PathOf("host/out/Host"), home.PathOf("package/analyzers/dotnet/cs"), home.PathOf("site"));
        Assert.StartsWith(".NET 8\n", output);
        Assert.Equal(["TEN001", "TEN022"], System.Text.RegularExpressions.Regex.Matches(output, @"(TEN|CS)\d{3,}").Select(id => id.Value).Order());
        Assert.Contains("Ten.Table.g.cs", output);
    }
}
