namespace Ten.Disk;

/// <summary>Paths with their symlinks followed.</summary>
internal static class RealPath
{
    private const int MaxLinks = 40;

#if !NET
    // The generator is built for netstandard2.0, but mostly runs on a .NET that has this.
    private static readonly System.Reflection.PropertyInfo? LinkTarget = typeof(FileSystemInfo).GetProperty("LinkTarget");
#endif

    /// <summary>Windows and macOS disks usually ignore case.</summary>
    public static StringComparison Comparison { get; } =
        System.Runtime.InteropServices.RuntimeInformation.IsOSPlatform(System.Runtime.InteropServices.OSPlatform.Linux) ? Ordinal : OrdinalIgnoreCase;

    /// <summary>The path need not exist. A chain of links that never ends is left as it is.</summary>
    public static string Of(string path)
    {
        var budget = MaxLinks;
        return Resolve(Path.GetFullPath(path), ref budget);
    }

    /// <summary>The same for a name in a folder whose real path is already known.</summary>
    public static string Of(string realFolder, string name)
    {
        var budget = MaxLinks;
        return Step(realFolder, name, ref budget);
    }

    /// <summary>Whether a path is a folder or lies beneath it.</summary>
    public static bool IsWithin(string path, string folder)
    {
        folder = folder.TrimEnd(Path.DirectorySeparatorChar);
        return path.StartsWith(folder, Comparison) && (path.Length == folder.Length || path[folder.Length] == Path.DirectorySeparatorChar);
    }

    private static string Resolve(string path, ref int budget)
    {
        var real = Path.GetPathRoot(path) ?? "";
        foreach (var name in path.Substring(real.Length).Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar))
            real = name is "" or "." ? real : name == ".." ? Path.GetDirectoryName(real) ?? real : Step(real, name, ref budget);
        return real;
    }

    private static string Step(string realFolder, string name, ref int budget)
    {
        var path = Path.Combine(realFolder, name);
        return TargetOf(path) is { } target && budget-- > 0 ? Resolve(Path.Combine(realFolder, target), ref budget) : path;
    }

    private static string? TargetOf(string path) =>
#if NET
        new FileInfo(path).LinkTarget;
#else
        LinkTarget?.GetValue(new FileInfo(path)) as string;
#endif
}
