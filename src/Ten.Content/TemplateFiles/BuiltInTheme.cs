namespace Ten.Content.TemplateFiles;

/// <summary>The built-in theme's files, by the paths that they would have under <c>templates/</c>.</summary>
internal static class BuiltInTheme
{
    private const string Prefix = "theme/";
    private const string Import = "@import \"";

    // Resource names keep the separator of the system that built them.
    private static readonly Dictionary<string, string> Resources = typeof(BuiltInTheme).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, Ordinal)).ToDictionary(name => name.Substring(Prefix.Length).Replace('\\', '/'));

    public static IReadOnlyList<string> Paths { get; } =
        [.. Resources.Keys.Where(path => !SitePath.Name(path).StartsWith('_')).OrderBy(path => path, StringComparer.Ordinal)];

    public static IReadOnlyDictionary<string, SiteTemplate> Templates { get; } =
        Paths.Where(TemplateFile.IsTemplate).ToDictionary(path => path, path => new SiteTemplate(new(Area.Theme, path), Read(path)));

    /// <summary>By <see cref="WordFile.Tag"/>.</summary>
    public static IReadOnlyDictionary<string, WordFile> WordFiles { get; } =
        Paths.Where(WordFile.Is).Select(path => new WordFile(new SiteFile(Area.Theme, path), Read(path))).ToDictionary(file => file.Tag);

    /// <summary>A stylesheet comes with those that it imports written into it, so that it is one request and one file to copy.</summary>
    public static string Read(string path)
    {
        using var reader = new StreamReader(typeof(BuiltInTheme).Assembly.GetManifestResourceStream(Resources[path]) ?? Stream.Null);
        var text = reader.ReadToEnd();
        if (!path.EndsWith(".css", Ordinal) || !text.Contains(Import)) return text;

        string Expand(string line) =>
            line.StartsWith(Import, Ordinal) ? Read(SitePath.Join(SitePath.Folder(path), line.Split('"')[1])).TrimEnd() : line;
        return string.Join("\n", text.Split('\n').Select(Expand));
    }
}
