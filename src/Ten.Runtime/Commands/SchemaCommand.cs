using System.Text.Encodings.Web;
using System.Text.Json;
using Ten.Composition;
using Ten.Content.Declarations;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Writes a JSON Schema for <c>site.toml</c>, for the built-in front matter, and for each declared type.</summary>
internal static class SchemaCommand
{
    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static int Run(SiteApp app, Terminal terminal) => NewFiles.InProject(app, terminal, () =>
    {
        void Write(string name, string appliesTo, FieldType type, bool takesOtherKeys)
        {
            var path = $"schemas/{name}.schema.json";
            Directory.CreateDirectory(app.Layout.FullPath(SitePath.Folder(path)));
            File.WriteAllText(app.Layout.FullPath(path), JsonSchema.Document(appliesTo, type, takesOtherKeys).ToJsonString(Readable) + "\n");
            terminal.Say($"{path}  {appliesTo}");
        }

        var sources = app.Table.Sources;
        var (folders, config) = (app.Layout.Folders, sources.Config);
        Write("site", folders.Config, ConfigSchema.Root, takesOtherKeys: false);
        Write("page", "Front matter of pages with no declared type", MetaTypes.KeysOf(null, sources, isIndex: false), takesOtherKeys: true);
        Write("section", "Front matter of index files", MetaTypes.KeysOf(null, sources, isIndex: true), takesOtherKeys: true);

        // One type may be declared for several globs, and two namespaces may each have a type of one name.
        var types = app.Table.Sources.Code.Types.GroupBy(type => type.RuntimeName).ToList();
        foreach (var uses in types)
        {
            var type = uses.First();
            var name = types.Count(other => other.First().Name.Equals(type.Name, OrdinalIgnoreCase)) == 1 ? type.Name : type.RuntimeName;
            Write($"types/{name}", "Front matter of " + string.Join(", ", uses.Select(use => SitePath.Join(folders.Content, use.Glob))), KeysOf(type, sources), takesOtherKeys: false);
        }
        return ExitCode.Done;
    });

    private static bool HasDefault(Field field, SiteConfig config) =>
        config.Defaults.ByGlob.Select(each => each.Values).Append(config.Defaults.Common).Any(values => values[field.Key] is not null);

    // A schema sees only the front matter, so it cannot require what the defaults, a heading, a file's name or [taxonomies] may give.
    private static FieldType KeysOf(DeclaredType type, SiteSources sources)
    {
        bool MayBeLeftOut(Field field) => HasDefault(field, sources.Config) || field.Name is "title" or "date" or "tags" or "categories";
        var fields = MetaTypes.KeysOf(type.Type, sources, isIndex: false).Fields;
        return FieldType.RecordOf([.. fields.Select(field => MayBeLeftOut(field) ? field with { Required = false } : field)]);
    }
}
