namespace Ten.Content.TemplateFiles;

/// <summary>The built-in theme's files, by the paths that they would have under <c>templates/</c>.</summary>
internal static class BuiltInTheme
{
    private const string Prefix = "theme/";

    // Resource names keep the separator of the system that built them.
    private static readonly Dictionary<string, string> Resources = typeof(BuiltInTheme).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, Ordinal)).ToDictionary(name => name.Substring(Prefix.Length).Replace('\\', '/'));

    public static IReadOnlyList<string> Paths { get; } = [.. Resources.Keys.OrderBy(path => path, StringComparer.Ordinal)];

    public static IReadOnlyDictionary<string, SiteTemplate> Templates { get; } =
        Paths.Where(TemplateFile.IsTemplate).ToDictionary(path => path, path => new SiteTemplate(new(Area.Theme, path), Read(path)));

    /// <summary>By <see cref="WordFile.Tag"/>.</summary>
    public static IReadOnlyDictionary<string, WordFile> WordFiles { get; } =
        Paths.Where(WordFile.Is).Select(path => new WordFile(new SiteFile(Area.Theme, path), Read(path))).ToDictionary(file => file.Tag);

    public static string Read(string path)
    {
        using var reader = new StreamReader(typeof(BuiltInTheme).Assembly.GetManifestResourceStream(Resources[path]) ?? Stream.Null);
        return reader.ReadToEnd();
    }
}
