namespace Ten.Content.Text;

/// <summary>Relative paths with <c>/</c> between the names, on every system.</summary>
internal static class SitePath
{
    public static string Folder(string path) => path.Substring(0, Math.Max(0, path.LastIndexOf('/')));

    public static string Name(string path) => path.Substring(path.LastIndexOf('/') + 1);

    /// <summary>The name's last extension, in lower case and with its dot; or empty.</summary>
    public static string Extension(string path)
    {
        var dot = path.LastIndexOf('.');
        return dot > path.LastIndexOf('/') + 1 ? path.Substring(dot).ToLowerInvariant() : "";
    }

    public static string WithoutExtension(string path) => path.Substring(0, path.Length - Extension(path).Length);

    public static string Stem(string path) => WithoutExtension(Name(path));

    public static string Join(string folder, string name) => folder.Length == 0 ? name : name.Length == 0 ? folder : $"{folder}/{name}";

    /// <summary>The folder, then each one above it, ending with the root ("").</summary>
    public static IEnumerable<string> SelfAndAbove(string folder)
    {
        for (; folder.Length > 0; folder = Folder(folder))
            yield return folder;
        yield return "";
    }

    /// <summary>
    /// Follows a relative path from a folder. Null if it climbs out of the root, unless it is to stop there as a URL does.
    /// </summary>
    public static string? Resolve(string folder, string relative, bool stopAtRoot = false)
    {
        var names = new List<string>();
        foreach (var name in $"{folder}/{relative}".Split('/'))
        {
            if (name is "" or ".") continue;
            if (name != "..") names.Add(name);
            else if (names.Count > 0) names.RemoveAt(names.Count - 1);
            else if (!stopAtRoot) return null;
        }
        return string.Join("/", names);
    }

    /// <summary>The way from a folder to a path.</summary>
    public static string Relative(string folder, string path)
    {
        var up = "";
        for (; folder.Length > 0 && !path.StartsWith(folder + "/", Ordinal); folder = Folder(folder))
            up += "../";
        return up + (folder.Length == 0 ? path : path.Substring(folder.Length + 1));
    }
}
