using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Ten.Benchmarks;

/// <param name="PeakMb">The most memory that the process, or any one of its children, held. Zero outside Linux.</param>
internal sealed record Measurement(double Seconds, double PeakMb, string Output)
{
    /// <summary>The median time and the highest peak.</summary>
    public static Measurement Typical(IReadOnlyList<Measurement> rounds) =>
        new(Workbench.Median(rounds.Select(round => round.Seconds)), rounds.Max(round => round.PeakMb), Output: "");

    public override string ToString() => $"{Seconds,6:0.00} s, peak {PeakMb,5:0} MB";
}

/// <summary>A temporary folder with the packed package, for sites that use it as a user's would.</summary>
internal sealed class Workbench : IDisposable
{
    public static readonly string[] App = ["dotnet", "bin/Debug/net10.0/Site.dll"];
    public static readonly string[] WholeExport = ["dotnet", "run", "--", "export"];

    /// <summary>As in CI, where no compiler is running yet.</summary>
    public static readonly string[] FirstExport = ["dotnet", "run", "-p:UseSharedCompilation=false", "--", "export"];

    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly string _root = Directory.CreateTempSubdirectory("ten-bench-").FullName;

    public static async Task<Workbench> Create()
    {
        var bench = new Workbench();
        var feed = Path.Combine(bench._root, "feed");
        await Run(".", "dotnet", "pack", "Ten.sln", "-c", "Release", "-o", feed, "-p:TenPlatforms=host", "-p:PackageVersion=0.0.0-bench");
        return bench;
    }

    public string NewFolder() => Directory.CreateDirectory(Path.Combine(_root, Path.GetRandomFileName().Replace(".", ""))).FullName;

    public string NewSite(Corpus corpus)
    {
        var site = NewFolder();
        corpus.WriteTo(site);
        Write(site, "Program.cs", "return await TenSite.RunAsync(args);");
        Write(site, "site.toml", "base_url = 'https://example.org/'\nurls = 'pretty'\ntaxonomies = ['tags']\nfeeds.enabled = false\n");
        Write(site, "Site.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <RestoreAdditionalProjectSources>{_root}/feed</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{_root}/packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Ten" Version="0.0.0-bench" /></ItemGroup>
            </Project>
            """);
        return site;
    }

    /// <param name="source">A folder with a site's files, or a number of pages to make up.</param>
    public string SiteOf(string source)
    {
        if (int.TryParse(source, CultureInfo.InvariantCulture, out var pages)) return NewSite(new Corpus(pages));

        var site = NewSite(new Corpus(pages: 0));
        Delete(site, "content");

        // A folder of pages alone, such as Ten's manual, is the content.
        var prefix = Directory.Exists(Path.Combine(source, "content")) ? "" : "content";
        foreach (var file in Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories))
        {
            var path = Path.Combine(prefix, Path.GetRelativePath(source, file));
            if (path.Split(Path.DirectorySeparatorChar)[0] is not ("content" or "static" or "templates" or "data" or "site.toml")) continue;
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(site, path)) ?? site);
            File.Copy(file, Path.Combine(site, path), overwrite: true);
        }
        return site;
    }

    public static void Delete(string site, params string[] folders)
    {
        foreach (var folder in folders.Select(each => Path.Combine(site, each)).Where(Directory.Exists))
            Directory.Delete(folder, recursive: true);
    }

    public static void Write(string site, string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(site, path)) ?? site);
        File.WriteAllText(Path.Combine(site, path), text);
    }

    public static Process Start(string folder, params string[] command) =>
        Process.Start(new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = folder, RedirectStandardOutput = true, Environment = { ["MSBUILDDISABLENODEREUSE"] = "1" } })
            ?? throw new InvalidOperationException($"{command[0]} did not start.");

    public static async Task<Measurement> Run(string folder, params string[] command)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(folder, command);
        var (output, exit, peak) = (process.StandardOutput.ReadToEndAsync(), process.WaitForExitAsync(), 0.0);
        while (await Task.WhenAny(exit, Task.Delay(50)) != exit) peak = Math.Max(peak, MemoryMb(process.Id, "VmHWM"));
        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0 ? new(seconds, peak, await output) : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{await output}");
    }

    /// <param name="figure">VmHWM for the peak, VmRSS for now.</param>
    public static double MemoryMb(int process, string figure)
    {
        try
        {
            var own = File.ReadLines($"/proc/{process}/status").Where(line => line.StartsWith(figure, StringComparison.Ordinal)).Sum(line => double.Parse(line[(figure.Length + 1)..^2], null)) / 1024;
            return Directory.GetDirectories($"/proc/{process}/task").SelectMany(thread => File.ReadAllText($"{thread}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Select(child => MemoryMb(int.Parse(child, null), figure)).Append(own).Max();
        }
        catch (IOException)
        {
            return 0;
        }
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <returns>The seconds until a URL showed some text.</returns>
    public static async Task<double> Until(string url, string text)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalMinutes < 3; await Task.Delay(4))
        {
            try
            {
                if ((await Client.GetStringAsync(url)).Contains(text, StringComparison.Ordinal)) return clock.Elapsed.TotalSeconds;
            }
            catch (HttpRequestException)
            {
                // Not listening yet.
            }
        }
        throw new TimeoutException($"{url} never showed {text}.");
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    public void Dispose() => Directory.Delete(_root, recursive: true);
}
