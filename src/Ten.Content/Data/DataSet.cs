using System.Collections.Concurrent;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Schema;

namespace Ten.Content.Data;

/// <summary>A site's data files. Each is read on first use, and stays as it was then.</summary>
/// <param name="readFile">Reads a file by its path from the project.</param>
/// <param name="withDrafts">False to leave out the rows that <c>[[pages]]</c> makes drafts of.</param>
internal sealed class DataSet(RouteTable table, Func<string, FileText?> readFile, bool withDrafts)
{
    private readonly ConcurrentDictionary<string, Lazy<DataFile>> _files = new();

    /// <summary>The paths under <c>data/</c> that templates or C# name.</summary>
    public IReadOnlyList<string> Named => field ??= DataNames.In(table);

    /// <summary>The type of <c>site.data</c>. It has every file's name, but the type of only those that are named.</summary>
    public FieldType Type => field ??= TypeOf(table.Sources.Data, depth: 0);

    public DataFile Read(string path) => _files.GetOrAdd(path, _ => new Lazy<DataFile>(() =>
    {
        var text = readFile(table.Sources.Folders.PathOf(new SiteFile(Area.Data, path)));
        var file = PublishedData.Read(path, text, table.Sources.Code.DataTypeFor(path));
        return withDrafts || !table.Sources.Config.Rows.Any(rows => rows.DataPath == path) ? file : WithoutDrafts(file);
    })).Value;

    // The type is worked out first, and copied, so that it does not depend on whether drafts are shown.
    private DataFile WithoutDrafts(DataFile file) =>
        file is { Type: not null, Value: { } value } ? file with { Value = DataRows.Published(value, file.File, table) } : file;

    /// <summary>Some paths by their name at one depth. A group is one file, or a folder; anything else is a collision.</summary>
    public static IEnumerable<IGrouping<string, string>> ByName(IEnumerable<string> paths, int depth) =>
        paths.GroupBy(path => Names.Key(DataFile.NamesOf(path)[depth]));

    /// <summary>The file that ends at this depth, or null for a folder.</summary>
    public static string? FileAmong(IEnumerable<string> paths, int depth) =>
        paths.FirstOrDefault(path => DataFile.NamesOf(path).Length == depth + 1);

    private FieldType TypeOf(IEnumerable<string> paths, int depth) => FieldType.RecordOf([.. ByName(paths, depth).Select(same =>
    {
        var name = DataFile.NamesOf(same.First())[depth].Replace('-', '_');
        if (FileAmong(same, depth) is not { } file) return new Field(name, TypeOf(same, depth + 1), "A folder of data files.");
        return new Field(name, Named.Contains(file) ? Read(file).Type : FieldType.Any, $"The file data/{file}.");
    })]);
}
