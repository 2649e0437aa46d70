using System.Text.RegularExpressions;
using Ten.Content.Markdown;
using Ten.Content.Values;

namespace Ten.Content.Config;

internal sealed record TaxonomyConfig(string Name, int Paginate);

internal sealed record Rewrite(Regex From, string To, Place Place);

/// <summary>What <c>site.toml</c> says. A value with a mistake reads as its default; <see cref="ConfigChecker"/> reports it.</summary>
internal sealed class SiteConfig
{
    private readonly Dictionary<Rule, Severity> _severities = [];

    public SiteConfig(MapValue values, ulong hash, Problem? unreadable = null)
    {
        (Values, Hash, Unreadable) = (values, hash, unreadable);
        PrettyUrls = "pretty".Equals(values.Text("urls"), OrdinalIgnoreCase);
        Defaults = new([.. values.Map("defaults").Entries.Select(entry => entry with { IsDefault = true })], Place.Start);
        IgnoredLinks = values.Map("links").Texts("ignore");

        var markdown = values.Map("markdown");
        MathMlOnly = "mathml".Equals(markdown.Text("math"), OrdinalIgnoreCase);
        Reading = new(new(values.Texts("ignore")), new(values.Texts("raw")), new(markdown.Flag("math") ?? true, markdown.Flag("wikilinks") ?? false));
        Macros = markdown.Map("macros").Entries.Where(entry => entry.Value is Scalar).GroupBy(entry => "\\" + entry.Key.TrimStart('\\'))
            .ToDictionary(same => same.Key, same => ((Scalar)same.First().Value).Text);

        var paginate = Count(Defaults, "paginate") ?? Count(Defaults, "paginate_by") ?? 0;
        Taxonomies = values["taxonomies"] is not { } taxonomies ? [new("tags", paginate), new("categories", paginate)] :
        [
            .. taxonomies.AsList()
                .Select(item => item is MapValue table
                    ? new TaxonomyConfig(table.Text("name") ?? "", Count(table, "paginate") ?? Count(table, "paginate_by") ?? paginate)
                    : new TaxonomyConfig((item as Scalar)?.Text ?? "", paginate))
                .Where(taxonomy => taxonomy.Name.Length > 0).GroupBy(taxonomy => Names.Key(taxonomy.Name)).Select(same => same.First()),
        ];
        Rewrites = [.. (values["rewrite"]?.AsList() ?? []).OfType<MapValue>().Select(table => ReadRewrite(table, out _)).OfType<Rewrite>()];

        foreach (var entry in values.Map("diagnostics").Entries)
        {
            if (Rules.Find(entry.Key) is { Fixed: false } rule && entry.Value is Scalar level && level.AsNumber() is null && Enum.TryParse<Severity>(level.Text, true, out var severity))
                _severities[rule] = severity;
        }
    }

    /// <summary>The settings of a site that has no <c>site.toml</c>.</summary>
    public static SiteConfig Default { get; } = new(MapValue.Empty, 0);

    public MapValue Values { get; }

    /// <summary>Of the file's text; zero when there is no file.</summary>
    public ulong Hash { get; }

    public Problem? Unreadable { get; }

    public ReadingOptions Reading { get; }

    public bool PrettyUrls { get; }

    public bool MathMlOnly { get; }

    public MapValue Defaults { get; }

    public IReadOnlyList<string> IgnoredLinks { get; }

    public IReadOnlyList<TaxonomyConfig> Taxonomies { get; }

    public IReadOnlyList<Rewrite> Rewrites { get; }

    public IReadOnlyDictionary<string, string> Macros { get; }

    public string? Title => Values.Text("title");

    public string? Author => Values.Text("author");

    public string? Description => Values.Text("description");

    public string Language => Values.Text("language") ?? "en";

    public BaseUrl? BaseUrl => BaseUrl.Parse(Values.Text("base_url"));

    public bool AutoIndex => Values.Flag("auto_index") ?? true;

    public bool NestedNav => Values.Map("nav").Flag("nested") ?? false;

    public bool Feeds => Values.Map("feeds").Flag("enabled") ?? true;

    public int FeedLimit => Count(Values.Map("feeds"), "limit") switch { null => 20, 0 => int.MaxValue, { } limit => limit };

    public string Output => Values.Map("paths").Text("output") ?? "build";

    public bool AllowOutsideSymlinks => Values.Map("paths").Flag("allow_outside_symlinks") ?? false;

    public static SiteConfig Parse(FileText file)
    {
        try
        {
            return new(TomlReader.Read(file.Text, new(file.Text), 0), file.Hash, file.ProblemIn(SiteFile.Config));
        }
        catch (UnreadableData fault)
        {
            return new(MapValue.Empty, file.Hash, fault.ToProblem(SiteFile.Config, Rules.Config));
        }
    }

    /// <summary>Gives a problem the severity that the site asks for. Inside a draft it is at most a warning.</summary>
    public Problem Rate(Problem problem, bool inDraft = false)
    {
        var severity = _severities.TryGetValue(problem.Rule, out var asked) ? asked : problem.Severity;
        if (inDraft && severity == Severity.Error && problem.Rule != Rules.Fault) severity = Severity.Warning;
        return severity == problem.Severity ? problem : problem with { Severity = severity };
    }

    public static Rewrite? ReadRewrite(MapValue table, out string? fault)
    {
        fault = null;
        if (table["from"] is not Scalar from || table.Text("to") is not { } to) return null;
        try
        {
            return new(new(from.Text, RegexOptions.CultureInvariant, TimeSpan.FromMilliseconds(500)), to, from.Place);
        }
        catch (ArgumentException invalid)
        {
            fault = invalid.Message;
            return null;
        }
    }

    private static int? Count(MapValue table, string key) => table.Whole(key) is >= 0 and <= int.MaxValue and var count ? (int)count : null;
}

/// <summary>The settings that decide how one file is read. Files are read again only when these change.</summary>
internal sealed record ReadingOptions(EquatableArray<string> Ignore, EquatableArray<string> Raw, MarkdownOptions Markdown);
