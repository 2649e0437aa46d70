namespace Ten.LanguageServer.Protocol;

/// <summary>Between <c>file:</c> URIs and full paths. <see cref="Uri"/> misreads the <c>c%3A</c> that VS Code sends, and a <c>%</c> in a file's name.</summary>
internal static class FileUri
{
    /// <summary>Null for any other scheme, such as that of a file with no name yet.</summary>
    public static string? ToPath(string uri)
    {
        if (!uri.StartsWith("file:/", OrdinalIgnoreCase)) return null;
        var path = Uri.UnescapeDataString(uri["file:".Length..]);
        if (path.StartsWith("///", Ordinal)) path = path[2..];
        else if (path.StartsWith("//localhost/", OrdinalIgnoreCase)) path = path["//localhost".Length..];
        if (OperatingSystem.IsWindows() && path is ['/', _, ':', ..]) path = path[1..];
        return path.Contains('\0') ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
    }

    public static string Of(string path)
    {
        var encoded = string.Join('/', path.Split(Path.DirectorySeparatorChar).Select((name, index) => index == 0 ? name : Uri.EscapeDataString(name)));
        return (encoded.StartsWith("//", Ordinal) ? "file:" : encoded.StartsWith('/') ? "file://" : "file:///") + encoded;
    }
}
