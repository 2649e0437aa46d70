using Ten.Content.Files;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[paths]</c>.</summary>
internal sealed record PathSettings(string Output, bool AllowOutsideSymlinks)
{
    public static readonly Field Schema = new("paths", FieldType.RecordOf(
        new("output", FieldType.Text, "Where export writes; 'build' by default."),
        new("content", FieldType.Text, "Must agree with the MSBuild property TenContentDir."),
        new("templates", FieldType.Text, "Must agree with the MSBuild property TenTemplatesDir."),
        new("static", FieldType.Text, "Must agree with the MSBuild property TenStaticDir."),
        new("allow_outside_symlinks", FieldType.Flag, "Publishes files that a symlink reaches outside the site.")), "The site's folders.");

    public static PathSettings Read(MapValue table) => new(
        Output: table.Text("output") ?? "build",
        AllowOutsideSymlinks: table.Flag("allow_outside_symlinks") ?? false);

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
            yield return new Mistake(path.Place, $"The build reads {key} from '{folder}', because MSBuild must know its inputs before anything runs. "
                + $"Add <{property}>{folders.BesideConfig(path.Text)}</{property}> to the project file.");
        }
    }
}
