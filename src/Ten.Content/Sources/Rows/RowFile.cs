using Ten.Content.Data;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Sources.Rows;

/// <summary>A row as the file that it stands for.</summary>
internal sealed record RowPage(string Source, Origin Origin, MapValue FrontMatter, BodyText Body)
{
    /// <summary>Of its text alone, so that an edit to one row leaves the others as they were.</summary>
    public ulong Hash { get; } = TextHash.Of(Body.Text);
}

/// <summary>Reads the rows of one <c>[[pages]]</c>: what each is called, its front matter and its text.</summary>
internal sealed class RowFile
{
    private const string ContentKey = "content";

    /// <summary>A missing column would otherwise be an error for every row.</summary>
    private const int MaxProblems = 100;

    private readonly RowSettings _settings;
    private readonly SiteConfig _config;
    private readonly SiteFile _file;

    /// <summary>The keys that a field gives, by the field's name as <see cref="Names.Key"/> spells it.</summary>
    private readonly ILookup<string, string> _keysOfField;

    public RowFile(RowSettings settings, SiteSources sources, Func<string, FileText?> readFile)
    {
        (_settings, _config, _file) = (settings, sources.Config, new SiteFile(Area.Data, settings.DataPath));
        _keysOfField = settings.Keys.ToLookup(each => NameOfField(each.Field), each => each.Key);
        if (PathOf(settings, sources.Folders) is not { } path || readFile(path) is not { } text)
        {
            ReportMissing(sources.Data);
            return;
        }

        var data = PublishedData.Read(settings.DataPath, text, declared: null);
        Problems.AddRange(data.Problems.Select(problem => _config.Rate(problem)));
        var rows = data.Value is { } value ? DataRows.Of(value).ToList() : [];
        ReportIdleKeys(rows);

        var places = new ScalarPlaces(text.Text, hasEscapes: !CsvLists.IsCsv(path));
        foreach (var row in rows.TakeWhile(_ => Problems.Count(problem => problem.IsError) < MaxProblems)) Add(row, places);
    }

    public List<RowPage> Rows { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>From the project. Null if it cannot be a file under <c>data/</c>.</summary>
    public static string? PathOf(RowSettings settings, SiteFolders folders) =>
        DataFile.IsData(settings.DataPath) && Urls.Escapes(settings.DataPath) is null && !ContentFiles.IsHidden(settings.DataPath)
            ? folders.PathOf(new SiteFile(Area.Data, settings.DataPath))
            : null;

    // A header such as "Unit price" is read as unit_price.
    private static string NameOfField(Scalar field) => Names.Key(field.Text.Replace(" ", ""));

    private void ReportMissing(IReadOnlyList<string> known)
    {
        var typed = _settings.DataPath;
        var meant = Spelling.Closest(typed, known) ?? known.FirstOrDefault(path => SitePath.Stem(path) == SitePath.Stem(typed));
        var remedy = Spelling.Remedy(meant, "Name a CSV, YAML, JSON or TOML file by its path from inside data/.");
        Problems.Add(_config.Rate(new Problem(Rules.Config, SiteFile.Config, _settings.Data.Place, $"There is no data file '{typed}'. {remedy}")));
    }

    private void ReportIdleKeys(List<DataRow> rows)
    {
        var tables = rows.Select(row => row.Value).OfType<MapValue>().ToList();
        var missing = _settings.Keys.Select(each => each.Field)
            .Where(field => tables.Count > 0 && !tables.Exists(table => table.Find(NameOfField(field)) is not null)).ToList();
        foreach (var field in missing)
        {
            var known = tables.SelectMany(table => table.Entries).Select(entry => entry.Key).Distinct().ToList();
            var remedy = Spelling.Remedy(Spelling.Closest(field.Text, known), $"It has: {Spelling.List(known)}.");
            var message = $"No row of '{_file}' has a field '{field.Text}'. {remedy}";
            Problems.Add(new Problem(Rules.Config, SiteFile.Config, field.Place, message) { Severity = Severity.Warning });
        }
    }

    private void Add(DataRow row, ScalarPlaces places)
    {
        if (row.Value is not (MapValue or { IsNull: true }))
        {
            Report(Rules.WrongValue, row.Value.Place, "A row has to be a table of keys and values, such as 'title: Sencha', to become a page.");
            return;
        }

        var entries = EntriesOf(row.Value as MapValue ?? MapValue.Empty);
        var all = new MapValue(entries, row.Place);
        var isDraft = all.Flag("draft") == true;
        if (NameOf(row, all, isDraft) is not { } name) return;
        var source = SitePath.Join(_settings.Folder, name + ".md");
        if (Glob.MatchesAny(_config.Reading.Ignore, source)) return;

        var content = all[ContentKey];
        if (content is not (null or Scalar))
            Report(Rules.WrongValue, content.Place, "'content' must be Markdown text. If it is meant as text, put quotes around it.", isDraft);
        var text = content as Scalar ?? new Scalar("", ScalarStyle.Quoted, row.Place);
        entries.RemoveAll(entry => entry.Name == ContentKey);

        // The folders and the language in a slug are in the page's path now.
        var slug = entries.FindIndex(entry => entry is { Name: "slug", Value: Scalar { IsEmpty: false } });
        var stem = SitePath.Stem(_config.Languages.Split(source).Neutral);
        if (slug >= 0) entries[slug] = entries[slug] with { Value = new Scalar(stem, ScalarStyle.Quoted, entries[slug].Value.Place) };

        var origin = new Origin(SourceKind.Rows, _file, row.Place, text.Place);
        Rows.Add(new RowPage(source, origin, new MapValue(entries, row.Place), places.BodyOf(text)));
    }

    private List<Entry> EntriesOf(MapValue row)
    {
        var entries = new List<Entry>(row.Entries.Count);
        foreach (var field in row.Entries)
        {
            foreach (var key in _keysOfField[field.Name].DefaultIfEmpty(field.Key))
                entries.Add(new Entry(key, field.KeyPlace, IsList(Names.Key(key)) ? CsvLists.Split(field.Value, _file) : field.Value));
        }
        return entries;
    }

    private bool IsList(string name) =>
        BuiltInKeys.Find(name, isIndex: false)?.Type.Kind == FieldKind.List || _config.Taxonomies.Any(each => Names.Key(each.Name) == name);

    private string? NameOf(DataRow row, MapValue values, bool isDraft)
    {
        var slug = values["slug"] is Scalar { IsEmpty: false } given ? given : null;
        var title = values.Text("title")?.Trim() is { Length: > 0 } text ? Names.TermSlug(text) : null;
        var typed = (slug?.Text ?? row.Key ?? title ?? "").Trim();
        var name = string.Join("/", typed.Split(['/'], StringSplitOptions.RemoveEmptyEntries));
        if (name.Length == 0)
        {
            Report(Rules.MissingKey, row.Place, "This row has no name for its page. Give it a 'title' or a 'slug', "
                + "or say which field is one under [[pages]] in site.toml, as in keys = { title = \"name\" }.", isDraft);
            return null;
        }

        if (Urls.Escapes(Urls.Decode(name)) is not { } reason) return name;
        var message = $"'{typed}' cannot name a page inside its folder: {reason}. Write it like 'earl-grey'.";
        Report(Rules.LeavesSite, slug?.Place ?? row.Place, message, isDraft);
        return null;
    }

    private void Report(Rule rule, Place place, string message, bool isDraft = false) =>
        Problems.Add(_config.Rate(new Problem(rule, _file, place, message), isDraft));
}
