namespace Ten.Tests.Support;

/// <summary>The programs that some tests need and a contributor may not have.</summary>
internal static class Tools
{
    public static string? Find(params string[] names) => names
        .SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
        .FirstOrDefault(File.Exists);

    /// <summary>The reason to skip a test that lacks something. In CI nothing is skipped, so there the test runs and fails.</summary>
    public static string? SkipUnless(bool isPresent, string reason) => isPresent || Environment.GetEnvironmentVariable("CI") is { Length: > 0 } ? null : reason;
}

/// <summary>A test of symlinks, signals or file names that Windows does not have.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs a Unix system." : null;
}
