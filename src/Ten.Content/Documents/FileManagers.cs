namespace Ten.Content.Documents;

/// <summary>What file managers put in folders unasked. It can hold thumbnails of deleted pictures, and where a file was downloaded from.</summary>
internal static class FileManagers
{
    private static readonly HashSet<string> Known = new(StringComparer.OrdinalIgnoreCase)
    {
        "Thumbs.db", "ehthumbs.db", "ehthumbs_vista.db", "desktop.ini", "$RECYCLE.BIN",
        ".DS_Store", "__MACOSX", ".AppleDouble", ".Spotlight-V100", ".Trashes", ".fseventsd", "Icon\r",
        ".directory", "@eaDir",
    };

    /// <summary>Whether a file is such a one, or lies in such a folder.</summary>
    public static bool Left(string path) => Array.Exists(path.Split('/'), IsTheirs);

    // macOS keeps a file's attributes in "._name" on disks of other systems. WSL shows Windows's mark of a download as a file.
    private static bool IsTheirs(string name) =>
        Known.Contains(name) || name.StartsWith("._", Ordinal) || name.EndsWith("Zone.Identifier", Ordinal);
}
