namespace Ten.Content.Files;

/// <summary>Where the site's inputs lie, relative to the project's folder. They may lie outside it.</summary>
internal sealed record SiteFolders(
    string Content = "content",
    string Templates = "templates",
    string Static = "static",
    string Config = "site.toml",
    string Data = "data")
{
    /// <summary>The folders of the <c>TenTheme</c> items. An earlier one wins over a later.</summary>
    public EquatableArray<string> Themes { get; init; }

    /// <summary>Null for the site itself, and then each theme.</summary>
    public IEnumerable<string?> Layers => Themes.Prepend<string?>(null);

    /// <summary>The folders that hold inputs, those of the themes among them.</summary>
    public IReadOnlyList<string> Inputs => [Content, Templates, Static, Data, .. ThemeRoots.Select(PathOf)];

    private IEnumerable<SiteFile> ThemeRoots =>
        Themes.SelectMany(theme => new[] { Area.Templates, Area.Static }.Select(area => new SiteFile(area, "") { Theme = theme }));

    /// <summary>Puts files in the order of their layers, and within each by path.</summary>
    public IEnumerable<T> InOrder<T>(IEnumerable<T> items, Func<T, SiteFile> fileOf) => items
        .OrderBy(item => fileOf(item).Theme is { } theme ? 1 + Themes.TakeWhile(each => each != theme).Count() : 0)
        .ThenBy(item => fileOf(item).Path, StringComparer.Ordinal);

    /// <summary>True for a project with the package <c>Ten.Api</c>, whose build leaves the <see cref="ApiFiles"/>.</summary>
    public bool HasApi { get; init; }

    /// <summary>A path that <c>site.toml</c> gives, made relative to the project.</summary>
    public string BesideConfig(string path) => Combine(SitePath.Folder(Config), path);

    /// <summary>The way to a file from <c>content/</c>, which it need not lie in.</summary>
    public string FromContent(SiteFile file) => file.Area == Area.Content ? file.Path : SitePath.Relative(Content, PathOf(file));

    /// <summary>A file's path relative to the project.</summary>
    public string PathOf(SiteFile file) => file.Area switch
    {
        Area.Content => SitePath.Join(Content, file.Path),
        Area.Templates or Area.Static when file.Theme is not null => file.ToString().TrimEnd('/'),
        Area.Templates => SitePath.Join(Templates, file.Path),
        Area.Static => SitePath.Join(Static, file.Path),
        Area.Data => SitePath.Join(Data, file.Path),
        Area.Config => Config,
        _ => file.ToString(),
    };

    /// <summary>Which of the site's inputs a project-relative path is, if any.</summary>
    public SiteFile? Locate(string path)
    {
        if (path == Config) return SiteFile.Config;
        SiteFile? found = null;
        ReadOnlySpan<(Area, string)> areas = [(Area.Templates, Templates), (Area.Static, Static), (Area.Content, Content), (Area.Data, Data)];
        foreach (var (area, folder) in areas)
        {
            // Where one folder lies inside another, the inner one has the file.
            if (Within(folder, path) is { } inner && (found is null || inner.Length < found.Value.Path.Length)) found = new(area, inner);
        }
        if (Themes.Count == 0) return found;

        foreach (var root in ThemeRoots)
        {
            if (Within(PathOf(root), path) is { } inner && (found is null || inner.Length < found.Value.Path.Length))
                found = root with { Path = inner };
        }
        return found;
    }

    /// <summary>Whether a project-relative path lies in the project or in one of the site's folders.</summary>
    public bool Holds(string path) =>
        Within("", path) is not null || Within(SitePath.Folder(Config), path) is not null || Locate(path) is not null;

    /// <summary>The path from the project of a file that a page names, such as one to include. Null if it lies outside the site.</summary>
    public string? PathFromPage(string typed, string pageSource)
    {
        typed = typed.Replace('\\', '/');
        if (Urls.IsExternal(typed) || typed.Any(char.IsControl)) return null;

        var start = typed.StartsWith("@/", Ordinal) ? Content
            : typed.StartsWith('/') ? ""
            : SitePath.Join(Content, SitePath.Folder(pageSource));
        var path = Combine(start, typed.StartsWith("@/", Ordinal) ? typed.Substring(2) : typed);
        return Holds(path) && !$"/{path}/".Contains("/.git/") ? path : null;
    }

    /// <summary>Joins and tidies two paths, keeping any <c>..</c> that climbs above the project.</summary>
    public static string Combine(string folder, string path)
    {
        var names = new List<string>();
        foreach (var name in $"{folder}/{path}".Split('/', '\\').Where(name => name is not ("" or ".")))
        {
            if (name == ".." && names.Count > 0 && names[^1] != "..") names.RemoveAt(names.Count - 1);
            else names.Add(name);
        }
        return string.Join("/", names);
    }

    private static string? Within(string folder, string path)
    {
        var inner = folder.Length == 0 ? path
            : path.Length > folder.Length && path[folder.Length] == '/' && path.StartsWith(folder, Ordinal) ? path.Substring(folder.Length + 1)
            : null;
        return inner is null or ".." || inner.StartsWith("../", Ordinal) ? null : inner;
    }
}
