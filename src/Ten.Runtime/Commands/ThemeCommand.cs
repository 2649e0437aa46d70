using Ten.Composition;
using Ten.Content.Site;
using Ten.Content.Site.StaticFiles;
using Ten.Content.TemplateFiles;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Copies files into the site's templates, each from the highest theme that has it.</summary>
internal static class ThemeCommand
{
    /// <param name="typed">Empty for all that the site uses.</param>
    public static int Run(SiteApp app, Terminal terminal, string[] typed) => NewFiles.InProject(app, terminal, () =>
    {
        var inThemes = new TemplateSet([.. app.Table.Sources.Templates.Where(file => file.Theme is not null)]).Winners;
        var files = inThemes.OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        var names = typed.Select(each => FromArgument(each, app.Layout.Folders.Templates)).ToList();
        if (names.Find(name => Named(name, files).Count == 0) is { } unknown)
        {
            terminal.Fail($"The theme has no file '{unknown}'. {Spelling.Remedy(Closest(unknown, files), $"It has {TopLevel(files)}.")}");
            return ExitCode.WrongUsage;
        }

        var site = new SiteModel(app.Table, new ModelOptions { Drafts = true });
        var wanted = names.Count > 0
            ? names.SelectMany(name => Named(name, files)).Distinct()
            : files.Where(file => ThemeAssetChoice.IsCopiedWithAll(file, site));
        foreach (var source in wanted)
        {
            var file = new SiteFile(Area.Templates, source.Path);
            var bytes = source.Area == Area.Theme
                ? Encoding.UTF8.GetBytes(BuiltInTheme.Read(source.Path))
                : File.ReadAllBytes(app.Layout.FullPath(source));
            var isNew = NewFiles.TryCreate(app.Layout.FullPath(file), bytes);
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
    private static List<SiteFile> Named(string name, List<SiteFile> files)
    {
        bool IsNamed(string text) => text == name || text == name + ".html";
        var byPath = files.FindAll(file => IsNamed(file.Path) || file.Path.StartsWith(name + "/", Ordinal));
        var byName = files.FindAll(file => IsNamed(SitePath.Name(file.Path)));
        return byPath.Count > 0 || byName.Count != 1 ? byPath : byName;
    }

    private static string? Closest(string name, List<SiteFile> files)
    {
        var bare = Path.GetFileNameWithoutExtension(name);
        var stems = files.ToLookup(file => Path.GetFileNameWithoutExtension(file.Path), file => file.Path);
        return stems[bare].FirstOrDefault() ?? stems[Spelling.Closest(bare, stems.Select(stem => stem.Key)) ?? ""].FirstOrDefault();
    }

    private static string TopLevel(List<SiteFile> files) =>
        Spelling.List(files.Select(file => file.Path.Split('/') is [var folder, _, ..] ? folder + "/" : file.Path).Distinct());
}
