using Ten.Content.Files;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[paths]</c>.</summary>
/// <param name="Include">As typed, from the folder of <c>site.toml</c>.</param>
internal sealed record PathSettings(string Output, bool AllowOutsideSymlinks, EquatableArray<string> Include)
{
    public static readonly Field Schema = new("paths", FieldType.RecordOf(
        new("output", FieldType.Text, "Where export writes; 'build' by default."),
        new("content", FieldType.Text, "Must agree with the MSBuild property TenContentDir."),
        new("templates", FieldType.Text, "Must agree with the MSBuild property TenTemplatesDir."),
        new("static", FieldType.Text, "Must agree with the MSBuild property TenStaticDir."),
        new("include", FieldType.Texts, "Folders or files beyond the project that the include shortcode may read, such as '../src'."),
        new("allow_outside_symlinks", FieldType.Flag, "Publishes files that a symlink reaches outside the site.")), "The site's folders.");

    public static PathSettings Read(MapValue table) => new(
        Output: table.Text("output") ?? "build",
        AllowOutsideSymlinks: table.Flag("allow_outside_symlinks") ?? false,
        Include: [.. table.Texts("include").Where(IsRelative)]);

    /// <summary>The folders of <see cref="Include"/>, from the project's.</summary>
    public IEnumerable<string> IncludeFolders(SiteFolders folders) => Include.Select(folders.BesideConfig);

    /// <summary>Whether a path from the project is, or lies in, one of <see cref="IncludeFolders"/>.</summary>
    public bool MayInclude(string path, SiteFolders folders) => IncludeFolders(folders)
        .Any(folder => $"{path}/".StartsWith(folder + "/", Ordinal) && !$"{path}/".Substring(folder.Length).StartsWith("/../", Ordinal));

    public static IEnumerable<Mistake> Check(MapValue table, SiteFolders folders)
    {
        (string Key, string Folder, string Property)[] inputs =
        [
            ("content", folders.Content, "TenContentDir"),
            ("templates", folders.Templates, "TenTemplatesDir"),
            ("static", folders.Static, "TenStaticDir"),
        ];
        foreach (var (key, folder, property) in inputs)
        {
            if (table[key] is not Scalar path || folders.BesideConfig(path.Text) == folder) continue;
            yield return new Mistake(path.Place,
                $"The build reads {key} from '{folder}', because MSBuild must know its inputs before anything runs. "
                + $"Add <{property}>{folders.BesideConfig(path.Text)}</{property}> to the project file.");
        }
        foreach (var folder in (table["include"]?.AsList() ?? []).OfType<Scalar>().Where(folder => !IsRelative(folder.Text)))
            yield return new Mistake(folder.Place,
                $"'{folder.Text}' would differ on another machine. Give the way from site.toml, such as '../src'.");
    }

    private static bool IsRelative(string path) => path is not ['/' or '\\' or '~', ..] && !Urls.IsExternal(path);
}
