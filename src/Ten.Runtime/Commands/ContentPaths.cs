using Ten.Disk;

namespace Ten.Commands;

internal static class ContentPaths
{
    /// <summary>A path under the content folder from a command's argument, which a shell's completion will have started with that folder.</summary>
    public static string FromArgument(string typed, SiteLayout layout)
    {
        var path = (Path.IsPathFullyQualified(typed) ? layout.RelativePath(typed) : typed).Replace('\\', '/');
        foreach (var prefix in (ReadOnlySpan<string>)["./", "@/", layout.Folders.Content + "/"])
            if (path.StartsWith(prefix, Ordinal)) path = path[prefix.Length..];
        return path;
    }
}
