using Ten.Composition;
using Ten.Content.Site;
using Ten.Content.Site.StaticFiles;
using Ten.Content.TemplateFiles;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Copies files of the built-in theme into the site's templates.</summary>
internal static class ThemeCommand
{
    /// <param name="typed">Empty for all that the site uses.</param>
    public static int Run(SiteApp app, Terminal terminal, string[] typed) => NewFiles.InProject(app, terminal, () =>
    {
        var names = typed.Select(each => FromArgument(each, app.Layout.Folders.Templates)).ToList();
        if (names.Find(name => PathsNamed(name).Count == 0) is { } unknown)
        {
            terminal.Fail($"The theme has no file '{unknown}'. {Spelling.Remedy(Closest(unknown), $"It has {TopLevel()}.")}");
            return ExitCode.WrongUsage;
        }

        var paths = names.Count > 0
            ? names.SelectMany(PathsNamed).Distinct()
            : ThemeAssetChoice.PathsToCopy(new SiteModel(app.Table, new ModelOptions { Drafts = true }));
        foreach (var path in paths)
        {
            var file = new SiteFile(Area.Templates, path);
            var isNew = NewFiles.TryCreate(app.Layout.FullPath(file), BuiltInTheme.Read(path));
            terminal.Say($"{(isNew ? "Created" : "Kept   ")} {app.Layout.Folders.PathOf(file)}");
        }
        if (names.Count == 0) terminal.Say("Delete the files that you leave unchanged, and they will follow Ten's updates.");
        return ExitCode.Done;
    });

    private static string FromArgument(string typed, string templatesFolder)
    {
        var path = typed.Replace('\\', '/').TrimEnd('/');
        foreach (var prefix in (ReadOnlySpan<string>)["./", templatesFolder + "/"])
            if (path.StartsWith(prefix, Ordinal)) path = path[prefix.Length..];
        return path;
    }

    /// <summary>The file or folder of that path, or else the one file of that name. A name may leave out <c>.html</c>.</summary>
    private static List<string> PathsNamed(string name)
    {
        bool IsNamed(string text) => text == name || text == name + ".html";
        var byPath = BuiltInTheme.Paths.Where(path => IsNamed(path) || path.StartsWith(name + "/", Ordinal)).ToList();
        var byName = BuiltInTheme.Paths.Where(path => IsNamed(SitePath.Name(path))).ToList();
        return byPath.Count > 0 || byName.Count != 1 ? byPath : byName;
    }

    private static string? Closest(string name)
    {
        var bare = Path.GetFileNameWithoutExtension(name);
        var stems = BuiltInTheme.Paths.ToLookup(path => Path.GetFileNameWithoutExtension(path));
        return stems[bare].FirstOrDefault() ?? stems[Spelling.Closest(bare, stems.Select(stem => stem.Key)) ?? ""].FirstOrDefault();
    }

    private static string TopLevel() =>
        Spelling.List(BuiltInTheme.Paths.Select(path => path.Split('/') is [var folder, _, ..] ? folder + "/" : path).Distinct());
}
