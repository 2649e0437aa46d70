using System.Collections.Concurrent;
using Ten.Content.Declarations;
using Ten.Content.Files;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Data;

/// <summary>One file under <c>data/</c>, read and typed.</summary>
/// <param name="Value">Null if it cannot be read, which <paramref name="Problems"/> then says.</param>
/// <param name="Declared">The type that C# declares for it, or for each of its rows.</param>
internal sealed record DataFile(SiteFile File, ulong Hash, Value? Value, DeclaredType? Declared, IReadOnlyList<Problem> Problems)
{
    /// <summary>Every check and every state of a served site asks again, so a file is kept for as long as memory is not needed.</summary>
    private static readonly ConcurrentDictionary<string, WeakReference<DataFile>> Recent = new();

    /// <summary>A list for a file of rows. It is inferred by the rules of front matter, unless it is declared.</summary>
    public FieldType Type => field ??= (Value, Declared) switch
    {
        (MapValue, { } declared) => declared.Type,
        (_, { } declared) => FieldType.ListOf(declared.Type),
        (null or { IsNull: true }, _) => FieldType.Any,
        (ListValue { Items: [] }, _) => FieldType.ListOf(FieldType.Any),
        ({ } value, _) => MetaInference.OfData(value),
    };

    public static bool IsData(string path) => SitePath.Extension(path) is ".yaml" or ".yml" or ".toml" or ".json" or ".csv" or ".tsv";

    /// <summary>The names that lead to it, from <c>site.data</c> down.</summary>
    public static string[] NamesOf(string path) => Names.Nfc(SitePath.WithoutExtension(path)).Split('/');

    public static DataFile Read(string path, FileText? text, DeclaredType? declared)
    {
        text ??= FileText.Unreadable("it is gone, or a symlink takes it outside the site.");
        var known = Recent.TryGetValue(path, out var weak) && weak.TryGetTarget(out var alive) ? alive : null;
        if (known?.Hash == text.Hash && known.Declared == declared) return known;

        var read = Parse(new SiteFile(Area.Data, path), text, declared);
        Recent[path] = new WeakReference<DataFile>(read);
        return read;
    }

    private static DataFile Parse(SiteFile file, FileText text, DeclaredType? declared)
    {
        if (text.ProblemIn(file) is { } unreadable) return new DataFile(file, text.Hash, Value: null, declared, [unreadable]);
        try
        {
            var extension = SitePath.Extension(file.Path);
            var warnings = new List<Problem>();
            var value = extension switch
            {
                ".csv" or ".tsv" => CsvReader.Read(text.Text, declared?.Type, cell => warnings.Add(DoubtfulPoint(cell, file))),
                ".json" => JsonReader.Read(text.Text, new LineMap(text.Text), offset: 0),
                ".toml" => TomlReader.Read(text.Text, new LineMap(text.Text), offset: 0),
                _ => YamlReader.ReadAny(text.Text, new LineMap(text.Text), offset: 0),
            };
            if (extension is ".yaml" or ".yml") warnings.AddRange(YamlComments.LostIn(value, text.Text, file));
            return new DataFile(file, text.Hash, value, declared, warnings);
        }
        catch (UnreadableData fault)
        {
            return new DataFile(file, text.Hash, Value: null, declared, [fault.ToProblem(file, Rules.DataSyntax)]);
        }
    }

    private static Problem DoubtfulPoint(Scalar cell, SiteFile file) => new(Rules.WrongValue, file, cell.Place,
        $"'{cell.Text}' is read with a decimal point, but in a file with semicolons the point often separates thousands. "
        + "Save the column with no thousands separator, or the file with commas between its cells.")
    {
        Severity = Severity.Warning,
    };
}
