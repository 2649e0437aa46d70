namespace Ten.Tests.Support;

/// <summary>The programs that run blocks need.</summary>
internal static class Interpreters
{
    private const string Debian = "/usr/lib/postgresql";

    /// <summary>The folder of PostgreSQL's server programs.</summary>
    public static string? Postgres { get; } = Path.GetDirectoryName(Tools.Find("postgres"))
        ?? (Directory.Exists(Debian) ? Directory.GetDirectories(Debian) : []).Select(folder => folder + "/bin").FirstOrDefault(folder => File.Exists(folder + "/postgres"));

    public static string? SkipWithout(string program) => OperatingSystem.IsWindows() ? "Needs a Unix system."
        : Tools.SkipUnless((program == "postgres" ? Postgres : Tools.Find(program)) is not null, $"Needs {program} on the PATH.");

    /// <summary>A process that has ended but that nobody has waited for does not count.</summary>
    public static bool IsRunning(string id)
    {
        using var ps = System.Diagnostics.Process.Start(new System.Diagnostics.ProcessStartInfo("ps", ["-o", "stat=", "-p", id.Trim()]) { RedirectStandardOutput = true });
        return ps?.StandardOutput.ReadToEnd().Trim() is [not 'Z', ..];
    }
}

/// <summary>A test that runs a real program.</summary>
internal sealed class NeedsFactAttribute : FactAttribute
{
    public NeedsFactAttribute(string program) => Skip = Interpreters.SkipWithout(Program = program);

    public string Program { get; }
}
