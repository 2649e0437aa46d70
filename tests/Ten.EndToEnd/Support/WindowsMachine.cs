namespace Ten.Tests.Support;

/// <summary>Windows: this machine if it is one, and otherwise Wine. Use it as a class fixture.</summary>
public sealed class WindowsMachine : IAsyncLifetime
{
    /// <summary>Debian keeps the 64-bit loader off the PATH.</summary>
    internal static readonly string? Wine = !OperatingSystem.IsLinux() ? null
        : File.Exists("/usr/lib/wine/wine64") ? "/usr/lib/wine/wine64"
        : Tools.Find("wine64", "wine");

    /// <summary>The <c>dotnet.exe</c> of a .NET SDK for Windows.</summary>
    internal static readonly string? Sdk = OperatingSystem.IsWindows() ? Command.Dotnet : Environment.GetEnvironmentVariable("TEN_WINDOWS_SDK");

    private static readonly string? WineServer = Array.Find(["wineserver64", "wineserver"], name => File.Exists(Beside(name))) is { } found
        ? Beside(found)
        : Tools.Find("wineserver");

    private readonly Lazy<Task<ScratchFolder>> _prefix = new(MakePrefix);
    private readonly List<string> _drives = [];

    /// <summary>Builds a site's app for Windows, and returns the command that starts it.</summary>
    internal static async Task<string> BuildApp(PackedSite site)
    {
        await Command.Succeed(site.Root, "dotnet", "build", "-r", "win-x64", "--self-contained", "-tl:off", "-warnaserror");
        return site.PathOf("bin/Debug/net10.0/win-x64/Site.exe");
    }

    /// <summary>Starts a Windows program.</summary>
    internal async Task<Command> Start(string folder, params string[] command) =>
        Wine is null ? new Command(folder, command) : new Command(folder, [Wine, .. command], Settings(await _prefix.Value));

    internal async Task<(int Code, string Output)> Run(string folder, params string[] command)
    {
        using var running = await Start(folder, command);
        return (await running.Exit(), running.Output);
    }

    internal async Task<string> Succeed(string folder, params string[] command)
    {
        var (code, output) = await Run(folder, command);
        Assert.True(code == 0, $"{string.Join(' ', command)} ended with {code}:\n{output}");
        return output;
    }

    /// <summary>Gives a folder a drive of its own, such as <c>V:</c>.</summary>
    internal async Task<string> Mount(string folder)
    {
        var drive = "VWXY".Select(letter => $"{letter}:").Except(_drives).First(name => !Directory.Exists(name + "\\"));
        if (Wine is null) await Command.Succeed(folder, "subst", drive, folder);
        else Directory.CreateSymbolicLink((await _prefix.Value).PathOf("dosdevices/" + drive.ToLowerInvariant()), folder);
        _drives.Add(drive);
        return drive;
    }

    Task IAsyncLifetime.InitializeAsync() => Task.CompletedTask;

    async Task IAsyncLifetime.DisposeAsync()
    {
        foreach (var drive in Wine is null ? _drives : []) await Command.Run(".", ["subst", drive, "/d"]);
        if (!_prefix.IsValueCreated) return;

        // This ends the programs of the tests' own prefix, and no others.
        using var prefix = await _prefix.Value;
        if (WineServer is not null) await Command.Run(".", [WineServer, "--kill"], Settings(prefix));
    }

    private static string Beside(string name) => Path.Combine(Path.GetDirectoryName(Wine) ?? "", name);

    private static async Task<ScratchFolder> MakePrefix()
    {
        var prefix = new ScratchFolder();

        // Wine's own services start here with no pipe to hold open, and stay for the tests.
        const string Boot = "\"$1\" --persistent=600 >/dev/null 2>&1 </dev/null; WINEDLLOVERRIDES=mscoree,mshtml= \"$0\" wineboot --init >/dev/null 2>&1 </dev/null";
        var (code, output) = await Command.Run(prefix.Root, ["sh", "-c", Boot, Wine ?? "", WineServer ?? "true"], Settings(prefix));
        Assert.True(code == 0, $"Wine did not start: {output}");

        // esbuild, like any Go program, wants a library that came only with Wine 9.
        const string Random = "drive_c/windows/system32/bcryptprimitives.dll";
        if (!prefix.Has(Random)) prefix.Write(Random, ForwardingLibrary.Write("ProcessPrng", target: "advapi32.SystemFunction036"));
        return prefix;
    }

    private static Dictionary<string, string?> Settings(ScratchFolder prefix) => new()
    {
        ["WINEPREFIX"] = prefix.Root,
        ["WINEDEBUG"] = "-all",
        ["WINEDLLOVERRIDES"] = "mshtml,winemenubuilder.exe,winedbg.exe=",
        ["DISPLAY"] = null,
        ["LC_ALL"] = "C.UTF-8",

        // Wine has no ICU, and .NET's double mapping of code does not work under it.
        ["DOTNET_SYSTEM_GLOBALIZATION_USENLS"] = "1",
        ["DOTNET_EnableWriteXorExecute"] = "0",
        ["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false",
        ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
        ["DOTNET_ROOT"] = null,
        ["DOTNET_ROOT_X64"] = null,
        ["DOTNET_HOST_PATH"] = Sdk is null ? null : "Z:" + Sdk,
    };
}

/// <summary>A test of what happens on Windows. Without Wine it is skipped elsewhere, in CI too, where a Windows machine runs it.</summary>
internal sealed class WindowsFactAttribute : FactAttribute
{
    public WindowsFactAttribute(bool needsSdk = false)
    {
        NeedsSdk = needsSdk;
        Skip = OperatingSystem.IsWindows() ? null
            : WindowsMachine.Wine is null ? "Needs Windows, or Wine."
            : needsSdk && WindowsMachine.Sdk is null ? "Needs the dotnet.exe of a .NET SDK for Windows in TEN_WINDOWS_SDK."
            : null;
    }

    public bool NeedsSdk { get; }
}
