using Ten.Content.Data;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Generator.Inputs;
using Ten.Generator.Naming;
using static Ten.Generator.Emit.SourceWriter;

namespace Ten.Generator.Emit;

/// <summary>Writes <c>SiteData</c>: a typed property for each data file. The values stay on disk.</summary>
internal sealed class DataSource(DataSet data, string space)
{
    private readonly SourceWriter _writer = new(space);

    /// <returns>Null for a site without data.</returns>
    public static string? Write(SiteModel site, BuildSettings settings)
    {
        var sources = site.Table.Sources;
        if (sources.Data.Count == 0) return null;

        // An editor has to offer the files that no code names yet.
        var source = new DataSource(site.Data, settings.Namespace);
        source._writer.Summary("The files under <c>data/</c>, as they are now.");
        source.WriteFolder("internal", "SiteData", settings.IsEditor ? sources.Data : sources.Code.NamedData, depth: 0);
        return source._writer.ToString();
    }

    private void WriteFolder(string access, string name, IEnumerable<string> paths, int depth)
    {
        _writer.Open($"{access} static class {name}");
        var taken = new HashSet<string> { name };
        var members = DataSet.ByName(paths, depth)
            .Select(same => (Paths: same, Name: SiteNames.Unique(Names.Identifier(DataFile.NamesOf(same.First())[depth]), same.Key, taken))).ToList();
        foreach (var member in members)
        {
            if (DataSet.FileAmong(member.Paths, depth) is { } file) WriteFile(member.Name, data.Read(file), taken);
            else WriteFolder("public", member.Name, member.Paths, depth + 1);
        }
        _writer.Close();
    }

    private void WriteFile(string name, DataFile file, HashSet<string> taken)
    {
        var row = file.Type;
        while (row.Item is { } item) row = item;

        var record = file.Declared?.CSharpName ?? SiteNames.Unique(name + (file.Type.Item is null ? "Data" : "Row"), file.File.Path, taken);
        if (file.Declared is null && row.Kind == FieldKind.Record) MetaSource.WriteRecord(_writer, "public", record, row);

        var type = MetaSource.TypeName(file.Type, record);
        _writer.Summary($"The file <c>{DocText(file.File.ToString())}</c>.");
        var read = $"global::Ten.CompilerServices.GeneratedSite.Data<{type}>(typeof(global::{space}.Pages), {Literal(file.File.Path)})";
        _writer.Line($"public static {type} {name} => {read};");
    }
}
