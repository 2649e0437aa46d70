namespace Ten.Tests.Support;

/// <summary>Ten's packages, packed once for the test run.</summary>
internal static class Packages
{
    /// <summary>No real release has this version, so no cache can stand in for what was just packed.</summary>
    public const string Version = "0.0.0-test";

    private static readonly ScratchFolder Folder = new();

    // The Debug build has run the analyzers. This machine's platform is always packed.
    private static readonly Lazy<Task> Packing = new(() => Command.Succeed(Repository.Root,
        "dotnet", "pack", "Ten.sln", "-c", "Release", "-o", Feed,
        $"-p:TenPlatforms={(WindowsMachine.Wine is null ? "host" : "win-x64")}", "-p:RunAnalyzers=false", $"-p:PackageVersion={Version}"));

    static Packages() => AppDomain.CurrentDomain.ProcessExit += (_, _) => Folder.Dispose();

    public static string Feed => Folder.PathOf("feed");

    public static async Task<string> PathOf(string package)
    {
        await Packing.Value;
        return Path.Combine(Feed, $"{package}.{Version}.nupkg");
    }

    /// <summary>Makes the projects beneath a folder restore from the feed, into a cache of the test run's own.</summary>
    public static async Task UseIn(ScratchFolder folder)
    {
        await Packing.Value;
        IsolateCache(folder, Feed);
    }

    /// <summary>Keeps what the projects beneath a folder restore out of the machine's cache.</summary>
    public static void IsolateCache(ScratchFolder folder, string feed = "")
    {
        var machineCache = Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");
        folder["Directory.Build.props"] = $"""
            <Project>
              <PropertyGroup>
                <RestoreAdditionalProjectSources>{feed}</RestoreAdditionalProjectSources>
                <RestorePackagesPath>{Folder.PathOf("cache")}</RestorePackagesPath>
                <RestoreAdditionalProjectFallbackFolders Condition="Exists('{machineCache}')">{machineCache}</RestoreAdditionalProjectFallbackFolders>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """;
    }
}

/// <summary>A site outside the checkout that uses the packed package, as a user's does.</summary>
internal sealed class PackedSite : ScratchFolder
{
    public const string App = "bin/Debug/net10.0/Site.dll";

    public static async Task<PackedSite> Create(string properties = "", string sdk = "Microsoft.NET.Sdk", string package = "Ten")
    {
        var site = new PackedSite
        {
            ["Program.cs"] = "return await TenSite.RunAsync(args);\n",
            ["Site.csproj"] = $"""
                <Project Sdk="{sdk}">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                    {properties}
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="{package}" Version="{Packages.Version}" />
                  </ItemGroup>
                </Project>
                """,
        };
        await Packages.UseIn(site);
        return site;
    }

    public Task<(int Code, string Output)> TryBuild() => Command.Run(Root, ["dotnet", "build", "-tl:off"]);

    public Task<string> Build() => Command.Succeed(Root, "dotnet", "build", "-tl:off", "-warnaserror");

    /// <summary>Runs the built app, which has to succeed.</summary>
    public Task<string> Run(params string[] args) => Command.Succeed(Root, ["dotnet", App, .. args]);

    /// <summary>Starts the built app's server on a free port.</summary>
    public Command Serve(params string[] args) => new(Root, ["dotnet", App, "serve", "--port", "0", .. args]);
}

/// <summary>The sample site as this checkout built it.</summary>
internal static class SampleApp
{
    public static string Folder { get; } = Repository.PathOf("sample-site");

    public static string[] Command(params string[] args) => ["dotnet", Path.Combine(Folder, "bin", Repository.Configuration, "net10.0", "SampleSite.dll"), .. args];
}
