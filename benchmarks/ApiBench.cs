using System.IO.Compression;
using static Ten.Benchmarks.Workbench;

namespace Ten.Benchmarks;

/// <summary>A library's reference beside DocFX's, how soon <c>serve</c> follows a comment, and what checked samples cost.</summary>
internal static class ApiBench
{
    private const string Large = "Microsoft.EntityFrameworkCore";
    private const string LargeVersion = "10.0.15";
    private const string LargePackage = $"Include=\"{Large}\" Version=\"{LargeVersion}\"";
    private const string OwnLibrary = "Include=\"Tea/Tea.csproj\"";

    /// <param name="types">How many the made-up library has.</param>
    public static async Task Reference(Workbench bench, int types)
    {
        var site = SiteWith(bench, LargePackage);
        await Run(site, "dotnet", "build");
        Delete(site, "bin", "obj");
        Console.WriteLine($"Ten, a first build and export of EF Core  {await Run(site, FirstExport)}");
        Console.WriteLine($"DocFX                                     {await DocFx(bench.NewFolder())}");
        await FollowComment(SiteWith(bench, OwnLibrary, types));
    }

    public static async Task Samples(Workbench bench, int samples)
    {
        var (plain, compiled) = (SiteWith(bench, OwnLibrary, types: 100), SiteWith(bench, OwnLibrary, types: 100));
        File.AppendAllText(Path.Combine(compiled, "site.toml"), "[samples]\ncheck = true\n");
        foreach (var page in Enumerable.Range(0, samples).Chunk(10))
        {
            var text = string.Concat(page.Select(Sample));
            Write(compiled, $"content/guide{page[0]}.md", text);
            Write(plain, $"content/guide{page[0]}.md", text.Replace("```csharp", "```java"));
        }

        var costs = await ColdCost.Of(rounds: 3, plain, compiled);
        Console.WriteLine($"not compiled  {costs[0]}\ncompiled      {costs[1]}");
        Console.WriteLine(
            $"a page of ten samples, gzipped: {await GzippedPage(plain)} bytes, and {await GzippedPage(compiled)} with links");

        var seconds = await Served(compiled, "/guide0/", (round, url) =>
        {
            Write(compiled, "content/guide0.md", $"{Sample(0)}```csharp\nnew Pot0().Pour0({string.Join(',', new int[round + 2])});\n```\n");
            return Until(url, $"takes {round + 2} arguments");
        });
        Console.WriteLine($"a saved sample's error shows in {seconds:0.00} s");
    }

    private static string Sample(int number) => $"""
        Step {number} fills pot number {number % 100}, and says how much is left in it once the guests have had their cups.

        ```csharp
        var pot{number} = new Pot{number % 100}();
        var left = Enumerable.Range(1, {number}).Select(cups => pot{number}.Pour{number % 8}(cups)).Sum();
        Console.WriteLine($"Left: " + left);
        ```

        """;

    private static string SiteWith(Workbench bench, string library, int types = 0)
    {
        var site = bench.NewSite(new Corpus(pages: 0));
        var project = File.ReadAllText(Path.Combine(site, "Site.csproj")).Replace("Include=\"Ten\"", "Include=\"Ten.Api\"");
        Write(site, "Site.csproj",
            project.Replace("</Project>", $"<ItemGroup><TenApi {library} /><Compile Remove=\"Tea/**\" /></ItemGroup></Project>"));
        Delete(site, "templates");
        File.AppendAllText(Path.Combine(site, "site.toml"), "search.enabled = true\n");
        if (types == 0) return site;

        Write(site, "Tea/Tea.csproj", LibraryProject(""));
        var members = string.Concat(
            Enumerable.Range(0, 8).Select(i => $"/// <summary>Pours cups.</summary>\npublic int Pour{i}(int cups) => cups;\n"));
        for (var i = 0; i < types; i++)
            Write(site, $"Tea/Pot{i}.cs", $"namespace Tea;\n/// <summary>Holds water.</summary>\npublic class Pot{i}\n{{\n{members}}}\n");
        return site;
    }

    private static string LibraryProject(string more) =>
        $"<Project Sdk=\"Microsoft.NET.Sdk\"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>{more}</Project>";

    private static async Task<Measurement> DocFx(string folder)
    {
        await Run(folder, "dotnet", "tool", "install", "docfx", "--version", "2.81.0", "--tool-path", "tool");
        Write(folder, "copy/Copy.csproj", LibraryProject($"<ItemGroup><PackageReference {LargePackage} /></ItemGroup>"));
        await Run(folder, "dotnet", "build", "copy", "-o", "dll",
            "-p:CopyLocalLockFileAssemblies=true", "-p:CopyDocumentationFilesFromPackages=true");
        Write(folder, "docfx.json", $$"""
            {
              "metadata": [{ "src": [{ "files": ["dll/{{Large}}.dll"] }], "dest": "api", "disableGitFeatures": true }],
              "build": {
                "content": [{ "files": ["api/*.yml"] }], "output": "_site", "template": ["default", "modern"],
                "disableGitFeatures": true, "globalMetadata": { "_enableSearch": true, "pdf": false }
              }
            }
            """);
        return await Run(folder, Path.Combine(folder, "tool", "docfx"), "docfx.json");
    }

    private static async Task FollowComment(string site)
    {
        var source = Path.Combine(site, "Tea/Pot0.cs");
        void Edit(string word) => File.WriteAllText(source, File.ReadAllText(source).Replace("Holds ", $"Holds {word} "));

        var own = new List<double>();
        for (var round = 0; round < 4; round++)
        {
            Edit("more");
            own.Add((await Run(Path.Combine(site, "Tea"), "dotnet", "build")).Seconds);
        }

        await Run(site, "dotnet", "build");
        var shown = await Served(site, "/api/Tea.Pot0/", (round, url) =>
        {
            Edit($"round{round}");
            return Until(url, $"round{round}");
        });
        Console.WriteLine($"an edited comment shows in {shown:0.00} s; the library's own build takes {Median(own.Skip(1)):0.00} s");
    }

    /// <returns>The median of the seconds that five edits take to show.</returns>
    private static async Task<double> Served(string site, string path, Func<int, string, Task<double>> edit)
    {
        var port = FreePort();
        var url = $"http://127.0.0.1:{port}{path}";
        using var server = Start(site, [.. App, "serve", "--port", $"{port}"]);
        try
        {
            await Until(url, "</html>");
            var rounds = new List<double>();
            for (var round = 0; round < 5; round++) rounds.Add(await edit(round, url));
            return Median(rounds);
        }
        finally
        {
            server.Kill(entireProcessTree: true);
        }
    }

    private static async Task<long> GzippedPage(string site)
    {
        await Run(site, WholeExport);
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            zip.Write(File.ReadAllBytes(Path.Combine(site, "build/guide0/index.html")));
        return packed.Length;
    }
}
